/** Refusals that name lines. They quote no cell. */
import { showDate } from '../base/calendar';
import { DmasError } from '../base/error';
import { localise, someOf, wording, type Localised } from '../base/wording';
import type { Line } from '../omega/ftp/objections';
import { CODES } from '../validation/guide/codes';
import type { Report } from '../validation/report';
import type { CallError } from './call-error';
import { callError } from './errors';

export const { commandLine } = wording({ commandLine: { fr: 'la ligne de commande', en: 'the command line' } });

const CAUSES = wording({
  exported: {
    fr: 'La même demande a été exportée le {date}, par {sender}.',
    en: 'The same request was exported on {date}, by {sender}.',
  },
  queued: {
    fr: 'La même demande a été mise en attente d’envoi le {date}, par {sender}.',
    en: 'The same request was queued on {date}, by {sender}.',
  },
  unknown: {
    fr: 'La même demande a peut-être été envoyée le {date}, par {sender}.',
    en: 'The same request may have been sent on {date}, by {sender}.',
  },
  sent: {
    fr: 'La même demande a été envoyée le {date}, par {sender}.',
    en: 'The same request was sent on {date}, by {sender}.',
  },
  elsewhere: {
    fr: 'OMEGA avait déjà la même demande le {date}, faite sur le portail ou ailleurs.',
    en: 'OMEGA already had the same request on {date}, made on the portal or elsewhere.',
  },
  twin: { fr: 'La même demande est déjà à la ligne {line}.', en: 'The same request is already on line {line}.' },
});

/** For a check that found errors. */
export function faultyRows({ errors, findings }: Report): CallError {
  const lines = findings
    .filter(({ severity }) => severity === 'error')
    .map(({ code, row, field, column }) => ({ code, row, field, column, why: CODES[code].meaning }));
  return callError('ROWS_REFUSED', { count: errors }).withLines(lines);
}

/** For the lines of a file that the ledger holds back: at least one. */
export function repeatedLines(held: readonly Line[]): CallError {
  const lines = held.map((line) => ({
    code: line.cause ? 'CTRL_ALREADY_EXPORTED' : 'CTRL_DUPLICATE',
    row: line.row,
    why: whyHeld(line),
  }));
  const params = { count: lines.length, lines: someOf(lines.map(({ row }) => row)), why: lines[0]?.why ?? '' };
  return callError('SEND_TAKEN', params).withLines(lines);
}

function whyHeld({ cause, twin }: Line): Localised {
  if (cause === undefined) return localise(CAUSES.twin, { line: String(twin?.row) });
  const params = { date: showDate(cause.day), sender: cause.sender ?? commandLine };
  if (cause.elsewhere) return localise(CAUSES.elsewhere, params);
  if (cause.queued) return localise(CAUSES.queued, params);
  const { stage } = cause;
  return localise(CAUSES[stage === 'exported' || stage === 'unknown' ? stage : 'sent'], params);
}

/** Replaces the error of a file or grid that cannot be read, since its message might quote a cell. */
export function asUnreadable(error: unknown): never {
  throw error instanceof DmasError ? callError('ROWS_UNREADABLE', {}, error) : error;
}
