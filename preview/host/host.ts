/**
 * A stand-in for Excel, which answers Microsoft's own office.js. It needs neither Node nor a DOM.
 *
 *     const host = new Host(createWorkbook({ Requests: grid }), { locale: 'fr-FR' });
 *     installBridge(paneWindow, host.profile, host);   // before office.js loads in that window
 *
 *     host.user.type('E3', '0123');                    // a person's actions, with their events: user.ts
 *     host.subscribe((change) => redraw(change));      // every change, theirs or the add-in's
 *     cellOf(host.sheet(), 3, 5);                      // what a cell holds: cells.ts
 *     colouredCells(host.sheet());                     // { E3: '#FFC7CE' }: colours.ts
 *     host.conditions.editing = true;                  // limits and faults: `Conditions` in session.ts
 *     host.sheet().protected = true;                   // the rest is plain data: workbook.ts
 *
 * When the host lives in another process, give the bridge a `HostLink` that forwards `execute` and `connect`.
 * To reload the pane, install the bridge again on the same host.
 *
 * It has only the members that the add-in uses, and refuses the others. Its answers follow Microsoft's documentation
 * and public bug reports; they have never been compared with those of a real Excel.
 */
import { PANE_SERVICE } from './api/root';
import type { HostLink, Reply } from './bridge';
import { runRequest } from './requests';
import { Session, type Change, type Conditions, type HostEvent, type Profile } from './session';
import { sheetOf, User } from './user';
import type { Sheet, Workbook } from './workbook';

const DEFAULT_PROFILE: Profile = {
  locale: 'en-US',
  platform: 'windows',
  theme: 'light',
  apiLevel: '1.9',
  otherSets: {},
};

/** The statuses with which Excel turns a whole request away. */
const STATUS = { editing: 5004, requestTooLarge: 5103, responseTooLarge: 5104 };

const WRITE_FLAG = 1;
const DENIED = JSON.stringify({
  Error: { Code: 'AccessDenied', Message: 'The workbook is read-only.', HttpStatusCode: 403 },
});

export class Host implements HostLink {
  readonly profile: Profile;
  readonly conditions: Conditions = { editing: false, latencyMs: 0, payloadBytes: 5_000_000, cellsPerRead: 5_000_000 };
  readonly user: User;
  /** How many requests have come, answered or not. */
  syncs = 0;
  /** How many of them office.js flagged as writes. Before ExcelApi 1.20, each is reported to wipe the user's Ctrl+Z. */
  writes = 0;
  private readonly session: Session;

  constructor(
    readonly workbook: Workbook,
    profile: Partial<Profile> = {},
  ) {
    this.profile = { ...DEFAULT_PROFILE, ...profile };
    this.session = new Session(workbook, this.profile, this.conditions);
    this.user = new User(this.session);
  }

  /** False once the user has closed the pane, whose page then lives on in a shared runtime. */
  get paneShown(): boolean {
    return this.session.paneShown;
  }

  /** By id or by name; the active sheet by default. */
  sheet(key?: string): Sheet {
    return sheetOf(this.session, key);
  }

  /** Calls back straight after each change, until the returned function is called. */
  subscribe(listener: (change: Change) => void): () => void {
    this.session.changeListeners.add(listener);
    return () => void this.session.changeListeners.delete(listener);
  }

  connect(listener: (event: HostEvent) => void): void {
    this.session.eventListener = listener;
  }

  async execute(request: string, flags = 0): Promise<Reply> {
    const { conditions } = this;
    const isWrite = (flags & WRITE_FLAG) !== 0 && !request.includes(PANE_SERVICE);
    this.syncs++;
    if (isWrite) this.writes++;
    await new Promise((resolve) => setTimeout(resolve, conditions.latencyMs));
    if (conditions.beforeSync?.(request) === 'hang') return new Promise(() => {});
    if (conditions.editing) return { status: STATUS.editing };
    if (isWrite && this.workbook.readOnly) return { body: DENIED };
    if (exceeds(request, conditions.payloadBytes)) return { status: STATUS.requestTooLarge };
    const body = runRequest(this.session, request);
    return exceeds(body, conditions.payloadBytes) ? { status: STATUS.responseTooLarge } : { body };
  }
}

/** Whether a text takes more than so many bytes in UTF-8. */
function exceeds(text: string, limit: number): boolean {
  if (text.length * 3 <= limit) return false;
  let bytes = text.length;
  for (let index = 0; index < text.length && bytes <= limit; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0x7f) bytes += unit < 0x800 || (unit >= 0xd800 && unit <= 0xdfff) ? 1 : 2;
  }
  return bytes > limit;
}
