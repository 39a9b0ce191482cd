import * as z from 'zod/mini';
import { exportError } from '../export/errors';

const headSchema = z.object({ version: z.int() });

/** Opens JSON that we stored in a workbook. A newer or damaged text is refused, so that nobody overwrites it. */
export function openStored<Value>(
  what: 'SETTINGS' | 'JOURNAL',
  version: number,
  schema: z.ZodMiniType<Value>,
  text: string,
): Value {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    throw exportError(`${what}_DAMAGED`, {}, cause);
  }
  const head = headSchema.safeParse(json);
  if (head.success && head.data.version > version) throw exportError(`${what}_NEWER`, head.data);
  const stored = schema.safeParse(json);
  if (head.data?.version !== version || !stored.success) throw exportError(`${what}_DAMAGED`);
  return stored.data;
}
