module.exports = {
  roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/preview'],
  testMatch: ['<rootDir>/test/**/*.test.ts?(x)'],
  transform: {
    '\\.tsx?$': ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }],
  },
  testTimeout: 60_000,
};
