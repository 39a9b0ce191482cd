import { languageOf, type Language } from '../../base/wording';
import { associateCommands } from './ribbon';

export type Platform = 'windows' | 'mac' | 'web' | 'ipad' | 'other';

export interface ExcelHost {
  readonly status: 'ready';
  readonly language: Language;
  readonly platform: Platform;
  /** False where a download may fail without a word, so that the pane must show a second route. */
  readonly canDownload: boolean;
  /** For diagnostics: Excel's build, and the highest ExcelApi set that it supports. */
  readonly version: string;
  readonly apiLevel: string;
  /** To put before each key of browser storage. */
  readonly partitionKey?: string;
}

export interface NoExcel {
  /** `notLoaded`: office.js is missing or never got ready. `tooOld`: this Excel lacks ExcelApi 1.9. */
  readonly status: 'notLoaded' | 'outsideExcel' | 'tooOld';
  readonly language: Language;
}

const PLATFORMS: Readonly<Record<string, Platform>> = { PC: 'windows', Mac: 'mac', OfficeOnline: 'web', iOS: 'ipad' };

export function supports(apiLevel: string): boolean {
  return Office.context.requirements.isSetSupported('ExcelApi', apiLevel);
}

/** Waits for office.js and says where the page stands. It always resolves; call nothing else unless it is `ready`. */
export async function startExcel(timeoutMs = 15_000): Promise<ExcelHost | NoExcel> {
  const browserLanguage = languageOf(navigator.language);
  const info = await whenReady(timeoutMs);
  if (info === undefined) return { status: 'notLoaded', language: browserLanguage };
  if (String(info.host) !== 'Excel') return { status: 'outsideExcel', language: browserLanguage };

  const language = languageOf(Office.context.displayLanguage);
  if (!supports('1.9')) return { status: 'tooOld', language };
  let minor = 9;
  while (minor < 99 && supports(`1.${minor + 1}`)) minor++;
  const platform = PLATFORMS[String(info.platform)] ?? 'other';
  return {
    status: 'ready',
    language,
    platform,
    canDownload: platform === 'windows' || platform === 'web',
    version: Office.context.diagnostics.version,
    apiLevel: `1.${minor}`,
    partitionKey: Office.context.partitionKey,
  };
}

/** `Office.onReady` never settles when the library's further files are blocked. */
function whenReady(timeoutMs: number): Promise<{ host: Office.HostType; platform: Office.PlatformType } | undefined> {
  return new Promise((resolve) => {
    if (typeof Office === 'undefined' || typeof Office.onReady !== 'function') return resolve(undefined);
    associateCommands();
    const timer = setTimeout(resolve, timeoutMs, undefined);
    void Office.onReady((info) => {
      clearTimeout(timer);
      resolve(info);
    });
  });
}
