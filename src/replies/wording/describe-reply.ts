import { showDate } from '../../base/calendar';
import { fill, someOf, wording, type Language } from '../../base/wording';
import { explainCode } from '../../validation/guide/codes';
import type { RefusalError, Reply, UnreadableLine } from '../reply';
import { CHF_NOTES, COHERENCE_CODES } from './chf-wording';

const WORDS = wording({
  accepted: {
    fr: 'OMEGA a accepté le fichier sous la référence {reference}. Demandes : {requests}. Quota restant : {quota}.',
    en: 'OMEGA accepted the file, with reference {reference}. Requests: {requests}. Quota left: {quota}.',
  },
  notFinal: {
    fr: 'Un fichier accepté peut contenir des demandes qu’OMEGA refusera ensuite. Suivez-les dès demain dans le fichier SDEM ou sur le portail.',
    en: 'An accepted file can still hold requests that OMEGA later refuses. Follow them from tomorrow in the SDEM file or on the portal.',
  },
  fileRefused: {
    fr: 'OMEGA a refusé le fichier sans en examiner les demandes.',
    en: 'OMEGA refused the file without looking at its requests.',
  },
  recordsRefused: {
    fr: 'OMEGA a refusé le fichier. Demandes en erreur : {refused} sur {analysed}.',
    en: 'OMEGA refused the file. Requests in error: {refused} of {analysed}.',
  },
  sendAgain: {
    fr: 'Aucune de ses demandes n’a été traitée. Corrigez ce qui est signalé : toutes sont à renvoyer.',
    en: 'None of its requests was processed. Correct what is wrong: they must all go again.',
  },
  tracking: { fr: 'Suivi du {date}. Demandes : {requests}.', en: 'Statuses as of {date}. Requests: {requests}.' },
  unreadable: {
    fr: [
      'La ligne {lines} de ce fichier est illisible : cherchez sa demande sur le portail OMEGA.',
      '{count} lignes de ce fichier sont illisibles ({lines}) : cherchez leurs demandes sur le portail OMEGA.',
    ],
    en: [
      'Line {lines} of this file cannot be read: look its request up on the OMEGA portal.',
      '{count} lines of this file cannot be read ({lines}): look their requests up on the OMEGA portal.',
    ],
  },
  chf: { fr: 'Résultats du web service CHF : {requests}.', en: 'Results from the CHF web service: {requests}.' },
  unknownCode: {
    fr: 'Le code {code} ne figure pas dans le guide que nous suivons. Demandez à GRDF ce qu’il signifie.',
    en: 'Code {code} is not in the guide that we follow. Ask GRDF what it means.',
  },
});

/** What a reply says as a whole, in a sentence or two. Its errors, requests or results are described one by one. */
export function describeReply(reply: Reply, language: Language): string[] {
  switch (reply.kind) {
    case 'CROK': {
      const { reference, requests, quota } = reply;
      return [fill(WORDS.accepted, language, { reference, requests, quota }), WORDS.notFinal[language]];
    }
    case 'CRKO': {
      const { analysed, refused = 0 } = reply;
      const verdict =
        analysed === undefined
          ? WORDS.fileRefused[language]
          : fill(WORDS.recordsRefused, language, { analysed, refused });
      return [verdict, WORDS.sendAgain[language]];
    }
    case 'SDEM':
      return [
        fill(WORDS.tracking, language, { date: showDate(reply.published), requests: reply.requests.length }),
        ...describeUnreadable(reply.unreadable, language),
      ];
    case 'CHF':
      return [fill(WORDS.chf, language, { requests: reply.results.length })];
  }
}

const MOST_LINES_NAMED = 50;

function describeUnreadable(unreadable: readonly UnreadableLine[], language: Language): string[] {
  const count = unreadable.length;
  const lines = unreadable.map(({ line }) => line);
  return count === 0 ? [] : [fill(WORDS.unreadable, language, { count, lines: someOf(lines, MOST_LINES_NAMED) })];
}

/** A code of OMEGA's with its meaning, where there is little room. */
export function describeCode(code: string, language: Language): string {
  const meaning = explainCode(code, language)?.meaning ?? COHERENCE_CODES.get(code)?.[language];
  return meaning ? `${meaning.replace(/\.$/, '')} (${code})` : code;
}

/** What a code of OMEGA's means and what to do, then OMEGA's own words if it gave any. */
export function describeError({ code, text }: Pick<RefusalError, 'code' | 'text'>, language: Language): string {
  const known = explainCode(code, language);
  const ours = known
    ? `${known.meaning} ${known.nextStep}`
    : (COHERENCE_CODES.get(code)?.[language] ?? fill(WORDS.unknownCode, language, { code }));
  return text ? `${ours} ${fill(CHF_NOTES.message, language, { text })}` : ours;
}
