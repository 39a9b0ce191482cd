import { DEPOSIT_FOLDER, type ExportFile } from '../../export/build-export';
import type { ExportCheck } from '../../export/check-export';
import { showDate, toIsoDay } from '../../base/calendar';
import type { FileReport } from '../files/check-file';
import type { Context } from '../context';
import { printReport, printReportJson } from '../print/report';

const TEXTS = {
  refused: { fr: 'Rien n’a été écrit.', en: 'Nothing was written.' },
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
};

export function printRefusal(
  { report, offer }: ExportCheck<FileReport>,
  { batch, json }: { batch: string; json: boolean },
  context: Context,
): void {
  if (json) printReportJson(report, context, { files: [], nextBatch: batch });
  else printReport(report, context);
  context.stderr.line({ text: context.text(TEXTS.refused), style: 'error' });
  if (offer !== undefined) context.stderr.line(context.text(TEXTS.offer, { files: offer.length }));
}

export function printExport(
  report: FileReport,
  { files, nextBatch, json }: { files: readonly (ExportFile & { path: string })[]; nextBatch: string; json: boolean },
  context: Context,
): void {
  if (json) {
    const plain = files.map(({ name, path, requests, day }) => ({
      name,
      path,
      requests: requests.length,
      day: toIsoDay(day),
    }));
    return printReportJson(report, context, { files: plain, nextBatch });
  }
  const { stdout, text } = context;
  const severalDays = new Set(files.map(({ day }) => day)).size > 1;
  printReport(report, context);
  for (const { path, requests, day } of files) {
    stdout.line({ text: path, style: 'strong' });
    stdout.line(
      text(TEXTS.requests, { requests: requests.length }),
      severalDays ? text(TEXTS.day, { day: showDate(day) }) : '',
    );
  }
  if (severalDays) stdout.line({ text: text(TEXTS.daily), style: 'warning' });
  stdout.line(text(TEXTS[files[0]?.channel ?? 'ftp'], { folder: DEPOSIT_FOLDER, nextBatch }));
}
