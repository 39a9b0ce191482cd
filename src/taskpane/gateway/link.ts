/** What the pane knows of the gateway that serves it. This is all of the folder that a pane with none runs. */
import type { DepositView } from '../../protocol/deposits';
import { GATEWAY_META } from '../../protocol/page';
import { hasRole } from '../../protocol/roles';
import type { AnswerOf } from '../../protocol/routes';
import type { Attempt } from '../../tracking/attempt';
import type { ExportPlan } from '../export/plan';
import type { Pane } from '../state/pane';
import type { Imported, PaneState } from '../state/state';

export type Linked = Pick<Pane, 'store' | 'host'>;

/** The gateway's last word on a file, and since when it has had that stage. With no `view`, it has no such file. */
export interface Heard {
  readonly view?: DepositView;
  readonly since: number;
}

export interface GatewayLink {
  readonly environment: string;
  /** `keyRefused`: signed out by the gateway, not by the user. */
  readonly status: 'connecting' | 'ready' | 'down' | 'signedOut' | 'keyRefused';
  /** With the day whose quota it gives. */
  readonly me?: AnswerOf<'me'> & { readonly day: string };
  /** How many things an administrator has to settle. */
  readonly toSettle?: number;

  /** What the ledger has said since a sheet was last read. `blind`: it could not be asked about every point. */
  readonly asked?: { readonly points: ReadonlySet<string>; readonly attempts: readonly Attempt[] };
  readonly blind?: boolean;

  /** Both by file name. */
  readonly heard: Readonly<Record<string, Heard>>;
  readonly refusals: Readonly<Record<string, Imported>>;
  /** The sheets whose rows lack an answer that the journal has. */
  readonly unwritten: readonly string[];
  /** While the state's `sheetEdits` are still these, answers may be written unasked. */
  readonly quietEdits?: PaneState['sheetEdits'];
  /** The sheet that was last sent from since the pane opened. */
  readonly sentFrom?: string;

  readonly chf?: {
    readonly serial: number;
    readonly goal: ChfGoal;
    readonly sheetId: string;
    readonly plan: ExportPlan;
  };
}

export type ChfGoal = 'check' | 'create';

/** Undefined unless a gateway served this page. */
export function linkOfPage({ sheetEdits }: PaneState): GatewayLink | undefined {
  const environment = document.querySelector<HTMLMetaElement>(`meta[name="${GATEWAY_META}"]`)?.content;
  if (environment === undefined) return undefined;
  return { environment, status: 'connecting', heard: {}, refusals: {}, unwritten: [], quietEdits: sheetEdits };
}

/** Does nothing in a pane that has no gateway. */
export function changeLink(
  { store }: Pick<Pane, 'store'>,
  changes: Partial<GatewayLink> | ((link: GatewayLink) => Partial<GatewayLink>),
): void {
  const link = store.get().gateway;
  if (link) store.set({ gateway: { ...link, ...(typeof changes === 'function' ? changes(link) : changes) } });
}

/** Whether this user may send by a channel, through a gateway that has it. */
export function maySend({ gateway }: PaneState, channel: 'ftp' | 'chf' = 'ftp'): boolean {
  return gateway?.me !== undefined && gateway.me[channel] && hasRole(gateway.me.role, 'sender');
}
