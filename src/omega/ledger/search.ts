/** Finds one page of requests in the listing. What is typed is only ever bound as a value. */
import { addDays, timeOfStamp } from '../../base/calendar';
import type { SearchAnswer, SearchQuery } from '../../protocol/requests';
import { pointKey } from '../../tracking/request-key';
import { pceIn, wordsIn } from '../../tracking/search-text';
import type { Ledger } from './database';
import { describeListed } from './found-requests';
import { plainNumber, withListing } from './listing';

const PAGE_SIZE = 50;
const SHORTEST_BEGINNING = 3;
/** Enough to tell a rare word from a common one. */
const MOST_COUNTED = 500;

/** A piece of SQL, and the values that it binds. */
type Sql = readonly [text: string, ...values: (string | number)[]];

interface Position {
  readonly id: string;
  readonly attempt?: number | undefined;
  readonly time: number;
  readonly line: number;
}

/** How a page is read: from which index, and in that index's own order. */
interface Plan {
  readonly from: string;
  readonly conditions: readonly Sql[];
  /** Set when it goes by the order in which requests were entered, and not by their time. */
  readonly byEntry?: string;
}

/** Newest first. */
export function searchRequests(ledger: Ledger, query: SearchQuery, signal?: AbortSignal): Promise<SearchAnswer> {
  const search = (): SearchAnswer => {
    const { text = '', limit = PAGE_SIZE } = query;
    const found = readPage(ledger, planFor(ledger, query), query, limit + 1);
    const page = found.slice(0, limit);
    const last = found.length > limit ? page.at(-1) : undefined;
    return {
      requests: describeListed(
        ledger,
        page.map(({ id }) => id),
        pceIn(text),
      ),
      next: last && [last.time, last.line, last.attempt ?? 0, last.id].join(':'),
      freshness: { asOf: new Date().toISOString(), statusesPublished: ledger.note('statusesPublished') },
    };
  };
  return withListing(ledger, search, signal);
}

function readPage(ledger: Ledger, { from, conditions, byEntry }: Plan, query: SearchQuery, limit: number): Position[] {
  const order = byEntry ? [byEntry, 'l.id'] : ['l.time', 'l.line', 'l.id'];
  const all = [...conditions, ...filtersOf(query)];
  if (query.after !== undefined) {
    const [time, line, attempt, ...id] = query.after.split(':');
    const position = [...(byEntry ? [attempt] : [time, line]).map(Number), id.join(':')];
    all.push([`${order[0]} <= ?`, position[0] as number]);
    all.push([`(${order.join()}) < (${order.map(() => '?').join()})`, ...position]);
  }
  const [where, ...values] = joined(all, 'AND');
  return ledger.all<Position>(
    `SELECT l.id, l.attempt, l.time, l.line FROM ${from} WHERE ${where}
     ORDER BY ${order.map((column) => `${column} DESC`).join()} LIMIT ?`,
    ...[...values, limit],
  );
}

function filtersOf({ attention, type, stage, by, from, to }: SearchQuery): Sql[] {
  const startOf = (day: string, later: number): number =>
    timeOfStamp(addDays(day.replaceAll('-', ''), later).padEnd(16, '0'));
  const filters: Sql[] = [];
  if (attention) filters.push(['l.attention IS NOT NULL']);
  if (type) filters.push(['l.type = ?', type]);
  if (stage) filters.push(['l.stage = ?', stage]);
  if (by) filters.push(['l.sender = ? COLLATE NOCASE', by]);
  if (from) filters.push(['l.time >= ?', startOf(from, 0)]);
  if (to) filters.push(['l.time < ?', startOf(to, 1)]);
  return filters;
}

function planFor(ledger: Ledger, { text = '', attention }: SearchQuery): Plan {
  if (text.trim() === '') {
    return { from: `listing l INDEXED BY ${attention ? 'listing_by_attention' : 'listing_by_time'}`, conditions: [] };
  }
  const pce = pceIn(text);
  const number = plainNumber(text);
  const byWords = planForWords(ledger, pce ? [pce.toLowerCase()] : wordsIn(text));
  const isNumber = ledger.all('SELECT 1 FROM listing WHERE number = ? LIMIT 1', number).length > 0;
  if (pce === undefined && !isNumber) return byWords;

  // The same text may also be another request's reference.
  const [where, ...values] = joined(byWords.conditions, 'AND');
  const selects: Sql[] = [
    ['SELECT id FROM listing WHERE number = ?', number],
    [`SELECT l.id FROM ${byWords.from} WHERE ${where}`, ...values],
  ];
  if (pce) selects.push(['SELECT id FROM listing WHERE id > ? AND id < ?', pointKey(pce), `${pointKey(pce)}~`]);
  const [ids, ...bound] = joined(selects, 'UNION');
  return { from: 'listing l', conditions: [[`l.id IN (${ids})`, ...bound]] };
}

/** Every word must match: whole or, if no request has it whole, as the beginning of a word. The rarest leads. */
function planForWords(ledger: Ledger, typed: readonly string[]): Plan {
  const sql = `SELECT count(*) AS count FROM (SELECT 1 FROM terms WHERE term = ? LIMIT ${MOST_COUNTED})`;
  const counted = (word: string): { word: string; count: number } => ({
    word,
    count: ledger.all<{ count: number }>(sql, word)[0]?.count ?? 0,
  });
  const words = typed.map(counted).sort((a, b) => a.count - b.count);
  const partial = words.filter(({ count }) => count === 0).map(({ word }) => word);
  // "Le Gall" for a name that was sent as "Legall".
  if (partial.length > 0 && typed.length > 1 && counted(typed.join('')).count > 0) {
    return planForWords(ledger, [typed.join('')]);
  }
  if (typed.length === 0 || partial.some(({ length }) => length < SHORTEST_BEGINNING)) {
    return { from: 'listing l', conditions: [['FALSE']] };
  }
  const [rarest, ...others] = words.slice(partial.length).map(({ word }) => word);
  const beginnings = partial.map((word): Sql => [
    `${rarest ? '+' : ''}l.attempt IN (SELECT attempt FROM terms WHERE term > ? AND term < ?)`,
    ...[word, `${word}\u{10ffff}`],
  ]);
  if (rarest === undefined) return { from: 'listing l', conditions: beginnings, byEntry: 'l.attempt' };
  const hasOthers = `NOT EXISTS (SELECT 1 FROM json_each(?)
    WHERE NOT EXISTS (SELECT 1 FROM terms WHERE term = value AND attempt = t.attempt))`;
  return {
    from: 'terms t CROSS JOIN listing l ON l.attempt = t.attempt',
    conditions: [['t.term = ?', rarest], [hasOthers, JSON.stringify(others)], ...beginnings],
    byEntry: 't.attempt',
  };
}

function joined(pieces: readonly Sql[], operator: 'AND' | 'UNION'): Sql {
  return [pieces.map(([text]) => text).join(` ${operator} `) || 'TRUE', ...pieces.flatMap(([, ...values]) => values)];
}
