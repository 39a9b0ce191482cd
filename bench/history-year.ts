/** Runs in the pane's page, where it lives through a year with the product's own stores. */
import { addDays, parisToday, timeOfStamp } from '../src/base/calendar';
import { finish } from '../src/base/steps';
import { openComputerHistory } from '../src/excel/storage/computer-history';
import { workbookHistory } from '../src/excel/storage/workbook-history';
import { factsOfFile } from '../src/tracking/history/exports';
import { FactStore } from '../src/tracking/history/fact-store';
import { ofKind, pointOf, stampsOf, type Fact } from '../src/tracking/history/facts';
import { F } from '../src/validation/guide/fields';
import { layoutOf } from '../src/validation/guide/layouts';

const store = new FactStore(workbookHistory(), () => openComputerHistory(Office.context.partitionKey));
const layout = layoutOf('DMAS', 'MES');
const SOURCE = {
  sheetId: 'a',
  sheetName: 'Requests',
  encoding: 'iso-8859-1',
  lineEnd: 'crlf',
  headerVersion: '01-2',
  digest: '0'.repeat(16),
} as const;

/** A file with `row` on each of these PCEs, then its CROK, then an SDEM file that closes each request. */
async function liveDay(daysAgo: number, row: readonly string[], pces: readonly string[]): Promise<void> {
  const day = addDays(parisToday(), -daysAgo);
  const stamp = `${day}09000000`;
  const stem = `DMAS_${stamp}_XL_${String(daysAgo).padStart(4, '0')}_GDFD_A009000000_FRN0000009`;
  const [name, reference, sdem] = [`${stem}.zip`, `${day}-0001`, `${day}2300-abcdefgh`];
  const requests = pces.map((pce, index) => ({
    row: index + 2,
    layout,
    values: layout.slots.map((slot, at) =>
      slot?.name === F.pce.name ? pce : slot?.name === F.requestedDate.name ? day : (row[at] ?? ''),
    ),
  }));
  const file = { name, stamp, time: timeOfStamp(stamp), day, channel: 'ftp', requests } as const;
  const made = finish(factsOfFile(file, { source: SOURCE, workbook: 'Workbook.xlsx' }));
  const status = { code: '010', published: `${day}2300`, sequence: 1, changedOn: day, requestedFor: day, doneOn: day };
  const named = { type: 'MES', firstRequestedFor: day, file: `${stem}.csv`, reference, sdem, stamp };
  const statuses = ofKind(made, 'attempt').map((line): Fact => {
    const number = `A${String(daysAgo * 1e5 + line.line).padStart(10, '0')}`;
    return { kind: 'status', point: pointOf(line), pce: line.pce, number, status, ...named };
  });
  const report: Fact = { kind: 'report', stamp, name, verdict: 'accepted', reference, requests: pces.length, quota: 0 };
  for (const facts of [[...made, { kind: 'download', stamp } as const], [report], statuses]) {
    await store.refresh({});
    await store.add(facts, facts, false);
    const error = await store.save();
    if (error || !store.isDurable) throw new Error(`The facts of ${day} were not kept.`, { cause: error });
  }
  await store.add([{ kind: 'sdem', stamp: sdem }], [], false);
}

async function forgetAll(): Promise<void> {
  await store.refresh({});
  await store.forget();
}

/** Gives a CROK to each file that has none, so that those of one round are not waiting in the next. */
async function answerAll(): Promise<void> {
  await store.refresh({});
  const answered = new Set(stampsOf(ofKind(store.fileFacts, 'report')));
  const waiting = ofKind(store.fileFacts, 'file').filter(({ stamp }) => !answered.has(stamp));
  const reports = waiting.map(({ stamp, name }): Fact => ({ kind: 'report', stamp, name, verdict: 'accepted' }));
  await store.add(reports, [], false);
}

Object.assign(window, { liveDay, forgetAll, answerAll });
