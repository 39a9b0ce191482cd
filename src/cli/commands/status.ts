import { parisToday, showDate, toIsoDay } from '../../base/calendar';
import { finish } from '../../base/steps';
import { withoutUndefined } from '../../base/without-undefined';
import { formatNumber, wording } from '../../base/wording';
import { readRequests } from '../../library/select-rows';
import { ledgerAttempts } from '../../omega/ledger/open';
import { STATES, type State } from '../../sheet/result-columns/state-columns';
import { dateThatMatters, describeRow, stateOf } from '../../tracking/rows/describe-row';
import { scanSheet, trackSheet, type TrackedRow, type TrackedSheet } from '../../tracking/rows/track-sheet';
import { F } from '../../validation/guide/fields';
import { valueOf } from '../../validation/request';
import type { Context, Register } from '../context';
import { EXIT, type ExitCode } from '../exit';
import { readSheetFile } from '../files/check-file';
import { readInputFile } from '../files/read-file';
import { jsonOption } from '../options';
import type { Span } from '../print/output';
import { addSheetOptions, type SheetFlags } from '../sheet-options';
import { configOption } from './delivery';

interface Flags extends SheetFlags {
  readonly config?: string;
  readonly json?: boolean;
}

const TEXTS = wording({
  description: {
    fr: 'dire où en est la demande de chaque ligne, d’après la feuille et le registre, sans se connecter',
    en: 'say where each row’s request stands, by the sheet and the ledger, with no connection',
  },
  file: { fr: 'classeur .xlsx ou fichier CSV', en: 'an .xlsx workbook or a CSV file' },
  count: { fr: '{state} : {rows}.', en: '{state}: {rows}.' },
});

const STYLES = { plain: 'strong', waiting: 'strong', good: 'success', attention: 'warning', bad: 'error' } as const;
const STATE_WIDTH = 16;

export const registerStatus: Register = (program, context) => {
  const { text } = context;
  const command = program.command('status').description(text(TEXTS.description)).argument('<file>', text(TEXTS.file));
  addSheetOptions(command, context, ['file'])
    .addOption(configOption(context))
    .addOption(jsonOption(context))
    .action(context.action((path: string, flags: Flags) => status(path, flags, context)));
};

async function status(path: string, flags: Flags, context: Context): Promise<ExitCode> {
  const { grid, options } = await readSheetFile(await readInputFile(path), flags);
  const read = readRequests(grid, options);
  const known = await ledgerAttempts(read.content.requests, { file: flags.config, env: context.env });
  const sheet = finish(trackSheet(finish(scanSheet(read)), known, options.today ?? parisToday()));
  if (flags.json) context.stdout.jsonEndingWith({ requests: sheet.rows.length }, 'rows', plainRows(sheet, context));
  else printRows(sheet, context);
  return EXIT.done;
}

function* plainRows(sheet: TrackedSheet, { language }: Context): Generator<object> {
  for (const row of sheet.rows) {
    const { stage, decision, reason } = row;
    const { status, number } = row.shown ?? {};
    const date = dateThatMatters(row);
    const detail = describeRow(row, sheet, language) || undefined;
    yield withoutUndefined({
      row: row.request.row,
      stage,
      status: status?.code,
      number,
      date: date && toIsoDay(date),
      next: decision,
      reason,
      detail,
    });
  }
}

function printRows(sheet: TrackedSheet, { stdout, language, text }: Context): void {
  const counts = new Map<State, number>();
  const lineOf = (row: TrackedRow): Span[] => {
    const { request } = row;
    const state = stateOf(row);
    const date = dateThatMatters(row);
    counts.set(state, (counts.get(state) ?? 0) + 1);
    const facts = [row.shown?.number, date && showDate(date), describeRow(row, sheet, language)];
    return [
      `${String(request.row).padEnd(7)} ${(request.values[0] ?? '').padEnd(5)} ${valueOf(request, F.pce).padEnd(15)} `,
      { text: STATES[state][language].padEnd(STATE_WIDTH), style: STYLES[STATES[state].tone] },
      facts.filter(Boolean).join('  '),
    ];
  };
  stdout.lines(sheet.rows.map(lineOf));
  const summary = [...counts].map(([state, rows]) =>
    text(TEXTS.count, { state: STATES[state], rows: formatNumber(rows, language) }),
  );
  stdout.line({ text: summary.join(' '), style: 'strong' });
}
