// npm run icons: draws assets/icon.svg at each size that the manifest names.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { launchChromium } from '../test/support/chromium';
import { ROOT } from './build/targets';
import { runScript } from './run-script';

const SIZES = [16, 32, 64, 80];

runScript(async () => {
  const svg = await readFile(path.join(ROOT, 'assets/icon.svg'), 'utf8');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
    for (const size of SIZES) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: path.join(ROOT, `assets/icon-${size}.png`), omitBackground: true });
    }
  } finally {
    await browser.close();
  }
});
