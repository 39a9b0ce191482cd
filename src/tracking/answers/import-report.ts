/** A CRKO or a CROK, onto the journal and the rows. */
import { positionsBy } from '../../base/groups';
import { eachInSteps, phase, type Steps } from '../../base/steps';
import { fill, wording } from '../../base/wording';
import type { Acceptance, Refusal } from '../../replies/reply';
import { canMark, entryNamed, firstLine, withEntry, type Journal, type JournalEntry } from '../journal';
import { keyOfLine, linesOf } from '../journal-lines';
import { typeOfKey } from '../request-key';
import { matchRows } from './match-rows';
import type { Outcome } from './outcome';
import { place, type Incoming, type Placing } from './placing';

const WORDS = wording({
  accepted: { fr: 'Fichier accepté, référence {reference}', en: 'File accepted, reference {reference}' },
  blamed: { fr: 'Refusée par OMEGA', en: 'Refused by OMEGA' },
  blamedEdited: {
    fr: 'Refusée par OMEGA, avant la dernière modification de la ligne',
    en: 'Refused by OMEGA, before the row was last edited',
  },
  blameless: {
    fr: 'À renvoyer : fichier refusé, sans erreur sur cette ligne',
    en: 'To send again: the file was refused, with no error on this row',
  },
});

export function* importReport(
  report: Refusal | Acceptance,
  journal: Journal,
  placing: Placing,
  outcome: Outcome,
): Steps<Journal> {
  const entry = entryNamed(journal, report.file ?? '');
  outcome.verdict = entry ? verdictOn(report, entry) : 'unknownExport';
  if (!entry || outcome.verdict !== 'imported') return journal;

  const isRefusal = report.kind === 'CRKO';
  const errors = isRefusal ? report.errors : [];
  const reference = isRefusal ? undefined : report.reference;
  if (!isRefusal && report.requests !== entry.requests) outcome.exported = entry.requests;
  const first = firstLine(entry);
  outcome.fileErrors = errors.filter(({ line = 0 }) => line < first || line >= first + entry.requests);
  const lines = linesOf(entry);
  const matches = yield* phase(matchRows(lines, placing.rows, isRefusal), 0, 0.4);
  const byLine = yield* phase(
    positionsBy(errors, ({ line }) => line?.toString()),
    0.4,
    0.5,
  );

  const placeAll = eachInSteps(matches, (match, index) => {
    const line = index + first;
    const found = (byLine.get(String(line)) ?? []).flatMap((position) => errors[position] ?? []);
    const blamed = found.map(({ field = 0, code }) => ({ field, code }));
    const edited = typeof match !== 'string' && match.exportedAs !== undefined;
    const words = !isRefusal ? 'accepted' : blamed.length === 0 ? 'blameless' : edited ? 'blamedEdited' : 'blamed';
    const incoming: Incoming = {
      kind: isRefusal ? 'refused' : 'accepted',
      status: '',
      request: keyOfLine(lines[index] ?? ''),
      sent: entry.stamp,
      // A file refused as a whole, for the quota say, can be deposited again and then refused for its records.
      published: isRefusal && report.analysed !== undefined ? '1' : '',
      summary: fill(WORDS[words], placing.language, { reference: reference ?? '' }),
      blamed,
    };
    const answer = [incoming.summary, ...blamed.map(({ code }) => code)].join(', ');
    place(placing, outcome, match, incoming, { line, type: typeOfKey(incoming.request), answer });
  });
  yield* phase(placeAll, 0.5, 1);

  const state = isRefusal ? 'refused' : 'accepted';
  if (entry.state === state && !entry.marked && entry.reference === reference) return journal;
  return withEntry(journal, { ...entry, state, reference, marked: undefined });
}

function verdictOn(report: Refusal | Acceptance, entry: JournalEntry): Outcome['verdict'] {
  if (report.kind === 'CROK') return 'imported';
  // A file deposited twice gets two reports. The refusal must not release requests that OMEGA holds.
  if (!canMark(entry)) return 'overtaken';
  const lastLine = entry.requests + 2 * (firstLine(entry) - 1);
  return report.errors.some(({ line = 0 }) => line > lastLine) ? 'mismatch' : 'imported';
}
