// Unpacks the Chromium of @sparticuz/chromium into a folder, with the libraries and fonts that a bare machine lacks.
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { runScript } from '../run-script';

const FONTS = '<fontconfig><dir prefix="relative">.</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';

runScript(async () => {
  const out = path.resolve(process.argv[2] ?? '');
  await mkdir(out);
  // The package unpacks into the temporary folder, and adds the libraries only when it believes it is on Lambda.
  Object.assign(process.env, { TMPDIR: out, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' });
  const { default: chromium } = await import('@sparticuz/chromium');
  await chromium.executablePath();
  await writeFile(path.join(out, 'fonts/fonts.conf'), FONTS);
});
