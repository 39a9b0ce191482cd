/** What a back office must look at: the requests that failed, need action or are late. */
import { addDays, showDate } from '../../base/calendar';
import { eachInSteps, type Steps } from '../../base/steps';
import { phrase, translator, wording, type Language } from '../../base/wording';
import { quoted, spreadsheetCsv } from '../../export/spreadsheet-csv';
import { reasonLabel, slotLabel, visitLabel } from '../../replies/wording/describe-tracked';
import { STATES } from '../../sheet/result-columns/state-columns';
import { F } from '../../validation/guide/fields';
import { valueOf } from '../../validation/request';
import { attemptId, byDeparture, type Attempt } from '../attempt';
import { latenessOn } from '../attention';
import { hasExpired, QUIET_DAYS } from '../life-cycle';
import { subjectOfKey, typeOfKey } from '../request-key';
import { hasLeft, STAGE_NAMES, STAGES, type Stage } from '../stages';
import { dateOf, dateThatMatters, describeAttempt, describeRow, naming, stateOf } from './describe-row';
import type { TrackedRow, TrackedSheet } from './track-sheet';

const LATE = wording({
  datePassed: { fr: 'La date du {date} est passée.', en: 'Its date, {date}, has passed.' },
  noReport: { fr: 'Aucun compte rendu depuis le {date}.', en: 'No report has come since {date}.' },
  noStatus: { fr: 'Aucun statut depuis le {date}.', en: 'No status has come since {date}.' },
});

const REQUEST_OF = phrase({ fr: 'Demande du {date} ({state}).', en: 'Request of {date} ({state}).' });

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

/** A request: an attempt, with its row if it still has one, or a row from which nothing has left. */
export interface Followed {
  readonly attempt?: Attempt;
  readonly row?: TrackedRow;
}

export interface FollowUp {
  readonly requests: readonly Followed[];
  /** Every request is in exactly one stage. A row that is held as a repeat of one is not counted again. */
  readonly counts: Readonly<Record<Stage, number>>;
  /** Failed, or refused by OMEGA, and not asked again since. */
  readonly failed: readonly Followed[];
  /** Those whose outcome is unknown are among them. */
  readonly needAction: readonly Followed[];
  /** With why, in words. */
  readonly late: ReadonlyMap<Followed, string>;
  /** The live requests that no row shows: theirs was deleted, typed over or sent again. */
  readonly rowless: readonly Followed[];
}

/** @param exported The attempts of the files that were made from this sheet, whatever has become of their rows. */
export function* followUp(sheet: TrackedSheet, language: Language, exported: readonly Attempt[] = []): Steps<FollowUp> {
  const { today } = sheet;
  const requests = requestsOf(sheet, exported);
  const counts = Object.fromEntries(STAGE_NAMES.map((stage) => [stage, 0])) as Record<Stage, number>;
  const found = { failed: [] as Followed[], needAction: [] as Followed[], rowless: [] as Followed[] };
  const late = new Map<Followed, string>();
  const whyLate = lateness(
    today,
    requests.some(({ attempt }) => attempt?.status),
    language,
  );
  const lastLeft = new Map(
    [...exported, ...sheet.known]
      .filter(hasLeft)
      .sort(byDeparture)
      .map(({ key, time }) => [key, time]),
  );
  const quietBefore = addDays(today, -QUIET_DAYS);

  yield* eachInSteps(requests, (request) => {
    const { attempt, row } = request;
    const { stage = 'new', unconfirmed } = attempt ?? {};
    counts[stage === 'refused' && unconfirmed ? 'new' : stage]++;
    if (attempt === undefined) return;
    const isAskedAgain =
      (lastLeft.get(attempt.key) ?? 0) > attempt.time ||
      row?.own.some((one) => hasLeft(one) && one.time > attempt.time);
    if ((stage === 'failed' && !isAskedAgain) || (stage === 'refused' && !unconfirmed)) found.failed.push(request);
    if (stage === 'needsAction' || stage === 'unknown') found.needAction.push(request);
    if (STAGES[stage] === 'withOmega' && !hasExpired(attempt, quietBefore) && row?.shown !== attempt)
      found.rowless.push(request);
    const why = whyLate(attempt, row?.decision === 'stays' ? row.candidate.requested : undefined);
    if (why) late.set(request, why);
  });
  return { requests, counts, late, ...found };
}

/** The rows' own come first, in the sheet's order. */
function requestsOf({ rows }: TrackedSheet, exported: readonly Attempt[]): Followed[] {
  const requests = new Map<string | TrackedRow, Followed>();
  const add = (attempt: Attempt | undefined, row?: TrackedRow): void => {
    const id = attempt && attemptId(attempt) + (attempt.number ?? '');
    if (id && hasLeft(attempt) && !requests.has(id)) requests.set(id, { attempt, row });
  };
  for (const row of rows) {
    const { shown, own, earlier, decision, reason } = row;
    const isRepeat = decision === 'held' && ((earlier !== undefined && reason !== 'retyped') || reason === 'duplicate');
    if (shown ? !hasLeft(shown) && (!isRepeat || own.includes(earlier ?? shown)) : !isRepeat)
      requests.set(row, { attempt: shown, row });
    for (const attempt of own) add(attempt, row);
  }
  for (const row of rows) if (row.decision === 'held') add(row.earlier, row);
  for (const attempt of exported) add(attempt);
  return [...requests.values()];
}

function lateness(
  today: string,
  importsStatuses: boolean,
  language: Language,
): (attempt: Attempt, requested?: string) => string | undefined {
  const t = translator(language);
  const latenessOf = latenessOn(today);
  const quietBefore = addDays(today, -QUIET_DAYS);
  return (attempt, requested) => {
    // Where statuses are never imported, every accepted request would be late for ever.
    if (attempt.stage === 'accepted' && !importsStatuses && hasExpired(attempt, quietBefore)) return undefined;
    const late = latenessOf(attempt, requested);
    return late && t(LATE[late.reason], { date: showDate(late.date) });
  };
}

/** What there is to say of a request, in a sentence or two. */
export function describeFollowed({ attempt, row }: Followed, sheet: TrackedSheet, language: Language): string {
  if (row && row.shown === attempt) return describeRow(row, sheet, language);
  const t = translator(language);
  return attempt ? `${t(REQUEST_OF, naming(attempt))} ${describeAttempt(attempt, language)}` : '';
}

/** A request's type and PCE. Only the computer that exported it knows the PCE of one whose row is gone. */
export function namesOf({ attempt, row }: Followed): { type: string; pce: string } {
  const isOnRow =
    row !== undefined &&
    (attempt === undefined || attempt === row.shown || subjectOfKey(attempt.key) === subjectOfKey(row.candidate.key));
  if (isOnRow) return { type: row.request.values[0] ?? '', pce: valueOf(row.request, F.pce) };
  return { type: typeOfKey(attempt?.key ?? '') ?? '', pce: attempt?.pce ?? '' };
}

/** Every row and every request as the text of a CSV file, in pieces to be written one after the other as UTF-8. */
export function followUpReport(sheet: TrackedSheet, { requests, late }: FollowUp, language: Language): Steps<string[]> {
  const shownOn = new Map(
    requests.flatMap((one) => (one.row && one.row.shown === one.attempt ? [[one.row, one]] : [])),
  );
  const lines = [
    ...sheet.rows.map((row) => shownOn.get(row) ?? { row, attempt: row.shown }),
    ...requests.filter((one) => !one.row || shownOn.get(one.row) !== one),
  ];
  const lineOf = (followed: Followed): Record<keyof typeof TITLES, string> => {
    const { attempt } = followed;
    const row = followed.row?.shown === attempt ? followed.row : undefined;
    const { number, status } = attempt ?? {};
    const { reason, slot, intervention, index = '', meter, tariff = '', car = '' } = status ?? {};
    const date = row ? dateThatMatters(row) : attempt && dateOf(attempt);
    const { type, pce } = namesOf(followed);
    return {
      row: String(followed.row?.request.row ?? ''),
      type,
      pce: quoted(pce, language),
      reference: quoted(row && valueOf(row.request, F.reference), language),
      state: STATES[row ? stateOf(row) : (attempt?.stage ?? 'new')][language],
      late: late.get(followed) ?? '',
      number: quoted(number, language),
      status: quoted(status?.code, language),
      date: date ? showDate(date) : '',
      reason: reason ? reasonLabel(reason, language) : '',
      slot: slot ? slotLabel(slot, language) : '',
      visit: intervention ? visitLabel(intervention, language) : '',
      ...{ index, meter: quoted(meter, language), tariff, car },
      detail: describeFollowed(followed, sheet, language),
    };
  };
  const titles = Object.values(TITLES).map((title) => title[language]);
  return spreadsheetCsv(titles, lines, (line) => Object.values(lineOf(line)));
}
