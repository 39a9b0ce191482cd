import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { cachedBuild } from '../../scripts/build/cache';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium', 'chromium-browser'];
const APPLICATIONS = {
  darwin: ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  ),
  win32: ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((variable) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((program) =>
      path.join(process.env[variable] ?? '', program),
    ),
  ),
};

/** The browser's own background traffic is not routed through Playwright: give it no name to look up. */
const OFFLINE = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-quic'];

/**
 * Recent versions draw their toolbar as web pages, even when headless, which doubles the cost of each test.
 * This switch replaces Playwright's own, so the second list repeats what matters of that.
 */
const TOOLBAR =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI';
const QUIET =
  'MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch,AimEnabled,HttpsUpgrades,PaintHolding,Translate';
const LIGHT = ['--disable-gpu', `--disable-features=${TOOLBAR},SpareRendererForSitePerProcess,${QUIET}`];

/**
 * An installed Chrome, Edge or Chromium, else the Linux Chromium that comes with the development packages.
 * DMAS_BROWSER chooses: the path of a browser, or `bundled`.
 */
export async function launchChromium() {
  return chromium.launch(await launchOptions());
}

/** The same browser, on a profile in that folder. Other profiles keep their IndexedDB in memory, and this one on disk. */
export async function launchProfile(folder, options) {
  return chromium.launchPersistentContext(folder, { ...(await launchOptions()), ...options });
}

async function launchOptions() {
  const choice = process.env.DMAS_BROWSER || installed() || 'bundled';
  const program = choice === 'bundled' ? await bundled() : { executablePath: choice };
  return { ...program, args: [...OFFLINE, ...LIGHT] };
}

function installed() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  return [...(APPLICATIONS[process.platform] ?? []), ...onPath].find((file) => existsSync(file));
}

async function bundled() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The browser tests need Chrome, Edge or Chromium: install one, or set DMAS_BROWSER to its path.');
  }
  const folder = await cachedBuild('chromium');
  const libraries = { LD_LIBRARY_PATH: path.join(folder, 'al2023/lib'), FONTCONFIG_PATH: path.join(folder, 'fonts') };
  return { executablePath: path.join(folder, 'chromium'), env: { ...process.env, ...libraries } };
}
