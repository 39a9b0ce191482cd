/** What makes two requests the same one. */
import { F } from '../validation/guide/fields';
import type { RequestType } from '../validation/guide/layout';
import { layoutOf } from '../validation/guide/layouts';
import { DISTINGUISHING_FIELD } from '../validation/guide/same-request';
import { valueOf, type Request } from '../validation/request';
import { fingerprint } from './fingerprint';

// prettier-ignore
const LETTERS: Readonly<Record<RequestType, string>> = {
  MES: 'M', CHF: 'F', COUP: 'C', PPH: 'P', CHT: 'T', MCUF: 'U', RAD: 'R', RPH: 'H', DPM: 'D', TJDC: 'J',
};
const TYPES = new Map(Object.entries(LETTERS).map(([type, letter]) => [letter, type as RequestType]));
export const POINT_LENGTH = 10;
const NO_DETAIL = '----';
export const KEY_LENGTH = POINT_LENGTH + 1 + NO_DETAIL.length;

/** 15 characters: the PCE's fingerprint, the type's letter, the detail's fingerprint. It is stored, so it is fixed. */
export function requestKey(request: Request): string {
  const { type } = request.layout;
  const [letter, detail] = type === undefined ? ['_'] : [LETTERS[type], DISTINGUISHING_FIELD[type]];
  return pointKey(valueOf(request, F.pce)) + letter + (detail ? detailKey(valueOf(request, detail)) : NO_DETAIL);
}

/** How the key of a request ends, from the value of its telling field. */
export function detailKey(value: string): string {
  return fingerprint(value, NO_DETAIL.length);
}

/** The key of a change of supplier, of which the web service's results give the PCE alone. */
export function chfKey(pce: string): string {
  return pointKey(pce) + LETTERS.CHF + NO_DETAIL;
}

/** The key of a request of which an SDEM record gives the point, the type and perhaps the requested date. */
export function keyOnPoint(point: string, type: RequestType, requested: string | undefined): string {
  const isTold = DISTINGUISHING_FIELD[type] === F.requestedDate && requested !== undefined;
  return point + LETTERS[type] + (isTold ? detailKey(requested) : NO_DETAIL);
}

/** The key that a request has when the value of its telling field is not known. */
export function withoutDetail(key: string): string {
  return subjectOfKey(key) + NO_DETAIL;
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

/** Whether its type has no requested date, as a COUP has none. */
export function isDateless(key: string): boolean {
  const type = typeOfKey(key);
  return type !== undefined && layoutOf('DMAS', type).slotById[F.requestedDate.id] === undefined;
}

export function typeOfKey(key: string): RequestType | undefined {
  return TYPES.get(key.charAt(POINT_LENGTH));
}
