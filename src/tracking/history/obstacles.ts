/** Why a file that was made earlier should not leave after all. */
import { parisToday } from '../../base/calendar';
import { defineErrors } from '../../base/error';
import type { Job } from '../../base/job';
import { lookInto, type Double } from './doubles';
import { fileNamed, type TrackedFile } from './files';
import type { History, HistoryView } from './history';
import type { TrackedSheet } from '../rows/track-sheet';
import { contentOf } from '../own-rows';
import { hasLeft } from '../stages';

const obstacleError = defineErrors({
  EXPORT_ANSWERED: {
    fr: 'Cet export a changé d’état entre-temps : il n’est plus à déposer.',
    en: 'This export’s state has changed in the meantime: it is no longer to be deposited.',
  },
  EXPORT_OVERTAKEN: {
    fr: 'Ne déposez pas ce fichier : certaines de ses demandes ont aussi été faites autrement. Marquez comme jamais envoyé celui des deux qui n’est pas parti.',
    en: 'Do not deposit this file: some of its requests were also made another way. Mark whichever of the two has not left as never sent.',
  },
});

export async function doublesOf(history: History, file: TrackedFile, job?: Job): Promise<Double[]> {
  return hasLeft(file) ? (await lookInto(history, file, parisToday(), job)).doubles : [];
}

/** Whether a check of its sheet shows that one of a waiting file's rows has been edited, struck through or deleted. */
export function hasLostRows(
  { stamp, stage, requests, source, struck = 0 }: TrackedFile,
  checked: { sheet: { id: string }; tracked: TrackedSheet; history: HistoryView } | undefined,
): boolean {
  // A check made before the export knows nothing of it.
  if (stage !== 'exported' || !checked?.history.inWorkbook.has(stamp) || checked.sheet.id !== source?.sheetId)
    return false;
  const unchanged = checked.tracked.rows.filter(({ own, candidate }) =>
    own.some((one) => one.stamp === stamp && contentOf(one) === contentOf(candidate)),
  );
  return unchanged.length < requests || unchanged.filter(({ candidate }) => candidate.struck).length > struck;
}

/** Throws why, unless a file still stands as it did and repeats no other. The history has just been refreshed. */
export async function requireStillDue(history: History, { name, stage }: TrackedFile): Promise<void> {
  const file = fileNamed(history.view().files, name);
  const doubles = file ? await doublesOf(history, file) : [];
  if (fileNamed(history.view().files, name)?.stage !== stage) throw obstacleError('EXPORT_ANSWERED');
  if (doubles.some(({ isMeant }) => !isMeant)) throw obstacleError('EXPORT_OVERTAKEN');
}
