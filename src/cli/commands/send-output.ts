import { replyResult } from '../../library/reply-result';
import { validationResult } from '../../library/validation-result';
import type { DepositState } from '../../omega/ftp/deposit-record';
import type { Verdict } from '../../omega/ftp/reports';
import type { CheckedFile } from '../../omega/ftp/send';
import type { Arrival } from '../../omega/ftp/upload';
import type { DmasError } from '../../base/error';
import type { Context } from '../context';
import { problemJson } from './delivery';
import { stateSpan } from './deposits-output';
import { printReply } from '../print/reply';
import { printReport } from '../print/report';

export interface SentFile extends CheckedFile {
  /** Undefined if it was not tried. */
  readonly arrival: Arrival | undefined;
  readonly verdict: Verdict | undefined;
}

const TEXTS = {
  confirmed: { fr: ' (taille confirmée)', en: ' (size confirmed)' },
  unconfirmed: {
    fr: ' (transfert terminé ; taille non confirmée, OMEGA l’a peut-être déjà pris)',
    en: ' (transfer completed; size not confirmed, OMEGA may have taken it already)',
  },
};

export function printSent(files: readonly SentFile[], context: Context): void {
  for (const file of files) {
    const { name, report, arrival, verdict } = file;
    const size = arrival?.state === 'delivered' && !verdict ? arrival.sizeConfirmed : undefined;
    const note = size === undefined ? '' : context.text(size ? TEXTS.confirmed : TEXTS.unconfirmed);
    context.stdout.line(`${name}  `, stateSpan(stateOf(file), context), note);
    if (report.findings.length > 0) printReport(report, context);
    if (verdict) printReply(verdict, context);
  }
}

export function printSentJson(files: readonly SentFile[], problems: readonly DmasError[], context: Context): void {
  const { language } = context;
  context.stdout.json({
    files: files.map((file) => ({
      name: file.name,
      state: stateOf(file),
      sizeConfirmed: file.arrival?.state === 'delivered' ? file.arrival.sizeConfirmed : undefined,
      ...validationResult(file.report, language),
      reply: file.verdict && replyResult(file.verdict, language),
    })),
    problems: problems.map((problem) => problemJson(problem, context)),
  });
}

function stateOf({ arrival, verdict }: SentFile): DepositState {
  if (verdict) return verdict.kind === 'CROK' ? 'accepted' : 'refused';
  return arrival?.state ?? 'not-sent';
}
