import type { HostEvent, Profile } from './session';

/** A response's body, or the status with which the whole request was turned away. */
export type Reply = { readonly body: string } | { readonly status: number };

/** All that the bridge needs of a host. Only plain data crosses it. */
export interface HostLink {
  /** `flags` are those that office.js sends beside the request. */
  execute(request: string, flags: number): Promise<Reply>;
  /** Takes the function to call with each event, in place of any earlier one. */
  connect(listener: (event: HostEvent) => void): void;
}

/** The corners of office.js that the bridge reaches into. */
interface OfficeWindow {
  OSF?: { _OfficeAppFactory: { getHostInfo(): { hostPlatform: string } } };
  OfficeExtension?: { CommonUtility: { _doApiNotSupportedCheck: boolean } };
  console: Pick<Console, 'error'>;
}

type Done = (result: { toArray(): unknown[] }) => void;

/**
 * Makes a window look like a pane of Excel for Windows, whose office.js talks to its host through `window.external`.
 * Other platforms get the same library under another name. Call it before office.js loads.
 * It uses nothing from outside its own body, so its source can be injected into a page.
 */
export function installBridge(window: object, profile: Profile, link: HostLink): void {
  const page = window as OfficeWindow;
  const [RICH_API_CALL, RICH_API_EVENT, EVENT_CATEGORY, INTERNAL_ERROR] = [93, 33, 65_536, 5001];
  const comArray = (items: unknown[]): { toArray(): unknown[] } => ({ toArray: () => items });
  const [background, foreground] = profile.theme === 'dark' ? [0x262626, 0xffffff] : [0xffffff, 0x000000];
  let handler: ((id: number, message: unknown) => void) | undefined;

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => 'stand-in',
    GetSolutionToken: () => '',
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => '16.0.0.0',
    GetAppUILocale: () => profile.locale,
    GetAppDataLocale: () => profile.locale,
    GetDocUrl: () => 'Workbook.xlsx',
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetInstanceId: () => String(Math.random()),
    GetSupportedMatrix: () => JSON.stringify({ ExcelApi: profile.apiLevel }),
    GetOfficeThemeInfo: () =>
      JSON.stringify({
        bodyBackgroundColor: background,
        bodyForegroundColor: foreground,
        controlBackgroundColor: background,
        controlForegroundColor: foreground,
      }),
    // The common API's settings are read at start-up. The add-in keeps its own in the workbook.
    GetSettings: () => ({ Read() {} }),
  };

  const external = {
    GetHostInfo: () => ['Excel', 'Win32', '16.01', profile.locale, '', '', 'disableLogging', '0'].join('$'),
    GetContext() {
      const platforms = { windows: 'win32', mac: 'mac', web: 'web', ipad: 'ios' };
      if (page.OSF) page.OSF._OfficeAppFactory.getHostInfo().hostPlatform = platforms[profile.platform];
      // As shipped, office.js lets through calls above the API level of its host.
      if (page.OfficeExtension) page.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      return context;
    },
    Execute(id: number, parameters: string[][], done: Done) {
      if (id !== RICH_API_CALL) return done(comArray([INTERNAL_ERROR]));
      link.execute(parameters[0]?.[4] ?? '', Number(parameters[0]?.[6])).then(
        (reply) => done(comArray('body' in reply ? [0, 200, [], reply.body] : [reply.status])),
        (error: unknown) => {
          page.console.error('The stand-in host failed.', error);
          done(comArray([INTERNAL_ERROR]));
        },
      );
    },
    RegisterEvent(id: number, _target: string, callback: typeof handler, done: Done) {
      if (id === RICH_API_EVENT) handler = callback;
      done(comArray([0]));
    },
    UnregisterEvent(id: number, _target: string, done: Done) {
      if (id === RICH_API_EVENT) handler = undefined;
      done(comArray([0]));
    },
  };

  Object.defineProperty(window, 'external', { value: external, configurable: true, writable: true });
  link.connect(({ type, args }) => {
    handler?.(
      RICH_API_EVENT,
      comArray([comArray([EVENT_CATEGORY, type, 'Workbook', JSON.stringify(args), '', false])]),
    );
  });
}
