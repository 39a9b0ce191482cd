import { dmas } from '../support/cli';

jest.mock('express', () => {
  throw new Error('The server was loaded.');
});
jest.mock('nodemailer', () => {
  throw new Error('The server was loaded.');
});

test('neither the library nor the help loads the server', async () => {
  expect(await import('../../src')).toHaveProperty('validateRows');
  expect(await dmas(['--help'])).toMatchObject({ code: 0, stdout: expect.stringMatching(/\n +serve .*\n +user /s) });
  await expect(import('../../src/gateway/start')).rejects.toThrow('The server was loaded.');
});

test.each([
  ['--port', '65536'],
  ['--url', 'http://dmas.example.org'],
  ['--url', 'https://example.org/dmas'],
  ['--environment', ' '],
  ['--keep-days', '0'],
])('dmas serve refuses %s %s', async (option, value) => {
  expect(await dmas(['serve', option, value])).toMatchObject({ code: 2, stderr: expect.stringContaining(option) });
});
