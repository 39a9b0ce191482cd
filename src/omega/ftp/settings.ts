import * as z from 'zod/mini';
import { DEPOSIT_FOLDER } from '../../export/build-export';
import { readConfig, wholeNumber, type Config, type ConfigSource } from '../config';

/** A line break would end the FTP command that carries the text, and start another. */
const text = z.string().check(z.minLength(1), z.regex(/^\P{Cc}*$/u));

const schema = z.strictObject({
  host: z.union([z.ipv6(), z.string().check(z.regex(/^[\w.-]+$/))]),
  port: z.optional(wholeNumber(1, 65_535)),
  protocol: z._default(z.enum(['ftps', 'ftps-implicit', 'plain-ftp']), 'ftps'),
  user: text,
  password: text,
  caFile: z.optional(text),
  certFile: z.optional(text),
  keyFile: z.optional(text),
  pfxFile: z.optional(text),
  passphrase: z.optional(z.string()),
  depositDir: z._default(text, DEPOSIT_FOLDER),
  reportDir: z._default(text, 'DMASSE/CR'),
  sdemDir: z.optional(text),
  upload: z._default(z.enum(['rename', 'direct']), 'direct'),
  timeoutSeconds: z._default(wholeNumber(1, 3_600), 30),
});

export type FtpSettings = Config<typeof schema>;

export function readFtpSettings(source?: ConfigSource): Promise<FtpSettings> {
  return readConfig({ name: 'ftp', schema, paths: ['caFile', 'certFile', 'keyFile', 'pfxFile'] }, source);
}
