// The built pane, served by a real gateway that stands before the stand-in OMEGA.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { sitePages } from '../../src/gateway/http/pages';
import { KEY_ITEM, withGatewayMeta } from '../../src/protocol/page';
import { useTeam } from '../gateway/team';
import { closeAll, openPane, SITE } from './browser';
import { headerRow } from './requests';

/** Asks until the answer passes, leaving the processor to the browser in between. It fails with the last answer. */
export async function eventually(ask, passes) {
  for (const limit = performance.now() + 30_000; ; await setTimeout(25)) {
    const answer = await ask();
    if (passes(answer)) return answer;
    if (performance.now() > limit) throw new Error(`Still ${JSON.stringify(answer)}`);
  }
}

/** Gives each test `start(options)`: the team of `useTeam`, and `open(user, rows, options)` for a pane of theirs. */
export function useServedPane() {
  afterEach(closeAll);
  const startTeam = useTeam();
  const page = withGatewayMeta(readFileSync(join(SITE, 'taskpane.html'), 'utf8'), 'Recette');
  const pages = sitePages({ folder: SITE, page });

  return async (options = {}) => {
    const team = await startTeam({ pages, ...options });
    const open = ({ key }, rows, more = {}) =>
      openPane({
        origin: team.origin(),
        rows: [headerRow(), ...rows],
        viewport: { width: 350, height: 650 },
        initScript: key ? `localStorage.setItem('${KEY_ITEM}', '${key}')` : '',
        ...more,
      });
    return { ...team, open, restart: (origin) => team.start({ port: Number(new URL(origin).port) }) };
  };
}
