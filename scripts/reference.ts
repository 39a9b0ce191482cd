import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './build/targets';
import { GENERATED_PAGES } from './reference/pages';

for (const [file, content] of Object.entries(GENERATED_PAGES)) writeFileSync(path.join(ROOT, file), content());
