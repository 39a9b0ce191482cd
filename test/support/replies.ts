import fc from 'fast-check';
import { finish } from '../../src/base/steps';
import { readReplyFile } from '../../src/replies/read-reply';
import { checkSheet } from '../../src/sheet/check-sheet';
import { validRow } from './requests';

export const pce = (n) => `1999${String(n).padStart(10, '0')}`;

/** A valid row on the nth PCE. */
export const rowOn = (type, n, changes = {}) => validRow(type, { pce: pce(n), ...changes });

export const reportOn = (rows, options) => finish(checkSheet({ rows }, options));

export const replyOf = ({ name, csv }) => readReplyFile(`${name}.csv`, Buffer.from(csv));

/** Copies of a file with a few bytes replaced, inserted or removed, or with its end cut off. */
export function mutations(bytes) {
  const inserted = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 34, 59)), { maxLength: 2 });
  const edit = fc.tuple(fc.nat(bytes.length), fc.constantFrom(0, 1, 1, 2, bytes.length), inserted);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const copy = [...bytes];
    for (const [at, removed, added] of edits) copy.splice(at, removed, ...added);
    return Uint8Array.from(copy);
  });
}
