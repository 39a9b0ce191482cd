/** A new computer learns what has left from the exported files themselves. */
import { timeOfStamp } from '../../base/calendar';
import { defineErrors } from '../../base/error';
import { runSteps, type Job } from '../../base/job';
import { readName } from '../../export/check/check-name';
import { readDeposit } from '../../export/check/read-deposit';
import { fileNameFor } from '../../export/file-name';
import { decodeText } from '../../files/text';
import { isZip } from '../../files/zip';
import { layoutOf } from '../../validation/guide/layouts';
import { factsOfFile } from '../history/exports';
import type { Fact } from '../history/facts';

const depositError = defineErrors({
  DEPOSIT_NOT_LEARNT: {
    fr: 'Ce fichier n’est pas un export DMAS intact, et n’a pas été retenu. Pour savoir ce qui ne va pas, passez par Plus > Contrôler un ZIP.',
    en: 'This file is not a sound DMAS export, and was not remembered. To see what is wrong, use More > Check a ZIP.',
  },
});

/** What a browser adds to the name of a second download. */
const COPY_NUMBER = / ?\(\d+\)$/;

/** For a ZIP made for FTP, or a CSV made for the portal. Undefined if its name is not a deposit's. */
export async function factsOfDeposit(given: string, bytes: Uint8Array, job: Job = {}): Promise<Fact[] | undefined> {
  const parts = readName(`${given.replace(/\.(zip|csv)$/i, '').replace(COPY_NUMBER, '')}.zip`);
  if (!parts) return undefined;
  const channel = isZip(bytes) ? 'ftp' : 'portal';
  const name = fileNameFor(parts, channel);
  const requests =
    channel === 'ftp'
      ? (await readDeposit(name, bytes, job)).requests
      : decodeText(bytes)
          .split(/\r?\n/)
          .filter((line) => line !== '')
          .map((line, index) => ({
            row: index + 1,
            layout: layoutOf(parts.flux, line.split(';', 1)[0] ?? ''),
            values: line.split(';'),
          }));
  const first = channel === 'ftp' ? 2 : 1;
  const isSound = requests.every(
    ({ layout, values, row }, index) => layout.type && values.length === layout.size && row === first + index,
  );
  if (requests.length === 0 || !isSound) throw depositError('DEPOSIT_NOT_LEARNT');
  const { stamp } = parts;
  return runSteps(
    factsOfFile({ name, stamp, time: timeOfStamp(stamp), day: stamp.slice(0, 8), channel, requests }),
    job,
  );
}
