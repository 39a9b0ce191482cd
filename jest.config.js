const { availableParallelism } = require('node:os');

/**
 * The folders of `test` that need no build, server or browser. Together they must take under a minute: name a file
 * `*.slow.test.ts` to take it out.
 */
const UNIT = [
  'base',
  'excel',
  'export',
  'files',
  'library',
  'preview/host',
  'replies',
  'settings',
  'sheet',
  'taskpane',
  'tracking',
  'validation',
];

const swc = ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }];

const shared = {
  roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/preview'],
  setupFiles: ['<rootDir>/test/support/pin-today.ts'],
  // saxen is an ES module, which Node can require and jest cannot.
  transform: { '\\.tsx?$': swc, 'saxen.dist.index\\.js$': swc },
  transformIgnorePatterns: ['node_modules.(?!saxen)'],
};

const testsIn = (folder, name = '*') => `<rootDir>/test/${folder}/**/${name}.test.ts?(x)`;

module.exports = {
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: UNIT.map((folder) => testsIn(folder)),
      testPathIgnorePatterns: ['\\.slow\\.'],
    },
    { ...shared, displayName: 'slow', testMatch: UNIT.map((folder) => testsIn(folder, '*.slow')) },
    { ...shared, displayName: 'browser', testMatch: [testsIn('browser')] },
    // All the rest, so that a new folder of tests is never left out.
    {
      ...shared,
      displayName: 'integration',
      testMatch: ['<rootDir>/test/**/*.test.ts?(x)'],
      testPathIgnorePatterns: [...UNIT, 'browser'].map((folder) => `<rootDir>/test/${folder}/`),
    },
  ],
  // Jest would use one worker on two cores, and these tests often wait for a browser or a server.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  // On a busy machine a large worker that has exited takes more than jest's 500 ms to go, and passes for a hung one.
  workerGracefulExitTimeout: 5_000,
  testTimeout: 60_000,
};
