/** An SDEM file, onto the journal and the rows. */
import { stemOf } from '../../export/file-name';
import { canMark, firstLine, withEntry, type Journal, type JournalEntry } from '../journal';
import { keyOfLine, linesOf } from '../journal-lines';
import { pointKey, pointOfKey, typeOfKey } from '../request-key';
import { eachInSteps, phase, type Steps } from '../../base/steps';
import { describeTracked } from '../../replies/wording/describe-tracked';
import { positionsBy } from '../../base/groups';
import { matchRows } from './match-rows';
import type { Outcome, Unplaced } from './outcome';
import { pairTracked } from './pair-tracked';
import { place, type Incoming, type Placing } from './placing';
import type { TrackedRequest, Tracking } from '../../replies/reply';

export function* importTracking(
  tracking: Tracking,
  journal: Journal,
  placing: Placing,
  outcome: Outcome,
): Steps<Journal> {
  const byReference = new Map(journal.entries.map((entry) => [entry.reference, entry.name]));
  const byName = new Map(journal.entries.map(({ name }) => [stemOf(name).toUpperCase(), name]));
  const sort = positionsBy(tracking.requests, (record) => {
    const { reference = '', file = '' } = record;
    const name = byReference.get(reference) ?? byName.get(stemOf(file).toUpperCase());
    if (name === undefined) outcome.foreign.push(unplaced(record, placing));
    return name;
  });
  const byExport = yield* phase(sort, 0, 0.1);

  let next = journal;
  let done = 0.1;
  for (const entry of journal.entries) {
    const records = (byExport.get(entry.name) ?? []).flatMap((position) => tracking.requests[position] ?? []);
    if (records.length === 0) continue;
    const from = done;
    done += (0.9 * records.length) / tracking.requests.length;
    yield* phase(placeRecords(records, tracking, entry, placing, outcome), from, done);
    // OMEGA follows up only what it accepted, so this stands in for a CROK that was never imported.
    const reference = entry.reference ?? records.find((record) => record.reference)?.reference;
    if (canMark(entry) || reference !== entry.reference) {
      next = withEntry(next, { ...entry, state: 'accepted', reference, marked: undefined });
    }
  }
  return next;
}

function* placeRecords(
  records: readonly TrackedRequest[],
  tracking: Tracking,
  entry: JournalEntry,
  placing: Placing,
  outcome: Outcome,
): Steps<void> {
  const lines = linesOf(entry);
  const matches = yield* phase(matchRows(lines, placing.rows, false), 0, 0.3);
  const linesByPoint = yield* phase(positionsBy(lines, pointOfKey), 0.3, 0.4);
  const byPoint = positionsBy(records, ({ pce }) => pointKey(pce));
  const recordsByPoint = yield* phase(byPoint, 0.4, 0.6);

  const placeAll = eachInSteps([...recordsByPoint], ([point, positions]) => {
    const latest = latestOfEach(positions.flatMap((position) => records[position] ?? []));
    const candidates = linesByPoint.get(point) ?? [];
    const types = candidates.map((index) => typeOfKey(lines[index] ?? ''));
    const pairs = pairTracked(latest, types);
    for (const [position, record] of latest.entries()) {
      const lost = unplaced(record, placing);
      const index = candidates[pairs[position] ?? -1];
      if (index === undefined) {
        outcome[candidates.length === 0 ? 'foreign' : 'indistinguishable'].push(lost);
        continue;
      }
      const incoming: Incoming = {
        kind: 'status',
        status: record.status,
        request: keyOfLine(lines[index] ?? ''),
        sent: entry.stamp,
        published: tracking.published + (record.changedOn ?? '00000000') + String(tracking.sequence).padStart(6, '0'),
        summary: lost.answer,
        blamed: [],
      };
      place(placing, outcome, matches[index] ?? 'gone', incoming, { ...lost, line: index + firstLine(entry) });
    }
  });
  yield* phase(placeAll, 0.6, 1);
}

/** A file may give one request twice, if its status changed twice. */
function latestOfEach(records: readonly TrackedRequest[]): TrackedRequest[] {
  const latest = new Map<string | TrackedRequest, TrackedRequest>();
  for (const record of records) {
    const key = record.number || record;
    if ((record.changedOn ?? '') >= (latest.get(key)?.changedOn ?? '')) latest.set(key, record);
  }
  return [...latest.values()];
}

function unplaced(record: TrackedRequest, { language }: Placing): Unplaced {
  return { type: record.type, pce: record.pce, answer: describeTracked(record, language) };
}
