import { fill, phrase, translator, wording, type Language, type Text } from '../../base/wording';
import { describeError, describeReply } from '../../replies/wording/describe-reply';
import type { Outcome, Unplaced } from './outcome';

const VERDICTS = wording({
  unknownExport: {
    fr: 'Cette réponse porte sur {file}, que ce classeur n’a pas exporté. Rien n’a été modifié : ouvrez le classeur d’où vient ce fichier.',
    en: 'This answer is about {file}, which this workbook did not export. Nothing was changed: open the workbook that the file came from.',
  },
  unnamed: {
    fr: 'Ce compte rendu a été renommé, et seul son nom dit à quel export il répond. Rien n’a été modifié : reprenez le fichier d’OMEGA sous son nom d’origine.',
    en: 'This report was renamed, and only its name tells which export it answers. Nothing was changed: use OMEGA’s file under its original name.',
  },
  mismatch: {
    fr: 'Ce compte rendu cite des lignes que l’export {file} n’a pas : le fichier a dû être modifié avant son dépôt. Rien n’a été modifié ici.',
    en: 'This report blames lines that the export {file} does not have: the file must have been edited before it was deposited. Nothing was changed here.',
  },
  overtaken: {
    fr: 'OMEGA a aussi accepté {file} : ce refus porte sur un autre dépôt du même fichier. Rien n’a été modifié ; ne renvoyez pas ces demandes.',
    en: 'OMEGA also accepted {file}: this refusal is about another deposit of the same file. Nothing was changed; do not send those requests again.',
  },
  alreadyImported: {
    fr: 'Cette réponse était déjà importée. Rien n’a été modifié.',
    en: 'This answer had already been imported. Nothing was changed.',
  },
});

const COUNTS = wording({
  placed: { fr: 'Lignes mises à jour : {count}.', en: 'Rows updated: {count}.' },
  edited: {
    fr: 'Dont modifiées depuis l’export : {count}. La réponse porte sur ce qui a été envoyé.',
    en: 'Of those, edited since the export: {count}. The answer is about what was sent.',
  },
  stale: {
    fr: 'Lignes qui gardent une réponse plus récente ou plus avancée : {count}.',
    en: 'Rows that keep a newer or more advanced answer: {count}.',
  },
  gone: {
    fr: 'Demandes introuvables dans cette feuille : {count}. Leur ligne a été supprimée, a changé de PCE ou se trouve sur une autre feuille, où vous pouvez importer ce même fichier.',
    en: 'Requests not found in this sheet: {count}. Their row was deleted, has another PCE now, or is on another sheet, where you can import this same file.',
  },
  indistinguishable: {
    fr: 'Demandes impossibles à distinguer d’une autre : {count}. Leur réponse n’a été mise sur aucune ligne.',
    en: 'Requests that cannot be told from another: {count}. Their answer was put on no row.',
  },
  blocked: {
    fr: 'Cellules de réponse au contenu inconnu, laissées telles quelles : {count}. Videz-les, puis importez de nouveau.',
    en: 'Answer cells that hold something unknown, left as they are: {count}. Empty them, then import again.',
  },
  foreign: {
    fr: 'Demandes qui ne viennent pas de ce classeur : {count}.',
    en: 'Requests that are not from this workbook: {count}.',
  },
}) satisfies Partial<Record<keyof Outcome, Text<string>>>;

const OTHER_COUNT = phrase({
  fr: 'Attention : l’export comptait {exported} demandes. Vérifiez sur le portail ce qu’OMEGA a reçu.',
  en: 'Take care: the export held {exported} requests. Check on the portal what OMEGA received.',
});
const LINE = phrase({ fr: 'ligne {line} du fichier', en: 'line {line} of the file' });
const MOST_FILE_ERRORS = 20;

/** What to tell the user about one imported reply, a sentence or two an item. */
export function describeOutcome(outcome: Outcome, language: Language): string[] {
  const { reply, verdict, exported } = outcome;
  const say = translator(language);
  if (verdict !== 'imported' && verdict !== 'alreadyImported') {
    const file = 'file' in reply ? reply.file : undefined;
    return [file === undefined ? say(VERDICTS.unnamed) : say(VERDICTS[verdict], { file })];
  }
  const lines = verdict === 'alreadyImported' ? [say(VERDICTS.alreadyImported)] : [];
  // Once the rows have gone in a later export, an old refusal must not ask for them to be sent again.
  const isPast = reply.kind === 'CRKO' && outcome.stale > 0 && outcome.placed === 0;
  lines.push(...describeReply(reply, language).slice(0, isPast ? 1 : undefined));
  if (exported !== undefined) lines.push(say(OTHER_COUNT, { exported }));
  for (const error of outcome.fileErrors.slice(0, MOST_FILE_ERRORS)) {
    lines.push(`${error.code} – ${describeError(error, language)}`);
  }
  for (const key of Object.keys(COUNTS) as (keyof typeof COUNTS)[]) {
    const value = outcome[key];
    const count = typeof value === 'number' ? value : value.length;
    if (count > 0) lines.push(say(COUNTS[key], { count }));
  }
  return lines;
}

/** One item of an outcome's lists. */
export function describeUnplaced({ type, pce, line, answer }: Unplaced, language: Language): string {
  const request = [type, pce ?? (line && fill(LINE, language, { line: String(line) }))].filter(Boolean).join(', ');
  return `${request} – ${answer}`;
}
