import { DmasError } from '../base/error';

/** Events name users, files, counts and codes. They never hold a key, an address as it was typed, or a cell. */
export type Log = (event: string, facts?: Readonly<Record<string, string | number | boolean | undefined>>) => void;

/** These speak of settings, servers and files. The words of any other failure might quote a row. */
const QUOTES_NO_ROW = /^(FTP|RECORD|CONFIG|GATEWAY|USER|QUEUE)_/;

/** One line of JSON for each event. */
export function logTo(write: (line: string) => void): Log {
  return (event, facts) => write(JSON.stringify({ time: new Date().toISOString(), event, ...facts }));
}

export function codeOfFailure(failure: unknown): string {
  return failure instanceof DmasError ? failure.code : 'GATEWAY_FAULT';
}

/** What the log may say of a failure. Of a fault of ours, that is its kind and its place. */
export function factsOfFailure(failure: unknown): { code: string; detail?: string | undefined } {
  const code = codeOfFailure(failure);
  if (failure instanceof DmasError) return { code, detail: QUOTES_NO_ROW.test(code) ? failure.message : undefined };
  const { name = 'Error', message = '', stack = '' } = (failure ?? {}) as Partial<Error>;
  const frames = stack.replace(message, '').match(/(?<=^ +)at .*/gm) ?? [];
  return { code, detail: [name, ...frames].join(' ') };
}
