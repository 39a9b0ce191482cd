/** What makes two requests the same one. */
import { F, type Field } from '../validation/guide/fields';
import type { RequestType } from '../validation/guide/layout';
import { valueOf, type Request } from '../validation/request';
import { fingerprint } from './fingerprint';

/**
 * Each type's letter in a key, and the field that tells a new request from a repeated one. A point is put in service,
 * won or cut off once, whatever the date, amount or comment; a reading on another day is another reading.
 */
const IDENTITIES: Readonly<Record<RequestType, { readonly letter: string; readonly detail?: Field }>> = {
  MES: { letter: 'M' },
  CHF: { letter: 'F' },
  COUP: { letter: 'C' },
  PPH: { letter: 'P' },
  CHT: { letter: 'T', detail: F.requestedDate },
  MCUF: { letter: 'U', detail: F.requestedDate },
  RAD: { letter: 'R', detail: F.requestedDate },
  RPH: { letter: 'H', detail: F.requestedDate },
  DPM: { letter: 'D', detail: F.publicationDay },
  TJDC: { letter: 'J', detail: F.consent },
};
const TYPES = new Map(Object.entries(IDENTITIES).map(([type, { letter }]) => [letter, type as RequestType]));

const POINT_LENGTH = 10;
const NO_DETAIL = '----';
export const KEY_LENGTH = POINT_LENGTH + 1 + NO_DETAIL.length;

/** 15 characters: the PCE's fingerprint, the type's letter, the detail's fingerprint. It is stored, so it is fixed. */
export function requestKey(request: Request): string {
  const { type } = request.layout;
  const { letter, detail } = type === undefined ? { letter: '_', detail: undefined } : IDENTITIES[type];
  return pointKey(valueOf(request, F.pce)) + letter + (detail ? fingerprint(valueOf(request, detail), 4) : NO_DETAIL);
}

/** The key of a change of supplier, of which the web service's results give the PCE alone. */
export function chfKey(pce: string): string {
  return pointKey(pce) + IDENTITIES.CHF.letter + NO_DETAIL;
}

/** How the keys of all requests on a PCE begin. */
export function pointKey(pce: string): string {
  return fingerprint(pce.toUpperCase(), POINT_LENGTH);
}

export function pointOfKey(key: string): string {
  return key.slice(0, POINT_LENGTH);
}

/** The point and the type, without the detail. */
export function subjectOfKey(key: string): string {
  return key.slice(0, POINT_LENGTH + 1);
}

export function typeOfKey(key: string): RequestType | undefined {
  return TYPES.get(key.charAt(POINT_LENGTH));
}
