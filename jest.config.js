const { availableParallelism } = require('node:os');

const swc = ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }];

module.exports = {
  roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/preview'],
  testMatch: ['<rootDir>/test/**/*.test.ts?(x)'],
  setupFiles: ['<rootDir>/test/support/pin-today.ts'],
  // saxen is an ES module, which Node can require and jest cannot.
  transform: { '\\.tsx?$': swc, 'saxen.dist.index\\.js$': swc },
  transformIgnorePatterns: ['node_modules.(?!saxen)'],
  // Jest would use one worker on two cores, and these tests often wait for a browser or a server.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  // On a busy machine a large worker that has exited takes more than jest's 500 ms to go, and passes for a hung one.
  workerGracefulExitTimeout: 5_000,
  testTimeout: 60_000,
};
