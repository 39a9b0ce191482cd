import { finish } from '../../src/base/steps';
import { checkSheet } from '../../src/sheet/check-sheet';
import { checkRequests } from '../../src/validation/check';
import { layoutOf } from '../../src/validation/guide/layouts';
import { TODAY } from './today';

export { TODAY };

/** A finding on one line: `5 027 pceLostZero -> 01999000000010`. A warning's code is in brackets. */
export function brief({ field, code, severity, message, fix }) {
  const short = code.replace('RG_FE_FOU_A2_', '');
  const parts = [field, severity === 'warning' ? `(${short})` : short, message.id, fix !== undefined && `-> ${fix}`];
  return parts.filter(Boolean).join(' ').trim();
}

/** Applies the rules to values exactly as they are. */
export function checkValues(rows, options = {}) {
  const flux = rows[0].length === 42 ? 'OPRE' : 'DMAS';
  const requests = rows.map((values, index) => ({ row: index + 1, layout: layoutOf(flux, values[0]), values }));
  return finish(checkRequests(flux, requests, { today: TODAY, ...options }));
}

/** Reads cells as a sheet, then applies the rules. */
export function checkCells(rows, grid = {}, options = {}) {
  return finish(checkSheet({ rows, ...grid }, { today: TODAY, ...options }));
}
