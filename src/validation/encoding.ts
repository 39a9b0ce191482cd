export const ENCODINGS = ['iso-8859-1', 'utf-8', 'ascii'] as const;
export type Encoding = (typeof ENCODINGS)[number];
export const DEFAULT_ENCODING: Encoding = 'iso-8859-1';

/** Matches a character that the encoding cannot write. Control characters never belong in a record. */
export const UNWRITABLE: Readonly<Record<Encoding, RegExp>> = {
  'iso-8859-1': /[^ -~\u00a0-\u00ff]/u,
  'utf-8': /[\p{Cc}\p{Cs}\ufffd]/u,
  ascii: /[^ -~]/u,
};
