/** What a back office must look at: the requests that failed, need action or are late. */
import { addDays, showDate } from '../../base/calendar';
import { eachInSteps, type Steps } from '../../base/steps';
import { translator, wording, type Language } from '../../base/wording';
import { quoted, spreadsheetCsv } from '../../export/spreadsheet-csv';
import { reasonLabel, slotLabel, visitLabel } from '../../replies/wording/describe-tracked';
import { STATES } from '../../sheet/result-columns/state-columns';
import { F } from '../../validation/guide/fields';
import { valueOf } from '../../validation/request';
import { hasExpired, QUIET_DAYS } from '../life-cycle';
import { STAGE_NAMES, STAGES, type Stage } from '../stages';
import { currentAttempt, dateThatMatters, describeStanding, stateOf } from './describe-standing';
import type { TrackedRow, TrackedSheet } from './track-sheet';

/** A report comes on the day of the deposit, and an SDEM file each day: these leave room for a night and a weekend. */
const REPORT_DAYS = 2;
const STATUS_DAYS = 4;

const LATE = wording({
  datePassed: { fr: 'La date du {date} est passée.', en: 'Its date, {date}, has passed.' },
  noReport: { fr: 'Aucun compte rendu depuis le {date}.', en: 'No report has come since {date}.' },
  noStatus: { fr: 'Aucun statut depuis le {date}.', en: 'No status has come since {date}.' },
});

const TITLES = wording({
  row: { fr: 'Ligne', en: 'Row' },
  type: { fr: 'Type', en: 'Type' },
  pce: { fr: 'PCE', en: 'PCE' },
  reference: { fr: 'Référence fournisseur', en: 'Supplier’s reference' },
  state: { fr: 'État', en: 'State' },
  late: { fr: 'Retard', en: 'Late' },
  number: { fr: 'N° OMEGA', en: 'OMEGA number' },
  status: { fr: 'Statut OMEGA', en: 'OMEGA status' },
  date: { fr: 'Date', en: 'Date' },
  reason: { fr: 'Motif', en: 'Reason' },
  slot: { fr: 'Plage du rendez-vous', en: 'Appointment slot' },
  visit: { fr: 'Type d’intervention', en: 'Visit type' },
  index: { fr: 'Index de départ', en: 'Opening index' },
  meter: { fr: 'N° de compteur', en: 'Meter number' },
  tariff: { fr: 'Tarif retenu', en: 'Tariff kept' },
  car: { fr: 'CAR retenue', en: 'CAR kept' },
  detail: { fr: 'Détail', en: 'Detail' },
});

export interface FollowUp {
  /** Every row is in exactly one stage. */
  readonly counts: Readonly<Record<Stage, number>>;
  /** Failed, or refused by OMEGA, and not asked again since. */
  readonly failed: readonly TrackedRow[];
  /** Those whose outcome is unknown are among them. */
  readonly needAction: readonly TrackedRow[];
  /** With why, in words. */
  readonly late: ReadonlyMap<TrackedRow, string>;
}

export function* followUp({ rows, today }: TrackedSheet, language: Language): Steps<FollowUp> {
  const t = translator(language);
  const counts = Object.fromEntries(STAGE_NAMES.map((stage) => [stage, 0])) as Record<Stage, number>;
  const failed: TrackedRow[] = [];
  const needAction: TrackedRow[] = [];
  const late = new Map<TrackedRow, string>();
  const [reportDue, statusDue, quietBefore] = [
    addDays(today, -REPORT_DAYS),
    addDays(today, -STATUS_DAYS),
    addDays(today, -QUIET_DAYS),
  ];
  const importsStatuses = rows.some(({ shown }) => shown?.status);

  yield* eachInSteps(rows, (row) => {
    const { stage, shown, later } = row;
    counts[stage]++;
    if (shown === undefined) return;
    if ((stage === 'failed' && !later) || (stage === 'refused' && !shown.unconfirmed)) failed.push(row);
    if (stage === 'needsAction' || stage === 'unknown') needAction.push(row);
    // Where statuses are never imported, every accepted request would be late for ever.
    if (STAGES[stage] !== 'withOmega' || (stage === 'accepted' && !importsStatuses && hasExpired(shown, quietBefore)))
      return;
    const isDated = Boolean(
      shown.status?.scheduledFor ?? shown.status?.requestedFor ?? shown.requested ?? row.candidate.requested,
    );
    const expected = isDated ? dateThatMatters(row) : undefined;
    const date = showDate(shown.day);
    if ((stage === 'exported' || stage === 'sent') && shown.day <= reportDue) late.set(row, t(LATE.noReport, { date }));
    else if (expected !== undefined && expected < today)
      late.set(row, t(LATE.datePassed, { date: showDate(expected) }));
    else if (stage === 'accepted' && shown.day <= statusDue) late.set(row, t(LATE.noStatus, { date }));
  });
  return { counts, failed, needAction, late };
}

/** Every row of the sheet as the text of a CSV file, in pieces to be written one after the other as UTF-8. */
export function followUpReport(sheet: TrackedSheet, { late }: FollowUp, language: Language): Steps<string[]> {
  const lineOf = (row: TrackedRow): Record<keyof typeof TITLES, string> => {
    const { request } = row;
    const { number, status } = currentAttempt(row) ?? {};
    const { reason, slot, intervention, index = '', meter, tariff = '', car = '' } = status ?? {};
    const date = dateThatMatters(row);
    return {
      row: String(request.row),
      type: request.values[0] ?? '',
      pce: quoted(valueOf(request, F.pce), language),
      reference: quoted(valueOf(request, F.reference), language),
      state: STATES[stateOf(row)][language],
      late: late.get(row) ?? '',
      number: quoted(number, language),
      status: quoted(status?.code, language),
      date: date ? showDate(date) : '',
      reason: reason ? reasonLabel(reason, language) : '',
      slot: slot ? slotLabel(slot, language) : '',
      visit: intervention ? visitLabel(intervention, language) : '',
      ...{ index, meter: quoted(meter, language), tariff, car },
      detail: describeStanding(row, sheet, language),
    };
  };
  const titles = Object.values(TITLES).map((title) => title[language]);
  return spreadsheetCsv(titles, sheet.rows, (row) => Object.values(lineOf(row)));
}
