import * as z from 'zod/mini';
import { readConfig, wholeNumber, type Config, type ConfigSource } from '../config';
import { proxyFor, type HttpProxy } from './soap/proxy';

export const SERVICE_VERSIONS = ['V4', 'V5', 'V6', 'V7', 'V8', 'V9'] as const;

const path = z.string().check(z.minLength(1));
const isHttps = (text: string): boolean => {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.protocol === 'https:' && url.username === '' && url.password === '';
};

const callerShape = {
  /** DNEntreprise. */
  companyDn: z.string().check(z.minLength(1), z.regex(/^[^\p{Cc}\p{Cs}\ufffe\uffff]*$/u)),
  /** NumeroVersion. */
  serviceVersion: z._default(z.enum(SERVICE_VERSIONS), 'V9'),
};

const schema = z.strictObject({
  endpoint: z.string().check(z.refine(isHttps)),
  wsdl: path,
  ...callerShape,
  certFile: z.optional(path),
  keyFile: z.optional(path),
  pfxFile: z.optional(path),
  passphrase: z.optional(z.string()),
  caFile: z.optional(path),
  // The guide gives a call up after five minutes (section 2.1).
  timeoutSeconds: z._default(wholeNumber(1, 900), 300),
  concurrency: z._default(wholeNumber(1, 8), 2),
  retries: z._default(wholeNumber(0, 5), 2),
});
const callerSchema = z.object({ ...callerShape, companyDn: z.optional(callerShape.companyDn) });

export type ChfSettings = Config<typeof schema> & { readonly proxy?: HttpProxy };
/** What every call says about its sender, whatever the row. */
export type Caller = z.output<typeof callerSchema>;

export async function readChfSettings(source: ConfigSource): Promise<ChfSettings> {
  const paths = ['wsdl', 'certFile', 'keyFile', 'pfxFile', 'caFile'] as const;
  const settings = await readConfig({ name: 'chf', schema, paths }, source);
  const proxy = proxyFor(settings.endpoint, source.env ?? process.env);
  return { ...settings, ...(proxy && { proxy }) };
}

/** All that checking rows and a dry run need. No setting is mandatory. */
export function readCaller(source: ConfigSource): Promise<Caller> {
  return readConfig({ name: 'chf', schema: callerSchema, paths: [] }, source);
}
