import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { readAlertSettings } from '../../src/gateway/alerts/settings';
import { useFolder } from '../support/cli';

const SECRET = 'not-a-real-secret';
const webhook = `https://chat.example.org/hooks/${SECRET}`;
const MAIL = { mailHost: 'smtp.example.org', mailFrom: 'dmas@example.org', mailTo: ['lead@example.org'] };

const path = useFolder();

function read(alerts, env = {}) {
  writeFileSync(path('config.json'), JSON.stringify({ version: 1, alerts }));
  return readAlertSettings({ file: path('config.json'), env });
}

test('a released configuration has no alerts', async () => {
  const file = join(__dirname, '../fixtures/formats/config-v1.json');
  expect(await readAlertSettings({ file, env: {} })).toBeUndefined();
});

test('secrets may come from variables, and an HTTPS webhook goes by the proxy', async () => {
  const env = {
    DMAS_ALERTS_WEBHOOK: webhook,
    DMAS_ALERTS_MAIL_PASSWORD: SECRET,
    HTTPS_PROXY: 'proxy.example.org:3128',
  };
  expect(await read({ ...MAIL, mailUser: 'dmas' }, env)).toMatchObject({
    ...{ ...MAIL, webhook, mailPassword: SECRET, language: 'fr', digestHour: 8 },
    proxy: { origin: 'http://proxy.example.org:3128' },
  });
});

test.each([
  [webhook, {}, 'alerts does not have the expected form'],
  [{ language: 'en' }, {}, 'does not say whom to tell'],
  [
    { webhook: `chat.example.org/${SECRET}` },
    {},
    'alerts.webhook (DMAS_ALERTS_WEBHOOK) does not have the expected form',
  ],
  [{ webhook, language: 'de' }, {}, 'alerts.language (DMAS_ALERTS_LANGUAGE) must be fr | en'],
  [
    { webhook, digestHour: 24 },
    {},
    'alerts.digestHour (DMAS_ALERTS_DIGEST_HOUR) is too long or too large (maximum 23)',
  ],
  [{ webhook, mail: { password: SECRET } }, {}, 'alerts.mail is not a known setting'],
  [{ webhook, mailHost: 'smtp.example.org' }, {}, 'FROM) is missing; alerts.mailTo (DMAS_ALERTS_MAIL_TO) is missing'],
  [{ ...MAIL, mailTo: 'lead@example.org; desk' }, {}, 'alerts.mailTo (DMAS_ALERTS_MAIL_TO) does not have the expected'],
  [{ ...MAIL, mailTo: [] }, {}, 'alerts.mailTo (DMAS_ALERTS_MAIL_TO) is too short'],
  [{ ...MAIL, mailUser: 'dmas' }, {}, 'alerts.mailPassword (DMAS_ALERTS_MAIL_PASSWORD) is missing'],
  [MAIL, { DMAS_ALERTS_MAIL_PASSWORD: SECRET }, 'alerts.mailUser (DMAS_ALERTS_MAIL_USER) is missing'],
  [undefined, { DMAS_ALERTS_WEB_HOOK: webhook }, 'DMAS_ALERTS_WEB_HOOK is not a known setting'],
  [{ webhook, caFile: 'absent.pem' }, {}, 'alerts.caFile cannot be read (ENOENT)'],
  [{ webhook, caFile: 'config.json' }, {}, 'alerts.caFile holds no certificate'],
])('%j with %j is refused, and no value is quoted', async (alerts, env, message) => {
  const error = await read(alerts, env).catch((error) => error);
  expect(error.message).toContain(message);
  expect(inspect(error, { depth: null })).not.toContain(SECRET);
});
