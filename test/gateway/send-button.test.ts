/** @jest-environment jsdom */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/build/targets';
import { withSendButton } from '../../src/cli/commands/site/send-button';
import { ACTIONS } from '../../src/excel/host/ribbon';

const template = readFileSync(join(ROOT, 'manifest.xml'), 'utf8');

test.each(['\n', '\r\n'])('the gateway’s manifest has Send before Export, with its own words and icons (%j)', (end) => {
  const manifest = new DOMParser().parseFromString(withSendButton(template.replace(/\r?\n/g, end)), 'text/xml');
  const all = (name, within = manifest) => [...within.getElementsByTagNameNS('*', name)];
  const resource = (element) => manifest.querySelector(`[id="${element.getAttribute('resid')}"]`);
  expect(all('FunctionName').map((name) => name.textContent)).toEqual([ACTIONS.validate, ACTIONS.send, ACTIONS.export]);

  const button = manifest.querySelector('[id="Dmas.Send"]');
  const label = resource(all('Label', button)[0]);
  expect([label.getAttribute('DefaultValue'), all('Override', label)[0].getAttribute('Value')]).toEqual([
    'Send',
    'Envoyer',
  ]);
  expect(resource(all('Description', button)[0]).getAttribute('DefaultValue')).toContain('through the gateway');
  const icons = all('Image', button).map((image) => new URL(resource(image).getAttribute('DefaultValue')).pathname);
  expect(icons.filter((icon) => existsSync(join(ROOT, icon)))).toEqual(
    [16, 32, 80].map((size) => `/assets/send-${size}.png`),
  );
  const ids = [...manifest.querySelectorAll('[id]')].map((element) => element.getAttribute('id'));
  expect(new Set(ids).size).toBe(ids.length);
});
