// npm run icons: draws the SVG files of assets/ at each size that the manifest names.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { launchChromium } from '../test/support/chromium';
import { ROOT } from './build/targets';
import { runScript } from './run-script';

const SIZES = { icon: [16, 32, 64, 80], validate: [16, 32, 80], export: [16, 32, 80], send: [16, 32, 80] };

runScript(async () => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    for (const [name, sizes] of Object.entries(SIZES)) {
      const svg = await readFile(path.join(ROOT, `assets/${name}.svg`), 'utf8');
      await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
      for (const size of sizes) {
        await page.setViewportSize({ width: size, height: size });
        await page.screenshot({ path: path.join(ROOT, `assets/${name}-${size}.png`), omitBackground: true });
      }
    }
  } finally {
    await browser.close();
  }
});
