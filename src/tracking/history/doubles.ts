/** Two live files that share a request: depositing both would make it twice. */
import { groupBy } from '../../base/groups';
import type { Job } from '../../base/job';
import type { Attempt } from '../attempt';
import { isLive } from '../life-cycle';
import type { TrackedFile } from './files';
import type { History } from './history';

/** Another file, or a call to the web service, that has some of the same requests. */
export interface Double {
  /** Absent for a call, and for a file that only marks or SDEM records tell of. */
  readonly name?: string;
  readonly day: string;
  readonly requests: number;
  /** OMEGA has it for certain. */
  readonly isAccepted: boolean;
  /** The user ticked those rows, knowing of the earlier of the two. */
  readonly isMeant: boolean;
}

/** A file's own attempts, and what doubles them. */
export async function lookInto(
  history: History,
  file: TrackedFile,
  today: string,
  job?: Job,
): Promise<{ lines: Attempt[]; doubles: Double[] }> {
  const attempts = await history.attemptsOn(await history.pointsIn([file.stamp], job), job);
  const lines = attempts.filter(({ stamp, service }) => stamp === file.stamp && !service);
  const keys = new Set(lines.filter((line) => isLive(line, today)).map(({ key }) => key));
  const others = attempts.filter((one) => one.stamp !== file.stamp && keys.has(one.key) && isLive(one, today));
  const doubles = [...groupBy(others, ({ stamp }) => stamp)].map(([stamp, some]) => ({
    name: some[0]?.file,
    day: some[0]?.day ?? today,
    requests: new Set(some.map(({ key }) => key)).size,
    isAccepted: some.some(({ stage }) => stage !== 'exported' && stage !== 'sent' && stage !== 'unknown'),
    isMeant: [file, ...history.view().files.filter((other) => other.stamp === stamp)].some(({ repeats }) =>
      repeats?.some((one) => one === stamp || one === file.stamp),
    ),
  }));
  return { lines, doubles };
}
