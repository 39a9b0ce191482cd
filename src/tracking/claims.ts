/** Who is believed. Every stage, of a file or of a request, comes from `strongest`, and no clock has a say in it. */
import * as z from 'zod/mini';
import { spellingOf } from '../base/spelling';
import type { Stage } from './stages';

const day = z.optional(z.string());

/** What the history keeps of an SDEM record: codes and dates. */
export const statusSchema = z.object({
  code: z.string(),
  /** Of the SDEM file: `AAAAMMJJHHMM`, and its sequence number. */
  published: z.string(),
  sequence: z.number(),
  changedOn: day,
  requestedFor: day,
  scheduledFor: day,
  doneOn: day,
  notDoneOn: day,
  reason: z.optional(z.string()),
});

export type KeptStatus = Readonly<z.output<typeof statusSchema>>;

/** What one source says of a file or a request. */
export interface Claim {
  readonly stage: Stage;
  /** The stage is not OMEGA's word, but a person's or a server's. A `refused` one then never reached OMEGA. */
  readonly unconfirmed?: boolean;
  /** The id of the person's word that gives the stage. It names that word, and orders nothing. */
  readonly word?: number;
  /** The ids of the words that this person had seen. */
  readonly replaces?: readonly number[];
  readonly status?: KeptStatus;
}

/** The weakest first. Among people who did not know of each other's word, "it has left" wins. */
const RANKS = [
  'admissible',
  'file made',
  'end never heard',
  'person: never sent',
  'person: mark taken back',
  'person: accepted',
  'transfer ended',
  'OMEGA: refused',
  'OMEGA: accepted',
  'OMEGA: to be booked',
  'OMEGA: status',
] as const;

function sourceOf({ stage, unconfirmed, word, status }: Claim): (typeof RANKS)[number] {
  if (status) return 'OMEGA: status';
  if (stage === 'new') return 'admissible';
  if (stage === 'exported') return word === undefined ? 'file made' : 'person: mark taken back';
  if (stage === 'unknown') return 'end never heard';
  if (stage === 'sent') return 'transfer ended';
  if (stage === 'refused') return unconfirmed ? 'person: never sent' : 'OMEGA: refused';
  if (unconfirmed) return 'person: accepted';
  return stage === 'accepted' ? 'OMEGA: accepted' : 'OMEGA: to be booked';
}

/** Nobody can overrule such a claim but OMEGA. */
export function isOmegasWord(claim: Claim): boolean {
  return sourceOf(claim).startsWith('OMEGA');
}

/** By the date of the change, then by publication: a later file may repeat an older change. */
export function byChange(a: KeptStatus, b: KeptStatus): number {
  const order = ({ published, changedOn = published.slice(0, 8) }: KeptStatus): string => changedOn + published;
  return compareText(order(a), order(b)) || a.sequence - b.sequence;
}

/** Zero for two claims that say the same, on the same authority. */
export function byAuthority(a: Claim, b: Claim): number {
  if (a.status && b.status) return byChange(a.status, b.status) || compareText(a.status.code, b.status.code);
  return RANKS.indexOf(sourceOf(a)) - RANKS.indexOf(sourceOf(b));
}

/** The claims that no person has replaced, the strongest first. Their order as given does not count. */
export function byStrength<One extends Claim>(claims: readonly One[]): One[] {
  const replaced = new Set(claims.flatMap(({ replaces }) => replaces ?? []));
  return claims
    .filter(({ word }) => word === undefined || !replaced.has(word))
    .sort((a, b) => byAuthority(b, a) || compareText(spellingOf(a), spellingOf(b)));
}

/** OMEGA over a transfer, a transfer over a person, and a person over having heard nothing. */
export function strongest<One extends Claim>(claims: readonly One[]): One | undefined {
  return byStrength(claims)[0];
}

export function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}
