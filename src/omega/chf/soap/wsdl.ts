import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Client, IHttpClient } from 'soap';
import { DmasError } from '../../../base/error';
import { systemCode } from '../../failure';
import { chfError } from '../errors';

/** The types that the soap package would convert, losing a number's leading zeros or a date's day. */
const KEPT_AS_TEXT = ['int', 'integer', 'short', 'long', 'double', 'float', 'decimal', 'boolean', 'date', 'dateTime'];

/** An address with a scheme (a Windows drive letter is not one), or a network share. */
const REMOTE = /^\s*([a-z][a-z\d+.-]+:|[\\/]{2})/i;

/** Reads the WSDL and what it imports, from the disk alone. Calls then go through `httpClient`. */
export async function loadWsdl(file: string, httpClient: IHttpClient): Promise<Client> {
  const { createClientAsync } = await import('soap');
  try {
    return await createClientAsync(resolve(file), {
      httpClient,
      disableCache: true,
      escapeXML: false,
      customDeserializer: Object.fromEntries(KEPT_AS_TEXT.map((type) => [type, (text: string) => text])),
      wsdl_options: { overrideImportLocation: localCopy },
    });
  } catch (error) {
    throw error instanceof DmasError ? error : unreadableWsdl(file, error);
  }
}

export function unreadableWsdl(file: string, error: unknown): DmasError {
  const { path, message } = error as Partial<NodeJS.ErrnoException>;
  const reason = systemCode(error) ? `${systemCode(error)} ${path ?? ''}` : (message ?? 'XML').split('\n')[0];
  return chfError('CHF_WSDL_UNREADABLE', { file, reason: (reason ?? '').trim().slice(0, 300) });
}

/** A schema imported by its address is looked for beside the file that imports it. */
function localCopy(resolved: string, importer: string, location: string): string {
  if (!REMOTE.test(location)) return resolved;
  const file = join(dirname(importer), location.split(/[\\/?=]/).at(-1) ?? '');
  if (!existsSync(file)) throw chfError('CHF_WSDL_REMOTE_IMPORT', { location, file });
  return file;
}
