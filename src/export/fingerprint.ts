import { sha256 } from '@noble/hashes/sha2';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const utf8 = new TextEncoder();

/**
 * A short digest of a text, at six bits a character. Accents do not count, since one encoding drops them.
 * Journals, answer cells and delivery records hold these: the result for a given text can never change.
 */
export function fingerprint(text: string, length: number): string {
  const digest = sha256(utf8.encode(text.normalize('NFD').replace(/\p{M}/gu, '')));
  return String.fromCharCode(...digest.subarray(0, length).map((byte) => DIGITS.charCodeAt(byte & 63)));
}
