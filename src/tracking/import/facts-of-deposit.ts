/** A new computer learns what has left from the exported files themselves. */
import { isDate, timeOfStamp } from '../../base/calendar';
import { defineErrors } from '../../base/error';
import { runSteps, type Job } from '../../base/job';
import { looksLikeHeader } from '../../export/check/check-envelope';
import { readName } from '../../export/check/check-name';
import { readDeposit } from '../../export/check/read-deposit';
import { END_MARK } from '../../export/envelope';
import { fileNameFor, stemOf, type Channel, type NameParts } from '../../export/file-name';
import { decodeText } from '../../files/text';
import { isZip } from '../../files/zip';
import { readSheet } from '../../sheet/read-sheet';
import { PCE_FORM } from '../../validation/cells/forms';
import { F } from '../../validation/guide/fields';
import { DISTINGUISHING_FIELD } from '../../validation/guide/same-request';
import { valueOf, type Request } from '../../validation/request';
import { factsOfFile } from '../history/exports';
import type { Fact } from '../history/facts';
import { firstLine } from '../history/files';

const depositError = defineErrors({
  DEPOSIT_NOT_LEARNT: {
    fr: 'Ce fichier n’est pas un export DMAS intact, et n’a pas été retenu. Pour savoir ce qui ne va pas, passez par Plus > Contrôler un ZIP.',
    en: 'This file is not a sound DMAS export, and was not remembered. To see what is wrong, use More > Check a ZIP.',
  },
  DEPOSIT_EMPTY: {
    fr: 'Ce fichier ne contient aucune demande, et n’a pas été retenu.',
    en: 'This file holds no request, and was not remembered.',
  },
  DEPOSIT_CUT_OFF: {
    fr: 'Ce fichier n’a pas été retenu : sa dernière ligne ne donne pas le nombre de ses demandes, et il en manque peut-être. Prenez le ZIP d’origine.',
    en: 'This file was not remembered: its last line does not give the number of its requests, so some may be missing. Use the original ZIP.',
  },
  DEPOSIT_LINE_UNCLEAR: {
    fr: 'Ce fichier n’a pas été retenu : la ligne {line} n’est plus celle d’un export (séparateurs « ; », nombre de champs, type, PCE ou date). Prenez le fichier d’origine, sans l’enregistrer dans Excel.',
    en: 'This file was not remembered: line {line} is no longer as it was exported (“;” separators, number of fields, type, PCE or date). Use the original file, without saving it in Excel.',
  },
});

/** What a browser adds to the name of a second download, and a file manager to that of a copy. */
const COPY = /(?: ?\(\d+\)| \d+|(?: -)? cop(?:y|ie))+$/i;

/**
 * For a ZIP made for FTP, the CSV that it holds, or a CSV made for the portal. Undefined if its name is not a deposit's.
 * @throws DmasError unless every line tells for certain which request it is: half a file must not pass for all of it.
 */
export async function factsOfDeposit(given: string, bytes: Uint8Array, job: Job = {}): Promise<Fact[] | undefined> {
  const parts = readName(`${stemOf(given).replace(COPY, '')}.zip`);
  if (!parts) return undefined;
  const { channel, lines } = isZip(bytes) ? await linesOfZip(parts, bytes, job) : linesOfCsv(bytes);
  if (lines.length === 0) throw depositError('DEPOSIT_EMPTY');

  // The sheet's reader puts back what a spreadsheet does to a CSV, such as the zero that starts a day.
  const { requests } = await runSteps(readSheet({ rows: lines }, { encoding: 'utf-8' }), job);
  const byRow = new Map(requests.map((request) => [request.row, request]));
  const unclear = lines.findIndex((fields, index) => !isClear(byRow.get(index + 1), fields));
  if (unclear >= 0) throw depositError('DEPOSIT_LINE_UNCLEAR', { line: String(unclear + firstLine({ channel })) });

  const { stamp } = parts;
  const name = fileNameFor(parts, channel);
  const file = { name, stamp, time: timeOfStamp(stamp), day: stamp.slice(0, 8), channel, requests };
  return runSteps(factsOfFile(file), job);
}

/** The fields of each request. */
interface Content {
  readonly channel: Channel;
  readonly lines: readonly (readonly string[])[];
}

async function linesOfZip(parts: NameParts, bytes: Uint8Array, job: Job): Promise<Content> {
  const { requests, findings } = await readDeposit(fileNameFor(parts, 'ftp'), bytes, job);
  if (findings.some(({ severity }) => severity === 'error')) throw depositError('DEPOSIT_NOT_LEARNT');
  return { channel: 'ftp', lines: requests.map(({ values }) => values) };
}

/** One with a header was made for FTP: Safari unpacks a ZIP as it saves it. */
function linesOfCsv(bytes: Uint8Array): Content {
  const texts = decodeText(bytes).split(/\r\n?|\n/);
  const lines = texts.filter((text) => /\w/.test(text)).map((text) => text.split(';'));
  if (!looksLikeHeader(lines[0] ?? [])) return { channel: 'portal', lines };
  const [, announced, , end] = lines.at(-1) ?? [];
  if (end?.trim() !== END_MARK || Number(announced) !== lines.length - 2) throw depositError('DEPOSIT_CUT_OFF');
  return { channel: 'ftp', lines: lines.slice(1, -1) };
}

/** Whether it has all its fields and no more, and a sound value in each of those that make its key. */
function isClear(request: Request | undefined, fields: readonly string[]): boolean {
  if (!request?.layout.type) return false;
  const { type, size } = request.layout;
  const telling = DISTINGUISHING_FIELD[type];
  const detail = telling ? valueOf(request, telling) : '';
  return (
    fields.length >= size &&
    fields.slice(size).every((field) => field.trim() === '') &&
    PCE_FORM.test(valueOf(request, F.pce)) &&
    (!telling || (telling === F.requestedDate ? isDate(detail) : /^\w+$/.test(detail)))
  );
}
