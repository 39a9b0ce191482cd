/** What the team's ledger adds to a workbook's journal, each time that a sheet is checked. */
import { throwIfCancelled, type Job } from '../../../base/job';
import { MOST_POINTS } from '../../../protocol/attempts';
import type { Attempt } from '../../../tracking/attempt';
import { sharedBy, type ExportEntry } from '../../../tracking/journal/entries';
import type { Survey } from '../../../tracking/rows/track-sheet';
import { journalOf } from '../../flows/journal';
import type { Pane } from '../../state/pane';
import type { Source } from '../../state/state';
import { changeLink, type Linked } from '../link';
import { callGateway, greetGateway, shrugOff } from '../wire/call';
import { isUndeclared } from './declare';
import { askAboutFiles, takeNews } from './news';

/** How long a check waits for a sign of life, and how long once the gateway is known to be down. */
const GREETING_MS = { usual: 4_000, down: 1_500 };

/**
 * The ledger's attempts on a sheet's points. Just after a sheet has been read, it also notes in the journal what has
 * become of the workbook's files. A gateway that is down stops nothing: the pane is then `blind`.
 */
export async function consultLedger(
  reader: Pick<Pane, 'store' | 'host' | 'language'>,
  source: Source,
  survey: Survey,
  { signal }: Job,
): Promise<Attempt[]> {
  const { asked, blind, status } = reader.store.get().gateway ?? {};
  const points = [...survey.points].filter((point) => !asked?.points.has(point));
  const ask = async (): Promise<Attempt[]> => {
    if (asked) return attemptsOnPoints(reader, points, { signal });
    await greetGateway(reader, { signal, patienceMs: GREETING_MS[status === 'down' ? 'down' : 'usual'] });
    const files = askAboutFiles(reader, { signal }).catch(shrugOff);
    return (await Promise.all([attemptsOnPoints(reader, points, { signal }), files]))[0];
  };
  const found = asked && blind ? undefined : await ask().catch(shrugOff);
  throwIfCancelled({ signal });
  if (!asked) await takeNews(reader, source, survey);
  const attempts = [...(asked?.attempts ?? []), ...(found ?? [])];
  changeLink(reader, {
    asked: { points: new Set([...(asked?.points ?? []), ...points]), attempts },
    blind: found === undefined,
  });
  return besideJournal(attempts, journalOf(reader).entries);
}

async function attemptsOnPoints(pane: Linked, points: readonly string[], job: Job): Promise<Attempt[]> {
  const batches: Attempt[][] = [];
  for (let at = 0; at < points.length; at += MOST_POINTS) {
    const body = { points: points.slice(at, at + MOST_POINTS) };
    batches.push((await callGateway(pane, 'attempts', { ...job, body })).attempts);
  }
  return batches.flat();
}

/** Where the ledger and the journal both know a file, who knows better must not depend on two computers' clocks. */
export function besideJournal(attempts: readonly Attempt[], entries: readonly ExportEntry[]): Attempt[] {
  const byStamp = new Map(entries.map((entry) => [entry.stamp, { entry, shared: sharedBy(entry) }]));
  return attempts.map((attempt) => {
    const ours = attempt.status || attempt.service ? undefined : byStamp.get(attempt.stamp);
    if (!ours) return attempt;
    const { entry, shared } = ours;
    const { learnt } = entry;
    const hasReport = !entry.marked && (entry.state === 'accepted' || entry.state === 'refused');
    const isEcho = isUndeclared(entry) && attempt.stage !== 'sent' && attempt.stage !== 'unknown';
    const isBehind = attempt.stage === 'exported' && entry.state === 'exported';
    if (attempt.unconfirmed && (hasReport || isEcho || isBehind)) return { ...attempt, ...shared };
    const isSame = attempt.stage === shared.stage && (attempt.unconfirmed || !entry.marked);
    return isSame ? { ...attempt, ...shared } : { ...attempt, learnt: learnt + 1 };
  });
}
