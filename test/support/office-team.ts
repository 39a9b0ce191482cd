/** A real gateway before the stand-in OMEGA, and a computer for each member of its team. */
import { teamHistoryOf } from '../../src/taskpane/team/team-history';
import { destinationOf } from '../../src/taskpane/workbook/wiring';
import { useTeam } from '../gateway/team';
import { Computer } from './desk';
import { headerRow } from './requests';

export const lostAnswer = () => Promise.reject(new TypeError('The connection was cut.'));

export function useOffice() {
  const startTeam = useTeam();
  return async (options) => {
    const team = await startTeam(options);
    const computerOf = (name) => new Computer({ origin: team.origin, key: team[name].key });
    return { ...team, computerOf, deskOf: (name, rows) => computerOf(name).open([headerRow(), ...rows]) };
  };
}

/** What the pane does by itself between flows. */
export function lookForNews(desk) {
  return desk.within(async () => (await teamHistoryOf(desk.pane)).catchUp());
}

/** The buttons Send this file and Give it up. */
export async function onCard(desk, made, action) {
  const { file } = await desk.card(made);
  return desk.run(async (run) => (await destinationOf(run, 'send'))[action](run, file));
}
