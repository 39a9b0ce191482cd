/** What the user should know of the requests that are about to leave, whichever way they go. */
import { describeReading } from '../../sheet/describe-reading';
import { describeFreeText, freeTextColumns } from '../../sheet/preset/what-leaves';
import type { Reading, SheetReport } from '../../sheet/reading';
import { describeFinding } from '../../validation/describe';
import type { Finding } from '../../validation/finding';
import { FIELD_WORDING } from '../../validation/guide/field-wording';
import type { Context } from '../kernel/pane';
import type { Checked } from './check';
import type { Note } from './destination';
import { IMPORTED_PRESET, knownPresets } from './known-presets';
import { hasSeen } from './seen';
import { presetFor } from './settings';
import { EXPORT } from './wording/export';

export interface Notes {
  /** Whatever could make the user hold the requests back. */
  readonly before: readonly Note[];
  /** The rest, which is folded away but for a way of reading that is new. */
  readonly details: readonly Note[];
  /** To give to `noteSeen` once they have left. */
  readonly seen: readonly string[];
}

export function notesOn(pane: Context, checked: Checked, report: SheetReport): Notes {
  const { t, language } = pane;
  const { settings, sheet, faults, history } = checked;
  const { reading, lowered, requests, findings } = report;
  if (requests.length === 0) return { before: [], details: [], seen: [] };

  const nameOf = ({ title }: { title: string }): string => `free text ${reading.preset} ${title}`;
  const freeText = freeTextColumns(report).filter(
    (column) => !settings.sheets?.[sheet.id]?.announced?.includes(column.title) && !hasSeen(pane, nameOf(column)),
  );
  const rows = new Set(faults.length > 0 ? requests.map(({ row }) => row) : []);
  const blamed = faults.filter(({ row, dealtWith }) => !dealtWith && rows.has(row)).length;
  const ofLowered = lowered.length > 0 && t(EXPORT.lowered, { count: lowered.length, codes: lowered.join(', ') });
  const letThrough = findings.some((finding) => finding.lowered) ? [`lowered ${lowered.join()}`] : [];
  const isLoweredNew = letThrough.some((what) => !hasSeen(pane, what));
  const before = [
    history.unreadable && t(history.unreadable.wording),
    history.ledger === 'unavailable' && t(EXPORT.colleaguesUnchecked),
    hasLostMemory(pane, checked) && t(EXPORT.noMemory),
    freeText.length > 0 && describeFreeText(freeText, language),
    blamed > 0 && t(EXPORT.omegaLeft, { count: blamed }),
    isLoweredNew && ofLowered,
  ];

  const { ofColumns, isNew } = columnsRead(pane, reading);
  const [, ...ofRows] = describeReading({ ...reading, columns: [], fixed: [], notFixed: [] }, language);
  const warnings = findings.filter(({ severity }) => severity === 'warning');
  const details = [
    ...[...ofRows, ...(isNew ? ofColumns : [])].map((text) => ({ text })),
    ofLowered !== false && !isLoweredNew && { text: ofLowered },
    listOf(pane, t(EXPORT.warnings, { count: warnings.length }), warnings),
    !isNew && ofColumns.length > 0 && { title: t(EXPORT.howRead), items: ofColumns.map((text) => ({ text })) },
  ];
  return {
    before: before.flatMap((text) => (text ? { intent: 'warning', text } : [])),
    details: details.flat().filter((note) => note !== false),
    seen: [...freeText.map(nameOf), ...letThrough, ofColumns.join()],
  };
}

/** The fixed values and the ignored columns, which are new until requests have left that were read this way. */
export function columnsRead(pane: Context, reading: Reading): { ofColumns: string[]; isNew: boolean } {
  // The first line says where the titles are, which needs no second look.
  const [, ...ofColumns] = describeReading({ ...reading, skipped: [], hiddenRequests: 0 }, pane.language);
  return { ofColumns, isNew: ofColumns.length > 0 && !hasSeen(pane, ofColumns.join()) };
}

/** Findings as one note, if there are any. */
export function listOf(
  { t, language }: Context,
  title: string,
  findings: readonly Finding[],
  intent?: Note['intent'],
): Note[] {
  const items = findings.map((finding) => {
    const field = finding.name ? `${t(FIELD_WORDING[finding.name].short)} – ` : '';
    return { row: finding.row, text: field + describeFinding(finding, language) };
  });
  return items.length > 0 ? [{ intent, title, items }] : [];
}

/** This computer knows of no file, yet requests seem to have been made before. A ledger that answers makes up for it. */
function hasLostMemory(pane: Context, { history, tracked, settings, sheet }: Checked): boolean {
  if (history.files.length > 0 || history.ledger === 'asked') return false;
  const name = presetFor(settings, sheet.id)?.name;
  const isShipped = knownPresets(pane, { ...settings, presets: [] }).some(
    ({ origin, preset }) => origin === 'site' && preset.name === name,
  );
  const hasMarks = tracked.scan.candidates.some(
    ({ mark, markMissing }) => markMissing || mark?.attempts.some(({ service }) => !service),
  );
  return hasMarks || isShipped || (name !== undefined && hasSeen(pane, IMPORTED_PRESET + name));
}
