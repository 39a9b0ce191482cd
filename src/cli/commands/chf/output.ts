import type { Language } from '../../../base/wording';
import { fill, wording } from '../../../base/wording';
import { validationResult } from '../../../library/validation-result';
import { bodyOf, type Body, type CallStep } from '../../../omega/chf/body';
import type { RowResult } from '../../../omega/chf/dialogue';
import type { Caller } from '../../../omega/chf/settings';
import type { ChfReport } from '../../../omega/chf/sheet/check-sheet';
import type { ChfResult } from '../../../replies/chf-results';
import { CHF_OUTCOMES } from '../../../replies/wording/chf-wording';
import { describeChfMessage, describeChfResult } from '../../../replies/wording/describe-chf-result';
import { cellAddress } from '../../../sheet/address';
import type { Context } from '../../context';
import type { Span, Style } from '../../print/output';
import { printReport } from '../../print/report';

export type FileChfReport = ChfReport & { readonly sheet?: string };
type Format = { readonly json?: boolean };

const TEXTS = wording({
  skipped: { fr: 'Lignes d’un autre type, ignorées : {skipped}.', en: 'Rows of other types, skipped: {skipped}.' },
  blocked: {
    fr: 'Rien n’a été envoyé. Corrigez d’abord les erreurs.',
    en: 'Nothing was sent. Correct the errors first.',
  },
  none: { fr: 'Aucune ligne CHF : rien à envoyer.', en: 'No CHF row: nothing to send.' },
  row: { fr: 'Ligne', en: 'Row' },
  number: { fr: 'N° de demande', en: 'Request no.' },
  outcome: { fr: 'Issue', en: 'Outcome' },
  count: { fr: '{outcome} : {count}.', en: '{outcome}: {count}.' },
  earlier: { fr: 'Reprises du registre, sans nouvel envoi', en: 'Taken from the ledger, and not sent again' },
  file: {
    fr: 'Résultats enregistrés dans {file}. Importez ce fichier dans le volet pour les voir sur les lignes.',
    en: 'Results saved in {file}. Import that file in the pane to see them on the rows.',
  },
  heldByFile: {
    fr: 'La même demande est partie par FTP, dans {name}. Pour l’envoyer quand même, ajoutez --resend {row}.',
    en: 'The same request left by FTP, in {name}. To send it all the same, add --resend {row}.',
  },
  heldByWaitingFile: {
    fr: 'La même demande est dans {name}, qui est exporté ou en attente d’envoi. Pour l’envoyer quand même, ajoutez --resend {row}.',
    en: 'The same request is in {name}, which is exported or queued. To send it all the same, add --resend {row}.',
  },
  heldElsewhere: {
    fr: 'D’après un fichier SDEM, la même demande a été faite sur le portail ou ailleurs (numéro {name}). Pour l’envoyer quand même, ajoutez --resend {row}.',
    en: 'By an SDEM file, the same request was made on the portal or elsewhere (number {name}). To send it all the same, add --resend {row}.',
  },
  heldBySheet: {
    fr: 'D’après la colonne État de la feuille, cette demande est déjà exportée, envoyée ou retenue. Pour l’envoyer quand même, ajoutez --resend {row}.',
    en: 'By the sheet’s State column, this request is already exported, sent or held. To send it all the same, add --resend {row}.',
  },
  heldByRun: {
    fr: 'Une autre exécution envoie cette demande en ce moment. Relancez la commande pour en connaître l’issue.',
    en: 'Another run is sending this request now. Run the command again to learn its outcome.',
  },
  recheck: {
    fr: 'La ligne n’a pas changé depuis ce refus. Corrigez-la, ou ajoutez --recheck.',
    en: 'The row has not changed since this refusal. Correct it, or add --recheck.',
  },
  dryRun: {
    fr: 'Simulation : rien n’a été envoyé. Un envoi réel passe les lignes déjà parties, ou refusées et inchangées.',
    en: 'Dry run: nothing was sent. A real run skips the rows that have already left, or were refused and have not changed.',
  },
});

const STYLES: Record<ChfResult['outcome'], Style> = {
  admissible: 'success',
  created: 'success',
  toBook: 'warning',
  refused: 'error',
  unknown: 'error',
  notSent: 'warning',
};

/** Our own check of the rows, before any call. */
export function printRows(report: FileChfReport, context: Context): void {
  const { stdout, text } = context;
  printReport(report, context);
  if (report.skipped > 0) stdout.line(text(TEXTS.skipped, { skipped: report.skipped }));
  if (report.errors > 0) stdout.line(text(TEXTS.blocked));
  else if (report.requests.length === 0) stdout.line(text(TEXTS.none));
}

export function printBodies(
  goal: CallStep,
  report: FileChfReport,
  caller: Caller,
  { json }: Format,
  context: Context,
): void {
  const { stdout, text } = context;
  const requests = report.errors > 0 ? [] : report.requests;
  if (json) {
    const bodies = requests.map((request) => bodyOf(goal, request, caller));
    return stdout.jsonEndingWith(headOf(report, context.language), 'requests', bodies);
  }
  for (const request of requests) {
    stdout.lines([[], [{ text: `${text(TEXTS.row)} ${request.row}`, style: 'strong' }]]);
    stdout.lines(outline(bodyOf(goal, request, caller), '  '));
  }
  if (requests.length > 0) stdout.lines([[], [text(TEXTS.dryRun)]]);
}

/** `results` has one for each request of the report, or none. */
export function printResults(
  report: FileChfReport,
  results: readonly RowResult[],
  file: string | undefined,
  { json }: Format,
  context: Context,
): void {
  const { stdout, text, language } = context;
  const placed = results.map((result, index) => place(result, report.requests[index]?.row ?? 0, report, language));
  if (json) return stdout.jsonEndingWith({ ...headOf(report, language), file }, 'results', placed);
  if (results.length === 0) return;

  const columns = (row: string, pce: string, number: string): string =>
    `${row.padEnd(6)}  ${pce.padEnd(14)}  ${number.padEnd(13)}  `;
  stdout.lines([
    [],
    [{ text: columns(text(TEXTS.row), 'PCE', text(TEXTS.number)) + text(TEXTS.outcome), style: 'strong' }],
  ]);
  for (const { row, pce, number = '', outcome, status, details, messages } of placed) {
    const cellOf = (detail: string): string | undefined =>
      messages.find((message) => describeChfMessage(message.text, language) === detail)?.cell;
    stdout.line(columns(String(row), pce, number), { text: status, style: STYLES[outcome] });
    stdout.lines(details.map((detail) => [`  ${cellOf(detail) ?? ''}`.padEnd(11), detail]));
  }
  const counts = [
    ...Object.entries(CHF_OUTCOMES).map(([name, outcome]) => ({
      outcome,
      count: results.filter((result) => result.outcome === name).length,
    })),
    { outcome: TEXTS.earlier, count: results.filter(({ earlier }) => earlier).length },
  ];
  const summary = counts.filter(({ count }) => count > 0).map((params) => text(TEXTS.count, params));
  stdout.lines([[], [summary.join(' ')]]);
  if (file !== undefined) stdout.line(text(TEXTS.file, { file }));
}

interface PlacedResult extends RowResult {
  readonly row: number;
  readonly messages: (ChfResult['messages'][number] & { readonly cell?: string })[];
  readonly status: string;
  readonly details: readonly string[];
}

function place(result: RowResult, row: number, report: ChfReport, language: Language): PlacedResult {
  const messages = result.messages.map((message) => {
    const column = message.field === undefined ? undefined : report.columnOf(row, message.field);
    return { ...message, cell: cellAddress({ row, column }) };
  });
  const { status, details } = describeChfResult(result, language);
  return { row, ...result, messages, status, details: withAdvice(details, result, row, language) };
}

function withAdvice(details: readonly string[], result: RowResult, row: number, language: Language): readonly string[] {
  if (result.held === 'busy') return [TEXTS.heldByRun[language]];
  if (result.held === 'sheet') return [fill(TEXTS.heldBySheet, language, { row: String(row) })];
  if (result.held === 'file') {
    const byFile = result.waiting ? TEXTS.heldByWaitingFile : TEXTS.heldByFile;
    const params = { name: result.detail ?? '', row: String(row) };
    return [fill(result.elsewhere ? TEXTS.heldElsewhere : byFile, language, params)];
  }
  return result.outcome === 'refused' && result.earlier ? [...details, TEXTS.recheck[language]] : details;
}

function headOf(report: FileChfReport, language: Language): object {
  const { errors, warnings, omitted, lowered, reading, findings } = validationResult(report, language);
  return { sheet: report.sheet, skipped: report.skipped, errors, warnings, omitted, lowered, reading, findings };
}

function outline(body: Body, indent: string): Span[][] {
  return Object.entries(body).flatMap(([name, content]) =>
    typeof content === 'string'
      ? [[`${indent}${name}: ${content}`]]
      : [content].flat().flatMap((group) => [[indent + name], ...outline(group, `${indent}  `)]),
  );
}
