/** What became of one reply, and how to say it. */
import { translator, wording, type Language } from '../../base/wording';
import type { RefusalError, Reply } from '../../replies/reply';
import { describeError, describeReply } from '../../replies/wording/describe-reply';
import { stageOfStatus, type Stage } from '../stages';

/** What a reply says of one request. Where its PCE is not known, it goes by its line and type. */
export interface RequestAnswer {
  /** Its row in this sheet, and its line in the exported file. */
  readonly row?: number;
  readonly line?: number;
  readonly type?: string;
  readonly pce?: string;
  /** In words. */
  readonly answer: string;
}

export interface Outcome {
  readonly reply: Reply;
  /**
   * Any but `imported` changed nothing. `unknownExport`: the history does not know the file. `mismatch`: the report
   * blames lines that the export does not have. `overtaken`: a refusal of a file that OMEGA also accepted.
   */
  verdict: 'imported' | 'alreadyImported' | 'unknownExport' | 'mismatch' | 'overtaken';
  /** Our requests, by the stage that the reply gives them. It leaves out those of which more is known. */
  readonly stages: Partial<Record<Stage, number>>;
  /** Those of them that failed, were blamed, need action or have an unknown outcome, whether or not they have a row. */
  readonly troubles: RequestAnswer[];
  /** How many were edited since they left, and how many keep a later answer. */
  edited: number;
  stale: number;
  /** No row of this sheet holds the request. */
  readonly gone: RequestAnswer[];
  /** Several exported lines fit. */
  readonly alike: RequestAnswer[];
  /** Made elsewhere, as on the portal or by a colleague. */
  readonly foreign: RequestAnswer[];
  /** A refusal's errors on the file as a whole, its header or its footer. */
  fileErrors: readonly RefusalError[];
  /** The number of requests that were exported, if a CROK counts another. */
  exported?: number;
  /** The reference under which OMEGA had already accepted the same file. */
  firstReference?: string;
  /** The other live files that repeat requests of one that OMEGA has accepted. */
  readonly copies: { readonly name: string; readonly accepted: boolean }[];
}

export function emptyOutcome(reply: Reply): Outcome {
  const lists = { troubles: [], gone: [], alike: [], foreign: [], fileErrors: [], copies: [] };
  return { reply, verdict: 'imported', stages: {}, edited: 0, stale: 0, ...lists };
}

/** How to show it. A refusal or a failure is never a success. */
export function toneOf(outcome: Outcome): 'success' | 'info' | 'warning' | 'error' {
  const { reply, verdict, stages, copies } = outcome;
  if (verdict !== 'imported' && verdict !== 'alreadyImported') return 'warning';
  if (stages.failed || stages.refused || copies.length > 0 || outcome.firstReference) return 'error';
  const doubts = outcome.troubles.length + outcome.alike.length + (reply.kind === 'SDEM' ? reply.unreadable.length : 0);
  if (doubts > 0 || outcome.exported !== undefined) return 'warning';
  const isNews = verdict === 'imported' && Object.keys(stages).length > 0 && outcome.gone.length === 0;
  return isNews && !holdsBadNews(reply) ? 'success' : 'info';
}

/** For anyone's request, and however old. */
function holdsBadNews(reply: Reply): boolean {
  if (reply.kind === 'SDEM') return reply.requests.some(({ status }) => stageOfStatus(status) === 'failed');
  return reply.kind === 'CHF' ? reply.results.some(({ outcome }) => outcome === 'refused') : reply.kind === 'CRKO';
}

const VERDICTS = wording({
  unknownExport: {
    fr: 'Cette réponse porte sur {file}, que cet ordinateur ne connaît pas. Elle est gardée : déposez ici ce fichier lui-même, ou ouvrez le classeur d’où il vient.',
    en: 'This answer is about {file}, which this computer does not know. It is kept: drop that file itself here, or open the workbook that it came from.',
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
  alreadyImported: { fr: 'Cette réponse était déjà importée.', en: 'This answer had already been imported.' },
});

const ALERTS = wording({
  doNotDeposit: {
    fr: 'Ne déposez pas {name} : il reprend des demandes qu’OMEGA a finalement acceptées. Marquez-le comme jamais envoyé.',
    en: 'Do not deposit {name}: it repeats requests that OMEGA has accepted after all. Mark it as never sent.',
  },
  doubled: {
    fr: '{name} reprend des demandes de ce fichier, et a lui aussi été accepté. Annulez les doublons sur le portail OMEGA.',
    en: '{name} repeats requests of this file, and was accepted too. Cancel the doubles on the OMEGA portal.',
  },
  twice: {
    fr: 'Ce fichier avait déjà été accepté sous la référence {reference} : il a été déposé deux fois. Annulez les doublons sur le portail OMEGA.',
    en: 'This file had already been accepted with reference {reference}, so it was deposited twice. Cancel the doubles on the OMEGA portal.',
  },
  otherCount: {
    fr: [
      'L’export comptait {count} demande. Vérifiez sur le portail ce qu’OMEGA a reçu.',
      'L’export comptait {count} demandes. Vérifiez sur le portail ce qu’OMEGA a reçu.',
    ],
    en: [
      'The export held {count} request. Check on the portal what OMEGA received.',
      'The export held {count} requests. Check on the portal what OMEGA received.',
    ],
  },
});

/** The worst first. */
const BY_STAGE = wording({
  failed: {
    fr: ['{count} demande en échec', '{count} demandes en échec'],
    en: ['{count} request failed', '{count} requests failed'],
  },
  refused: {
    fr: ['{count} demande à renvoyer', '{count} demandes à renvoyer'],
    en: ['{count} request to send again', '{count} requests to send again'],
  },
  unknown: { fr: '{count} à l’issue inconnue', en: '{count} with an unknown outcome' },
  needsAction: {
    fr: ['{count} attend une action', '{count} attendent une action'],
    en: ['{count} needs action', '{count} need action'],
  },
  underWay: { fr: '{count} en cours', en: '{count} under way' },
  accepted: { fr: ['{count} acceptée', '{count} acceptées'], en: '{count} accepted' },
  done: { fr: ['{count} terminée', '{count} terminées'], en: '{count} done' },
  new: { fr: ['{count} recevable', '{count} recevables'], en: '{count} admissible' },
});

const COUNTS = wording({
  edited: {
    fr: [
      '{count} ligne a changé depuis son envoi : la réponse porte sur ce qui est parti.',
      '{count} lignes ont changé depuis leur envoi : la réponse porte sur ce qui est parti.',
    ],
    en: [
      '{count} row has changed since it was sent: the answer is about what left.',
      '{count} rows have changed since they were sent: the answer is about what left.',
    ],
  },
  stale: {
    fr: ['{count} demande garde une réponse plus récente.', '{count} demandes gardent une réponse plus récente.'],
    en: ['{count} request keeps a later answer.', '{count} requests keep a later answer.'],
  },
  gone: {
    fr: [
      '{count} demande n’a pas de ligne dans cette feuille. Sa réponse est gardée pour tous vos classeurs.',
      '{count} demandes n’ont pas de ligne dans cette feuille. Leurs réponses sont gardées pour tous vos classeurs.',
    ],
    en: [
      '{count} request has no row in this sheet. Its answer is kept for all your workbooks.',
      '{count} requests have no row in this sheet. Their answers are kept for all your workbooks.',
    ],
  },
  alike: {
    fr: [
      '{count} réponse pourrait valoir pour plusieurs lignes, et n’a été mise sur aucune.',
      '{count} réponses pourraient valoir pour plusieurs lignes, et n’ont été mises sur aucune.',
    ],
    en: [
      '{count} answer could be for several rows, and was put on none.',
      '{count} answers could be for several rows, and were put on none.',
    ],
  },
  foreign: {
    fr: [
      '{count} demande a été faite ailleurs. Une ligne qui la répète sera retenue.',
      '{count} demandes ont été faites ailleurs. Une ligne qui en répète une sera retenue.',
    ],
    en: [
      '{count} request was made elsewhere. A row that repeats it will be held.',
      '{count} requests were made elsewhere. A row that repeats one will be held.',
    ],
  },
});

const PLACES = wording({
  row: { fr: 'Ligne {row}', en: 'Row {row}' },
  line: { fr: 'ligne {line} du fichier', en: 'line {line} of the file' },
});

const MOST_FILE_ERRORS = 20;

/** What to tell the user about one imported reply, the most pressing first, a sentence or two an item. */
export function describeOutcome(outcome: Outcome, language: Language): string[] {
  const t = translator(language);
  const { reply, verdict, stages, exported, firstReference } = outcome;
  if (verdict !== 'imported' && verdict !== 'alreadyImported') {
    const file = 'file' in reply ? reply.file : undefined;
    return [file === undefined ? t(VERDICTS.unnamed) : t(VERDICTS[verdict], { file })];
  }
  const lines = outcome.copies.map(({ name, accepted }) =>
    t(accepted ? ALERTS.doubled : ALERTS.doNotDeposit, { name }),
  );
  if (firstReference) lines.push(t(ALERTS.twice, { reference: firstReference }));
  const counted = (Object.keys(BY_STAGE) as (keyof typeof BY_STAGE)[]).flatMap((stage) => {
    const count = stages[stage];
    return count ? t(BY_STAGE[stage], { count }) : [];
  });
  if (counted.length > 0 && (reply.kind === 'SDEM' || reply.kind === 'CHF')) lines.push(`${counted.join(', ')}.`);
  // Once the rows have gone in a later export, an old refusal must not ask for them to be sent again.
  lines.push(...describeReply(reply, language).slice(0, reply.kind === 'CRKO' && !stages.refused ? 1 : undefined));
  if (verdict === 'alreadyImported') lines.push(t(VERDICTS.alreadyImported));
  if (exported !== undefined) lines.push(t(ALERTS.otherCount, { count: exported }));
  for (const error of outcome.fileErrors.slice(0, MOST_FILE_ERRORS))
    lines.push(`${error.code} – ${describeError(error, language)}`);
  for (const key of Object.keys(COUNTS) as (keyof typeof COUNTS)[]) {
    const value = outcome[key];
    const count = typeof value === 'number' ? value : value.length;
    if (count > 0) lines.push(t(COUNTS[key], { count }));
  }
  return lines;
}

/** One item of an outcome's lists. */
export function describeRequestAnswer({ row, line, type, pce, answer }: RequestAnswer, language: Language): string {
  const t = translator(language);
  const inFile = row === undefined && line ? t(PLACES.line, { line: String(line) }) : '';
  return `${[row && t(PLACES.row, { row: String(row) }), type, pce ?? inFile].filter(Boolean).join(', ')} – ${answer}`;
}
