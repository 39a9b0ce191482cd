const swc = ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }];

module.exports = {
  roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/preview'],
  testMatch: ['<rootDir>/test/**/*.test.ts?(x)'],
  // saxen is an ES module, which Node can require and jest cannot.
  transform: { '\\.tsx?$': swc, 'saxen.dist.index\\.js$': swc },
  transformIgnorePatterns: ['node_modules.(?!saxen)'],
  testTimeout: 60_000,
};
