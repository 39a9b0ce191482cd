import { sha256 } from '@noble/hashes/sha2';
import { fitToEncoding, UNWRITABLE } from '../validation/encoding';

export const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const utf8 = new TextEncoder();

/**
 * A short digest of a text, at six bits a character.
 * Histories, answer cells and delivery records hold these: the result for a given text can never change.
 */
export function fingerprint(text: string, length: number): string {
  const digest = sha256(utf8.encode(inAscii(text)));
  return String.fromCharCode(...digest.subarray(0, length).map((byte) => DIGITS.charCodeAt(byte & 63)));
}

/** The text as every encoding can write it, so that changing that setting changes no fingerprint. */
export function inAscii(text: string): string {
  return UNWRITABLE.ascii.test(text) ? fitToEncoding(text, 'ascii') : text;
}
