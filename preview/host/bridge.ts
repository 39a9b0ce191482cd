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
  const RICH_API_CALL = 93;
  const RICH_API_EVENT = 33;
  const EVENT_CATEGORY = 65_536;
  const INTERNAL_ERROR = 5001;
  const BUTTON_EVENT = 39;
  const BUTTON_DONE = 94;
  const ACTION_CATEGORY = 2;
  const ACTION_TYPE = 1000;
  const comArray = (items: unknown[]): { toArray(): unknown[] } => ({ toArray: () => items });
  const [background, foreground] = profile.theme === 'dark' ? [0x262626, 0xffffff] : [0xffffff, 0x000000];
  type Handler = (id: number, message: unknown) => void;
  const handlers = new Map<number, Handler>();
  // As in Excel, a click on the ribbon waits until the add-in has completed the one before.
  const clicks: string[] = [];
  const click = (): void => {
    if (clicks[0] !== undefined) handlers.get(BUTTON_EVENT)?.(BUTTON_EVENT, comArray(['click', clicks[0], '{}']));
  };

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
    GetSupportedMatrix: () => JSON.stringify({ ExcelApi: profile.apiLevel, ...profile.otherSets }),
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
      if (id === BUTTON_DONE) {
        clicks.shift();
        click();
        return done(comArray([0]));
      }
      if (id !== RICH_API_CALL) return done(comArray([INTERNAL_ERROR]));
      link.execute(parameters[0]?.[4] ?? '', Number(parameters[0]?.[6])).then(
        (reply) => done(comArray('body' in reply ? [0, 200, [], reply.body] : [reply.status])),
        (error: unknown) => {
          page.console.error('The stand-in host failed.', error);
          done(comArray([INTERNAL_ERROR]));
        },
      );
    },
    RegisterEvent(id: number, _target: string, callback: Handler, done: Done) {
      handlers.set(id, callback);
      done(comArray([0]));
      if (id === BUTTON_EVENT) click();
    },
    UnregisterEvent(id: number, _target: string, done: Done) {
      handlers.delete(id);
      done(comArray([0]));
    },
  };

  Object.defineProperty(window, 'external', { value: external, configurable: true, writable: true });
  const send = (category: number, type: number, message: unknown): void => {
    const entry = comArray([category, type, 'Workbook', JSON.stringify(message), '', false]);
    handlers.get(RICH_API_EVENT)?.(RICH_API_EVENT, comArray([entry]));
  };
  link.connect((event) => {
    if ('args' in event) send(EVENT_CATEGORY, event.type, event.args);
    else if (event.type === 'shortcut') send(ACTION_CATEGORY, ACTION_TYPE, [event.action]);
    else if (clicks.push(event.action) === 1) click();
  });
}
