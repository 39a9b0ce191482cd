import { showDate, toIsoDay } from '../../base/calendar';
import { wording } from '../../base/wording';
import { DEPOSIT_FOLDER, type ExportFile } from '../../export/build-export';
import type { Selection } from '../../library/select-rows';
import type { LeftOutRow } from '../../library/types';
import { describeFreeText, freeTextColumns } from '../../sheet/preset/what-leaves';
import { describeHold } from '../../tracking/rows/describe-row';
import { rowsThat } from '../../tracking/rows/track-sheet';
import type { Context } from '../context';
import { printReport, printReportJson } from './report';

interface Written extends Selection {
  readonly sheet?: string;
  readonly files: readonly (ExportFile & { readonly path: string })[];
  readonly nextBatch: string;
}

const TEXTS = wording({
  refused: { fr: 'Rien n’a été écrit.', en: 'Nothing was written.' },
  nothing: { fr: 'Il n’y a rien à exporter.', en: 'There is nothing to export.' },
  notDue: {
    fr: 'Des lignes sont déjà exportées, envoyées ou retenues. Ajoutez --only-new pour les laisser de côté, ou --resend et leurs numéros pour les envoyer quand même.',
    en: 'Some rows were exported or sent before, or are held. Add --only-new to leave them out, or --resend and their numbers to send them all the same.',
  },
  held: { fr: 'Ligne {row} retenue. {why}', en: 'Row {row} is held. {why}' },
  leftOut: {
    fr: 'Lignes laissées de côté. Déjà exportées ou envoyées : {stays}. Retenues : {held}. En erreur : {invalid}.',
    en: 'Rows left out. Exported or sent before: {stays}. Held: {held}. With an error: {invalid}.',
  },
  offer: {
    fr: 'Ajoutez --split pour répartir les demandes. Fichiers nécessaires : {files}.',
    en: 'Add --split to spread the requests out. Files needed: {files}.',
  },
  requests: { fr: '  Demandes : {requests}.', en: '  Requests: {requests}.' },
  day: { fr: ' À déposer le {day}.', en: ' To be deposited on {day}.' },
  daily: {
    fr: 'Le quota est journalier : déposez chaque fichier le jour indiqué, pas avant.',
    en: 'The quota is daily: deposit each file on its day, and no sooner.',
  },
  ftp: {
    fr: 'À déposer dans {folder} sur le serveur FTP d’OMEGA, par exemple avec « dmas send ». Lot suivant : {nextBatch}.',
    en: 'Deposit in {folder} on OMEGA’s FTP server, for instance with “dmas send”. Next batch: {nextBatch}.',
  },
  portal: {
    fr: 'À charger sur le portail OMEGA. Lot suivant : {nextBatch}.',
    en: 'Upload on the OMEGA portal. Next batch: {nextBatch}.',
  },
});

export function printExport(written: Written, json: boolean, context: Context): void {
  const { sheet, files, nextBatch, leftOut, leaving, offer, hasRowsNotDue } = written;
  const { stderr, text } = context;
  const report = { ...written.report, sheet };
  const plain = files.map(({ name, path, requests, day }) => ({
    name,
    path,
    requests: requests.length,
    day: toIsoDay(day),
  }));
  if (json) printReportJson(report, context, { files: plain, nextBatch, leftOut });
  else printReport(report, context);
  if (leaving && !json) printFiles(written, context);
  if (leaving) return;
  stderr.line({ text: text(TEXTS.refused), style: 'error' });
  if (hasRowsNotDue) stderr.line(text(TEXTS.notDue));
  if (offer !== undefined) stderr.line(text(TEXTS.offer, { files: offer.length }));
}

function printFiles(
  { files, nextBatch, leftOut, tracked, leaving }: Written,
  { stdout, text, language }: Context,
): void {
  const held = tracked
    ? rowsThat('held', tracked).map((row) => [row, describeHold(row, tracked, language)] as const)
    : [];
  for (const [row, why] of held) {
    stdout.line({ text: text(TEXTS.held, { row: String(row.request.row), why }), style: 'warning' });
  }
  const count = (reason: LeftOutRow['reason']): number => leftOut.filter((row) => row.reason === reason).length;
  if (leftOut.length > 0)
    stdout.line(text(TEXTS.leftOut, { stays: count('stays'), held: count('held'), invalid: count('invalid') }));
  const [first] = files;
  if (first === undefined) return stdout.line(text(TEXTS.nothing));

  const free = leaving ? freeTextColumns(leaving) : [];
  if (free.length > 0) stdout.line({ text: describeFreeText(free, language), style: 'warning' });
  const severalDays = new Set(files.map(({ day }) => day)).size > 1;
  for (const { path, requests, day } of files) {
    stdout.line({ text: path, style: 'strong' });
    stdout.line(
      text(TEXTS.requests, { requests: requests.length }),
      severalDays ? text(TEXTS.day, { day: showDate(day) }) : '',
    );
  }
  if (severalDays) stdout.line({ text: text(TEXTS.daily), style: 'warning' });
  stdout.line(text(TEXTS[first.channel], { folder: DEPOSIT_FOLDER, nextBatch }));
}
