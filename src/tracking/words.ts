/** What a person says of a file that gets no report, or none yet. */
import * as z from 'zod/mini';
import type { Claim } from './claims';

const id = z.int().check(z.gte(0));

export const wordSchema = z.object({
  /** Names this word. It is drawn at random, and orders nothing. */
  id,
  /** `exported` takes an earlier word back. */
  says: z.enum(['neverSent', 'accepted', 'exported']),
  /** The ids of all the words on that file which its author had seen. */
  replaces: z.array(id).check(z.maxLength(1_000)),
  /** Of an accepted file, as the portal shows it. It lets SDEM records find the file's lines. */
  reference: z.optional(z.string().check(z.maxLength(20))),
});

export type Word = Readonly<z.output<typeof wordSchema>>;

export function newWordId(): number {
  const [high = 0, low = 0] = crypto.getRandomValues(new Uint32Array(2));
  return (high % 256) * 2 ** 32 + low;
}

export function claimOfWord({ id: word, says, replaces, reference }: Word): Claim & { readonly reference?: string } {
  if (says === 'exported') return { stage: says, word, replaces };
  return { stage: says === 'neverSent' ? 'refused' : says, unconfirmed: true, word, replaces, reference };
}
