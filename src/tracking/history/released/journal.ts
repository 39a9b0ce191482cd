/** Reads the journal that releases 0.1 and 0.2 kept in a workbook, as facts. Nothing writes it any more. */
import * as z from 'zod/mini';
import { timeOfStamp } from '../../../base/calendar';
import { eachInSteps, type Steps } from '../../../base/steps';
import { withoutUndefined } from '../../../base/without-undefined';
import { CHANNELS } from '../../../export/file-name';
import type { Attempt } from '../../attempt';
import { readAttempt, type Shared } from '../../attempt-text';
import { isOmegasWord } from '../../claims';
import { historyError } from '../errors';
import { factOfAttempt, sourceSchema, type Fact } from '../facts';
import { fileStates } from '../files';
import type { PartContent } from '../stores';

export const entrySchema = z.object({
  name: z.string(),
  stamp: z.string().check(z.regex(/^\d{16}$/)),
  time: z.number(),
  day: z.string().check(z.regex(/^\d{8}$/)),
  channel: z.enum(CHANNELS),
  requests: z.int().check(z.positive()),
  cutOffs: z.int(),
  state: z.enum(['exported', 'refused', 'accepted', 'neverSent']),
  /** When that state was learnt. Marks and ledgers of that release hold the same number, so it names a person's word. */
  learnt: z.number(),
  /** The state is a person's word, and not OMEGA's. */
  marked: z.optional(z.literal(true)),
  reference: z.optional(z.string()),
  quota: z.optional(z.int()),
  downloaded: z.optional(z.literal(true)),
  gateway: z.optional(z.enum(['offered', 'declined', 'queued', 'sent', 'unknown'])),
  sheetPrint: z.optional(z.string()),
  /** The `learnt` of the last state that a gateway was told. */
  declared: z.optional(z.number()),
  source: z.optional(sourceSchema),
});

export type Entry = Readonly<z.output<typeof entrySchema>>;

/** The exports of version 2, from one of its lists. */
export function readEntries(text: string): Entry[] {
  try {
    return z.array(entrySchema).parse(JSON.parse(text));
  } catch (cause) {
    throw historyError('JOURNAL_DAMAGED', {}, cause);
  }
}

/** @param lines The attempts of version 2, as text. Each leaves out what it shares with its export. */
export function* factsOfJournal(versions: readonly Entry[], lines: readonly string[]): Steps<PartContent> {
  // Co-authors may have left two versions of an export. That release kept OMEGA's acceptance, or else the later one.
  const isFinal = ({ state, marked }: Entry): number => Number(state === 'accepted' && !marked);
  const inTurn = [...versions].sort((a, b) => isFinal(a) - isFinal(b) || a.learnt - b.learnt);
  const entries = new Map(inTurn.map((entry) => [entry.stamp, entry]));
  const shared = new Map<string, Shared>(
    [...entries].map(([stamp, { time, day }]) => [stamp, { time, day, stage: 'new' }]),
  );
  const facts = [...entries.values()].flatMap(factsOfEntry);
  let isDamaged = false;
  yield* eachInSteps(lines, (text) => {
    const attempt = readAttempt(text, (stamp) => shared.get(stamp));
    if (!attempt) {
      // Its export is in a list that is damaged, or that a co-author had yet to send. It has left, for all we know.
      const alone = readAttempt(text, (stamp) => ({ time: timeOfStamp(stamp), day: stamp.slice(0, 8), stage: 'new' }));
      if (alone) facts.push(isOmegasWord(alone) ? factOfAttempt(alone) : bareLine(alone));
      else isDamaged = true;
      return;
    }
    const entry = attempt.service ? undefined : entries.get(attempt.stamp);
    // A line with no stage of its own has its export's. One that has is kept, unless a person's word gave it.
    const stage = attempt.stage === 'new' && attempt.blames && entry?.state === 'refused' ? 'refused' : attempt.stage;
    const saysMore = entry === undefined || isOmegasWord({ ...attempt, stage });
    if (saysMore) facts.push(factOfAttempt({ ...attempt, stage }));
    // No fact says that a file was queued, so its lines say what their rows' marks do, until a ledger answers.
    else if (entry.gateway === 'queued' && entry.state === 'exported')
      facts.push(factOfAttempt({ ...attempt, stage: 'exported', word: entry.learnt }));
    else facts.push(bareLine(attempt));
  });
  return { facts, problem: isDamaged ? historyError('JOURNAL_DAMAGED') : undefined };
}

function bareLine({ key, print, requested, stamp, line }: Attempt): Fact {
  return withoutUndefined({ kind: 'attempt', key, print, requested, stamp, line });
}

function factsOfEntry(entry: Entry): Fact[] {
  const { name, stamp, time, day, channel, requests, cutOffs, source, sheetPrint } = entry;
  const { state, learnt, marked, reference, quota, gateway } = entry;
  const byGateway = gateway === undefined ? undefined : true;
  const facts: Exclude<Fact, { kind: 'attempt' | 'status' }>[] = [
    { kind: 'file', name, stamp, time, day, channel, requests, cutOffs, source, sheetPrint, byGateway },
  ];
  if (entry.downloaded) facts.push({ kind: 'download', stamp });
  if (gateway === 'declined') facts.push({ kind: 'declined', stamp });
  if (gateway === 'sent' && !marked) facts.push({ kind: 'transfer', stamp });
  if (state === 'neverSent' || marked || (state === 'exported' && learnt !== time && !gateway)) {
    const says = state === 'refused' ? 'neverSent' : state;
    facts.push({ kind: 'word', stamp, id: learnt, says, replaces: [], reference });
  } else if (state !== 'exported') facts.push({ kind: 'report', stamp, name, verdict: state, reference, quota });
  if (entry.declared === learnt)
    facts.push({ kind: 'declared', stamp, digest: fileStates(facts).get(stamp)?.digest ?? '' });
  return facts.map(withoutUndefined);
}
