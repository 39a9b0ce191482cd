/** The `alerts` section of the configuration. */
import * as z from 'zod/mini';
import { LANGUAGES } from '../../base/wording';
import { proxyFor, type HttpProxy } from '../../omega/chf/soap/proxy';
import { readConfig, readConfiguredFile, readLedgerSettings, wholeNumber, type ConfigSource } from '../../omega/config';
import { alertError } from './errors';

const text = z.string().check(z.minLength(1));
const address = z.string().check(z.regex(/^[\w.+'=-]+@[\w.-]+$/));
/** A list, or one text with commas, which is all that a variable can hold. */
const addresses = z.pipe(
  z.transform((value) => (typeof value === 'string' ? value.split(',').map((one) => one.trim()) : value)),
  z.array(address).check(z.minLength(1), z.maxLength(20)),
);
const isWebAddress = (given: string): boolean => URL.canParse(given) && /^https?:$/.test(new URL(given).protocol);

const mailShape = {
  mailHost: z.union([z.ipv6(), z.string().check(z.regex(/^[\w.-]+$/))]),
  mailFrom: address,
  mailTo: addresses,
};
const loginShape = { mailUser: text, mailPassword: text };

const schema = z.strictObject({
  language: z._default(z.enum(LANGUAGES), 'fr'),
  /** On Paris clocks. */
  digestHour: z._default(wholeNumber(0, 23), 8),
  /** A secret: whoever has the address of a webhook can post to it. */
  webhook: z.optional(z.string().check(z.refine(isWebAddress))),
  ...z.partial(z.object({ ...mailShape, ...loginShape })).shape,
  mailPort: z.optional(wholeNumber(1, 65_535)),
  mailProtocol: z.optional(z.enum(['starttls', 'tls', 'plain'])),
  caFile: z.optional(text),
  timeoutSeconds: z._default(wholeNumber(1, 120), 15),
});

export interface AlertSettings extends Readonly<z.output<typeof schema>> {
  /** What `caFile` holds. */
  readonly ca: Buffer | undefined;
  /** The way to an HTTPS webhook. */
  readonly proxy: HttpProxy | undefined;
}

/** Undefined if there is no such section, in the file or in variables. */
export async function readAlertSettings(source: ConfigSource): Promise<AlertSettings | undefined> {
  const read = <Schema extends z.ZodMiniObject>(schema: Schema) =>
    readConfig({ name: 'alerts', schema, paths: ['caFile'] as never[] }, source);
  const [given, ledger] = await Promise.all([read(z.looseObject({})), readLedgerSettings(source)]);
  // Every section comes with the ledger's settings, which ask for no alert.
  if (Object.keys(given).every((key) => key in ledger)) return undefined;

  const settings = await read(schema);
  const { webhook, caFile, mailUser, mailPassword } = settings;
  const hasMail = Object.keys(settings).some((key) => key.startsWith('mail'));
  if (!hasMail && webhook === undefined) throw alertError('GATEWAY_ALERTS_NOWHERE');
  // Some keys demand others. Reading again with those made mandatory names each one that is missing.
  if (hasMail)
    await read(z.strictObject({ ...schema.shape, ...mailShape, ...((mailUser ?? mailPassword) && loginShape) }));

  const ca = caFile === undefined ? undefined : await readConfiguredFile('alerts.caFile', caFile);
  if (ca && !ca.includes('BEGIN CERTIFICATE')) throw alertError('GATEWAY_ALERTS_CA_FILE');
  const isSecure = webhook !== undefined && new URL(webhook).protocol === 'https:';
  return { ...settings, ca, proxy: isSecure ? proxyFor(webhook, source.env ?? process.env) : undefined };
}
