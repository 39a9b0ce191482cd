import { DmasError } from '../base/error';

/** Events name users, files, counts and codes. They never hold a key, an address as it was typed, or a cell. */
export type Log = (event: string, facts?: Readonly<Record<string, string | number | boolean | undefined>>) => void;

/** The codes whose messages may be logged: they name settings, servers and files. Any other might quote a row. */
const QUOTES_NO_ROW = /^(FTP|RECORD|CONFIG|GATEWAY|USER|QUEUE)_/;

/** One line of JSON for each event. */
export function logTo(write: (line: string) => void): Log {
  return (event, facts) => write(JSON.stringify({ time: new Date().toISOString(), event, ...facts }));
}

export function codeOfFailure(failure: unknown): string {
  return failure instanceof DmasError ? failure.code : 'GATEWAY_FAULT';
}

/** What the log may say of a failure. For a bug, that is the error's class and stack, without its message. */
export function factsOfFailure(failure: unknown): { code: string; detail?: string | undefined } {
  const code = codeOfFailure(failure);
  if (failure instanceof DmasError) return { code, detail: QUOTES_NO_ROW.test(code) ? failure.message : undefined };
  const { name = 'Error', message = '', stack = '' } = (failure ?? {}) as Partial<Error>;
  const frames = stack.replace(message, '').match(/(?<=^ +)at .*/gm) ?? [];
  return { code, detail: [name, ...frames].join(' ') };
}
