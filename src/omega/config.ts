import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import * as z from 'zod/mini';
import { decodeText } from '../files/text';
import { describeProblems } from './config-problems';
import { omegaError } from './errors';
import { systemCode } from './failure';

const VERSION = 1;

const section = z.optional(z.record(z.string(), z.unknown()));
const configFile = z.strictObject({
  version: z.literal(VERSION),
  recordDir: z.optional(z.string().check(z.minLength(1))),
  keepMonths: z.optional(wholeNumber(0, 1_200)),
  ftp: section,
  chf: section,
  alerts: section,
});
type Stored = z.output<typeof configFile>;

/** One service's part of the file. Its keys are flat, so that each has a variable: `ftp.caFile` is `DMAS_FTP_CA_FILE`. */
export interface ConfigSection<Schema extends z.ZodMiniObject> {
  readonly name: 'ftp' | 'chf' | 'alerts';
  /** A `z.strictObject`. A variable always arrives as text: see `wholeNumber`. */
  readonly schema: Schema;
  /** Keys that name a local file. Relative to the configuration file, or to the working directory in a variable. */
  readonly paths: readonly (keyof z.output<Schema> & string)[];
}

export interface ConfigSource {
  /** By default `DMAS_CONFIG`, else `~/.dmas/config.json`, which need not exist. */
  readonly file?: string | undefined;
  readonly env?: NodeJS.ProcessEnv;
}

/** The ledger's folder, and for how long it keeps details if the file says. */
export interface LedgerSettings {
  readonly recordDir: string;
  readonly keepMonths?: number | undefined;
}

/** A section's settings, and the ledger's. */
export type Config<Schema extends z.ZodMiniObject> = z.output<Schema> & LedgerSettings;

/** A whole number, written as one in the file or as text in a variable. */
export function wholeNumber(minimum: number, maximum: number): z.ZodMiniType<number> {
  const fromText = z.transform((value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value));
  return z.pipe(fromText, z.int().check(z.gte(minimum), z.lte(maximum)));
}

export async function readConfig<Schema extends z.ZodMiniObject>(
  { name, schema, paths }: ConfigSection<Schema>,
  { file: named, env = process.env }: ConfigSource = {},
): Promise<Config<Schema>> {
  const { file, stored, recordDir } = await locate(named, env);
  const given = { ...stored[name] };
  const variableOf = (key: string): string => `DMAS_${name}_${key.replace(/[A-Z]/g, '_$&')}`.toUpperCase();
  for (const key of Object.keys(schema.shape)) {
    const variable = env[variableOf(key)];
    const value = variable || given[key];
    const isPath = typeof value === 'string' && value !== '' && paths.some((path) => path === key);
    if (value !== undefined) given[key] = isPath ? resolve(variable ? '.' : dirname(file), value) : value;
  }
  // A misspelt variable is put in too, for the schema to refuse: passing over it would leave a default in force.
  const known = Object.keys(schema.shape).map(variableOf);
  const strays = Object.keys(env).filter((key) => key.startsWith(variableOf('')) && env[key] && !known.includes(key));
  for (const stray of strays) given[stray] = env[stray];
  const nameOf = (key: string): string => {
    if (strays.includes(key)) return key;
    return Object.hasOwn(schema.shape, key) ? `${name}.${key} (${variableOf(key)})` : `${name}.${key}`;
  };
  return { ...parse(schema, given, file, nameOf), recordDir, keepMonths: stored.keepMonths };
}

export async function readLedgerSettings({ file, env = process.env }: ConfigSource): Promise<LedgerSettings> {
  const { recordDir, stored } = await locate(file, env);
  return { recordDir, keepMonths: stored.keepMonths };
}

/** For work on a record alone, which needs no service's settings. */
export async function readRecordDir(source: ConfigSource): Promise<string> {
  return (await readLedgerSettings(source)).recordDir;
}

/** Reads the file that a setting names, such as a certificate. `key` is the setting's full name: `ftp.caFile`. */
export async function readConfiguredFile(key: string, path: string): Promise<Buffer> {
  return readFile(path).catch((error: unknown) => {
    throw omegaError('CONFIG_PATH_UNREADABLE', { key, reason: systemCode(error) ?? '?' });
  });
}

async function locate(
  named: string | undefined,
  env: NodeJS.ProcessEnv,
): Promise<{ file: string; stored: Stored; recordDir: string }> {
  // Not under XDG_STATE_HOME or the like: a scheduler's environment lacks them, and would start a second record.
  const home = join(homedir(), '.dmas');
  const chosen = named ?? (env.DMAS_CONFIG || undefined);
  const file = resolve(chosen ?? join(home, 'config.json'));
  const stored = await readStored(file, chosen !== undefined);
  const recordDir = env.DMAS_RECORD_DIR || (stored.recordDir ? resolve(dirname(file), stored.recordDir) : home);
  return { file, stored, recordDir: resolve(recordDir) };
}

async function readStored(file: string, required: boolean): Promise<Stored> {
  let bytes: Buffer;
  try {
    bytes = await readFile(file);
  } catch (error) {
    if (!required && systemCode(error) === 'ENOENT') return { version: VERSION };
    throw omegaError('CONFIG_UNREADABLE', { file, reason: systemCode(error) ?? '?' }, error);
  }
  let stored: Record<string, unknown>;
  try {
    stored = z.record(z.string(), z.unknown()).parse(JSON.parse(decodeText(bytes)));
  } catch {
    // No cause: the parser's message quotes the text around the fault, which may be the password.
    throw omegaError('CONFIG_DAMAGED', { file });
  }
  const { version } = stored;
  if (typeof version === 'number' && version > VERSION) throw omegaError('CONFIG_NEWER', { file, version });
  return parse(configFile, stored, file, (key) => key);
}

function parse<Schema extends z.ZodMiniObject>(
  schema: Schema,
  given: Record<string, unknown>,
  file: string,
  nameOf: (key: string) => string,
): z.output<Schema> {
  const result = z.safeParse(schema, given);
  if (result.success) return result.data;
  throw omegaError('CONFIG_INVALID', { file, problems: describeProblems(result.error.issues, given, nameOf) });
}
