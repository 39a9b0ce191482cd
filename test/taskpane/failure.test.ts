import { traceOf } from '../../src/taskpane/kernel/failure';

test('the diagnostics keep where an error was thrown, and nothing that it says', () => {
  const error = new TypeError('Bad cell "Modele" in client.js:1:2');
  error.stack = `TypeError: ${error.message}\n    at read (https://example.org/js/710.ab12.js:2:345)`;
  expect([traceOf(error), traceOf('Modele')]).toEqual(['TypeError 710.ab12.js:2:345', 'string']);
});
