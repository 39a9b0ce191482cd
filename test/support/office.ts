// Boots Microsoft's office.js on the stand-in host. A test file that uses it needs `@jest-environment jsdom`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installBridge } from '../../preview/host/bridge';
import { Host } from '../../preview/host/host';
import { createWorkbook } from '../../preview/host/workbook';
import { OFFICE_JS_CDN, OFFICE_JS_FOLDER } from '../../preview/office-js';

let host;
let booted;
let deliver;

/** Loads office.js from the npm package, as the page would from the CDN. jsdom itself fetches nothing. */
export function loadOfficeJs({ blockFurtherFiles = false } = {}) {
  const run = (script) =>
    window.eval(readFileSync(join(OFFICE_JS_FOLDER, script.src.slice(OFFICE_JS_CDN.length)), 'utf8'));
  const loader = Object.assign(document.createElement('script'), { src: `${OFFICE_JS_CDN}office.js` });
  document.head.append(loader);
  const observer = new MutationObserver((records) => {
    for (const script of records.flatMap((record) => [...record.addedNodes])) {
      if (!script.src?.startsWith(OFFICE_JS_CDN)) continue;
      run(script);
      script.dispatchEvent(new Event('load'));
    }
  });
  if (!blockFurtherFiles) observer.observe(document.head, { childList: true });
  run(loader);
}

/**
 * Opens a workbook in a new stand-in Excel, and gives its `Host`. Takes a Grid, or a workbook from `createWorkbook`.
 * office.js starts once in a test file, so the first call's profile (language, platform, API level) holds for all.
 */
export async function openExcel(content = { rows: [] }, profile = {}) {
  const workbook = 'sheets' in content ? content : createWorkbook({ Requests: content });
  host = new Host(workbook, host?.profile ?? profile);
  host.connect((event) => deliver(event));
  booted ??= boot();
  await booted;
  host.syncs = host.writes = 0;
  return host;
}

/** Makes office.js talk to a host that `openExcel` gave earlier. */
export function returnTo(earlier) {
  host = earlier;
}

async function boot() {
  installBridge(window, host.profile, {
    execute: (request, flags) => host.execute(request, flags),
    connect: (listener) => (deliver = listener),
  });
  loadOfficeJs();
  await Office.onReady();
  await settle();
}

/** Waits until the events raised so far have reached their handlers. */
export async function settle() {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
}
