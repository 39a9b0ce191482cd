/** The one place that chooses a history and the destinations, by whether a gateway served the page. */
import type { History } from '../../tracking/history/history';
import type { Pane } from '../kernel/pane';
import { environmentOfPage, link, maySend } from '../team/link';
import type { Destination, DestinationName } from '../workbook/destination';
import { offerDestinations, wire } from '../workbook/wiring';

export function wirePane(pane: Pane): void {
  const isServed = environmentOfPage() !== undefined;
  wire(pane, { openHistory: () => openHistory(pane, isServed), destination });
  // Until the gateway has answered, so that a quick click on the main button does not export a file in place of sending.
  if (isServed) offerDestinations(pane, ['send', 'ftp', 'portal']);
  link(pane).subscribe(() => {
    const state = link(pane).get();
    if (state.status === 'ready' && !state.me) return;
    const calls = maySend(state, 'chf') ? (['chfCheck', 'chfCreate'] as const) : [];
    offerDestinations(pane, maySend(state) ? ['send', 'ftp', 'portal', ...calls] : ['ftp', 'portal', ...calls]);
  });
}

async function openHistory(pane: Pane, isServed: boolean): Promise<History> {
  const [{ openFactStore }, Kind] = await Promise.all([
    import('../workbook/history'),
    isServed
      ? import('../team/team-history').then((code) => code.TeamHistory)
      : import('../../tracking/history/local-history').then((code) => code.LocalHistory),
  ]);
  return new Kind(openFactStore(pane), pane);
}

async function destination(name: DestinationName): Promise<Destination> {
  if (name === 'ftp' || name === 'portal') return (await import('../features/export/download')).download(name);
  if (name === 'send') return (await import('../team/send')).gatewayFtp;
  return (await import('../team/web-service')).webService(name === 'chfCheck' ? 'check' : 'create');
}
