import { F, type Field } from './fields';
import type { RequestType } from './layout';

/**
 * Two requests are the same when they have one type and one PCE and, for these types, one value in this field. A point
 * is put in service, won or cut off once, whatever the date or amount; a reading on another day is another reading.
 */
export const DISTINGUISHING_FIELD: Readonly<Record<RequestType, Field | undefined>> = {
  MES: undefined,
  CHF: undefined,
  COUP: undefined,
  PPH: undefined,
  CHT: F.requestedDate,
  MCUF: F.requestedDate,
  RAD: F.requestedDate,
  RPH: F.requestedDate,
  DPM: F.publicationDay,
  TJDC: F.consent,
};
