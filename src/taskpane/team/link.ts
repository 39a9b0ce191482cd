/** What the pane knows of the gateway that serves it. This is all of the room that a pane with none runs. */
import { GATEWAY_META } from '../../protocol/page';
import { hasRole } from '../../protocol/roles';
import type { AnswerOf } from '../../protocol/routes';
import { defineSlice, type Slice, type SliceHolder } from '../kernel/store';

export interface Link {
  /** `keyRefused`: signed out by the gateway, not by the user. */
  readonly status: 'connecting' | 'ready' | 'down' | 'signedOut' | 'keyRefused';
  /** With the day whose quota it gives. */
  readonly me?: AnswerOf<'me'> & { readonly day: string };
  /** How many things an administrator has to settle. */
  readonly toSettle?: number;
}

const store = defineSlice<Link>({ status: 'connecting' });
export const link: Slice<Link> = store;

/** The name of OMEGA's environment. Undefined unless a gateway served this page. */
export function environmentOfPage(): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="${GATEWAY_META}"]`)?.content;
}

export function noteStatus(pane: SliceHolder, status: Link['status']): void {
  const isOut = status === 'signedOut' || status === 'keyRefused';
  if (status !== link(pane).get().status)
    store(pane).set({ status, ...(isOut && { me: undefined, toSettle: undefined }) });
}

export function noteUser(pane: SliceHolder, me: Link['me']): void {
  store(pane).set({ me });
}

export function noteOpenItems(pane: SliceHolder, toSettle: number): void {
  store(pane).set({ toSettle });
}

/** Whether this user may send by a channel, through a gateway that has it. */
export function maySend({ me }: Link, channel: 'ftp' | 'chf' = 'ftp'): boolean {
  return me !== undefined && me[channel] && hasRole(me.role, 'sender');
}
