/** The words of each alert. They hold counts, dates, file names and a link: never a PCE, nor anybody's name. */
import { showDate } from '../../base/calendar';
import { translator, wording, type Language, type Translate } from '../../base/wording';
import { ATTENTION_REASONS } from '../../tracking/attention';
import type { Incident } from './incidents';
import type { Needs } from './needs';
import type { AlertEvent, Message } from './record';

const FILES_NAMED = 5;

const TITLES = wording({
  refused: { fr: 'OMEGA a refusé un fichier', en: 'OMEGA refused a file' },
  unknown: { fr: 'L’issue d’un envoi est inconnue', en: 'The outcome of a sending is unknown' },
  unreachable: { fr: 'OMEGA est injoignable', en: 'OMEGA cannot be reached' },
  password: { fr: 'OMEGA refuse le mot de passe', en: 'OMEGA turns down the password' },
  noSdem: { fr: 'Les statuts n’arrivent plus', en: 'Statuses have stopped coming' },
  digest: { fr: 'Des demandes attendent quelqu’un', en: 'Some requests need a person' },
});

const TEXTS = wording({
  subject: { fr: 'DMAS ({environment}) : {title}', en: 'DMAS ({environment}): {title}' },
  refused: {
    fr: [
      'La demande de {file} n’a pas été traitée. Corrigez-la, puis envoyez-la de nouveau.',
      'Aucune des {count} demandes de {file} n’a été traitée. Corrigez les lignes en cause, puis envoyez-les toutes de nouveau.',
    ],
    en: [
      'The request in {file} was not processed. Correct it, then send it again.',
      'None of the {count} requests in {file} was processed. Correct the rows at fault, then send them all again.',
    ],
  },
  unknownFile: {
    fr: 'L’envoi de {file} a été coupé, et OMEGA l’a peut-être reçu (demandes : {count}). Ne le renvoyez pas : le compte rendu d’OMEGA tranchera. S’il ne vient pas, un administrateur doit chercher ces demandes sur le portail.',
    en: 'The sending of {file} was cut off, and OMEGA may have it (requests: {count}). Do not send it again: OMEGA’s report will settle this. If none comes, an administrator must look for these requests on the portal.',
  },
  unknownCalls: {
    fr: [
      '{count} changement de fournisseur envoyé par le web service est resté sans réponse, et a peut-être été créé. Ne le renvoyez pas : un administrateur doit le chercher sur le portail.',
      '{count} changements de fournisseur envoyés par le web service sont restés sans réponse, et ont peut-être été créés. Ne les renvoyez pas : un administrateur doit les chercher sur le portail.',
    ],
    en: [
      '{count} change of supplier sent through the web service got no answer, and may have been created. Do not send it again: an administrator must look for it on the portal.',
      '{count} changes of supplier sent through the web service got no answer, and may have been created. Do not send them again: an administrator must look for them on the portal.',
    ],
  },
  unreachable: {
    fr: 'Rien ne part et rien n’arrive : {cause}. La passerelle réessaie d’elle-même ; si cela dure, prévenez son administrateur. Fichiers en attente d’envoi : {queued}.',
    en: 'Nothing leaves and nothing comes in: {cause}. The gateway keeps trying; if this lasts, tell its administrator. Files waiting to leave: {queued}.',
  },
  password: {
    fr: 'Rien ne part et rien n’arrive. L’administrateur doit vérifier le compte FTP de la passerelle et son mot de passe, puis la redémarrer. Fichiers en attente d’envoi : {queued}.',
    en: 'Nothing leaves and nothing comes in. The administrator must check the gateway’s FTP account and its password, then restart it. Files waiting to leave: {queued}.',
  },
  noSdem: {
    fr: 'Aucun fichier de statuts (SDEM) n’est arrivé depuis le {date}, soit deux jours ouvrés ou plus. Une demande a pu échouer sans que cela se voie. Consultez le portail, et prévenez l’administrateur de la passerelle.',
    en: 'No file of statuses (SDEM) has come since {date}, which is two working days or more. A request may have failed unseen. Look on the portal, and tell the gateway’s administrator.',
  },
  digest: { fr: 'Nombre de demandes, le {date} :', en: 'Number of requests, on {date}:' },
  need: { fr: '- {label} : {count}', en: '- {label}: {count}' },
  moreFiles: {
    fr: ['et {count} autre fichier', 'et {count} autres fichiers'],
    en: ['and {count} more file', 'and {count} more files'],
  },
});

const NEED_LABELS = wording({
  refused: { fr: 'Refusées', en: 'Refused' },
  failed: { fr: 'En échec', en: 'Failed' },
  needsAction: { fr: 'Action requise', en: 'Needs action' },
  unknown: { fr: 'Issue inconnue', en: 'Outcome unknown' },
  doubled: { fr: 'En double', en: 'Doubled' },
  noReport: { fr: 'Sans compte rendu', en: 'With no report' },
  datePassed: { fr: 'Date dépassée', en: 'Past their date' },
  noStatus: { fr: 'Sans statut', en: 'With no status' },
  queued: { fr: 'En attente d’envoi', en: 'Waiting to leave' },
});

/** What every message says of its gateway. */
export interface Letterhead {
  readonly language: Language;
  readonly environment: string;
  readonly link: string;
}

export type Wording = Pick<Message, 'event' | 'subject' | 'text'>;

/** A message for each incident, but one for all the calls, which have no name to tell them apart. */
export function describeIncidents(incidents: readonly Incident[], head: Letterhead): Wording[] {
  const t = translator(head.language);
  const count = incidents.filter(({ kind }) => kind === 'unknownCall').length;
  const ofCalls = count > 0 ? [compose('unknown', t(TEXTS.unknownCalls, { count }), head)] : [];
  const others = incidents.flatMap((incident) =>
    incident.kind === 'unknownCall'
      ? []
      : compose(incident.kind === 'unknownFile' ? 'unknown' : incident.kind, bodyOf(incident, t), head),
  );
  return [...others, ...ofCalls];
}

function bodyOf(incident: Exclude<Incident, { kind: 'unknownCall' }>, t: Translate): string {
  switch (incident.kind) {
    case 'refused':
    case 'unknownFile':
      return t(TEXTS[incident.kind], { file: incident.file, count: incident.requests });
    case 'unreachable':
      return t(TEXTS.unreachable, { cause: incident.cause, queued: incident.queued });
    case 'password':
      return t(TEXTS.password, { queued: incident.queued });
    case 'noSdem':
      return t(TEXTS.noSdem, { date: showDate(incident.day) });
  }
}

export function describeNeeds(needs: Needs, today: string, head: Letterhead): Wording {
  const t = translator(head.language);
  const lines = ATTENTION_REASONS.flatMap((need) => {
    const found = needs.get(need);
    if (found === undefined) return [];
    // A file's name starts with its time, so the newest come first.
    const files = [...found.files].sort().reverse();
    const more = files.length > FILES_NAMED ? [t(TEXTS.moreFiles, { count: files.length - FILES_NAMED })] : [];
    const named = [...files.slice(0, FILES_NAMED), ...more].map((line) => `  ${line}`);
    return [t(TEXTS.need, { label: NEED_LABELS[need], count: found.requests }), ...named];
  });
  return compose('digest', [t(TEXTS.digest, { date: showDate(today) }), ...lines].join('\n'), head);
}

/** The text repeats the subject, since a webhook gets the text alone. */
function compose(event: AlertEvent, body: string, { language, environment, link }: Letterhead): Wording {
  const subject = translator(language)(TEXTS.subject, { environment, title: TITLES[event] });
  return { event, subject, text: [subject, body, link].join('\n\n') };
}
