import * as z from 'zod/mini';
import type { DmasError } from './error';

/** A kind of JSON that we store, marked with its `version`. */
export interface StoredFormat<Value> {
  readonly schema: z.ZodMiniType<Value>;
  /** The first turns version 1 into version 2, and so on: the current version is one more than there are steps. */
  readonly migrations: readonly ((older: Record<string, unknown>) => Record<string, unknown>)[];
  readonly newer: (version: number) => DmasError;
  readonly damaged: (cause?: unknown) => DmasError;
}

const headSchema = z.looseObject({ version: z.int().check(z.positive()) });

export function versionOf({ migrations }: StoredFormat<unknown>): number {
  return migrations.length + 1;
}

/** Opens a stored text of any version up to ours. A newer or damaged one is refused, so that nobody overwrites it. */
export function openStored<Value>(format: StoredFormat<Value>, text: string): Value {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    throw format.damaged(cause);
  }
  const head = headSchema.safeParse(json).data;
  if (head === undefined) throw format.damaged();
  if (head.version > versionOf(format)) throw format.newer(head.version);
  const steps = format.migrations.slice(head.version - 1);
  const stored = format.schema.safeParse(steps.reduce<Record<string, unknown>>((older, step) => step(older), head));
  if (!stored.success) throw format.damaged(stored.error);
  return stored.data;
}
