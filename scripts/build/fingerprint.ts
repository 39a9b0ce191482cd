import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';

/** A short digest that changes when a file among `inputs` is added, removed, renamed or edited. */
export function fingerprint(root: string, inputs: readonly string[]): string {
  const hash = createHash('sha256');
  const add = (name: string): void => {
    const file = path.join(root, name);
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const entry of readdirSync(file).sort()) add(`${name}/${entry}`);
    else if (stats) hash.update(`${name}\0${stats.size}\0`).update(readFileSync(file));
  };
  inputs.forEach(add);
  return hash.digest('hex').slice(0, 16);
}
