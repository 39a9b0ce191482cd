import { wording } from '../../../base/wording';

/** The web service, for CHF rows. */
export const CHF = wording({
  none: { fr: 'La feuille « {name} » n’a aucune ligne CHF.', en: 'Sheet “{name}” has no CHF row.' },
  traceTitle: { fr: 'Un refus laisse une trace', en: 'A refused check leaves a trace' },
  trace: {
    fr: 'Pour chaque ligne qu’il juge irrecevable, OMEGA garde une demande refusée au nom de votre société.',
    en: 'For each row that it finds inadmissible, OMEGA keeps a refused request in your company’s name.',
  },
  checkDoes: { fr: 'Une ligne recevable n’est pas créée.', en: 'An admissible row is not created.' },
  createDoes: {
    fr: 'Chaque ligne recevable est créée aussitôt, et ne peut pas être annulée d’ici.',
    en: 'Each admissible row is created at once, and cannot be called back from here.',
  },
  findings: { fr: 'Remarques propres au web service ({count})', en: 'Findings for the web service ({count})' },
  recheck: {
    fr: [
      'Soumettre de nouveau {count} ligne refusée qui n’a pas changé',
      'Soumettre de nouveau {count} lignes refusées qui n’ont pas changé',
    ],
    en: [
      'Ask again about {count} refused row that has not changed',
      'Ask again about {count} refused rows that have not changed',
    ],
  },
  checkConfirm: {
    fr: ['Vérifier {count} demande', 'Vérifier {count} demandes'],
    en: ['Check {count} request', 'Check {count} requests'],
  },
  createConfirm: {
    fr: ['Créer {count} demande', 'Créer {count} demandes'],
    en: ['Create {count} request', 'Create {count} requests'],
  },
  checkRunning: {
    fr: ['Vérification de {count} demande par OMEGA…', 'Vérification de {count} demandes par OMEGA…'],
    en: ['OMEGA is checking {count} request…', 'OMEGA is checking {count} requests…'],
  },
  createRunning: {
    fr: ['Création de {count} demande…', 'Création de {count} demandes…'],
    en: ['Creating {count} request…', 'Creating {count} requests…'],
  },
  held: {
    fr: [
      'La ligne {rows} n’est pas partie : la même demande a déjà été envoyée, ou est en train de l’être.',
      'Les lignes {rows} ne sont pas parties : les mêmes demandes ont déjà été envoyées, ou sont en train de l’être.',
    ],
    en: [
      'Row {rows} did not leave: the same request has already been sent, or is being sent.',
      'Rows {rows} did not leave: the same requests have already been sent, or are being sent.',
    ],
  },
  lostTitle: { fr: 'Les réponses ne sont pas arrivées', en: 'The answers did not come' },
  lost: {
    fr: 'Des demandes ont pu partir. Le registre les connaît : cliquez plus tard sur Actualiser les statuts, sous Suivi.',
    en: 'Some requests may have left. The ledger knows which: click Update statuses later, under Follow-up.',
  },
  notPlaced: {
    fr: 'OMEGA a répondu, mais les lignes ne le montrent pas encore : cliquez sur Actualiser les statuts',
    en: 'OMEGA has answered, but the rows do not show it yet: click Update statuses',
  },
  readingType: {
    fr: [
      'Ligne {rows} : OMEGA n’a pas cité son type de relève parmi ceux que ce PCE permet. Corrigez-le, ou créez-la telle quelle.',
      'Lignes {rows} : OMEGA n’a pas cité leur type de relève parmi ceux que leur PCE permet. Corrigez-le, ou créez-les telles quelles.',
    ],
    en: [
      'Row {rows}: OMEGA did not list its reading type among those that its PCE allows. Correct it, or create it as it is.',
      'Rows {rows}: OMEGA did not list their reading type among those that their PCE allows. Correct it, or create them as they are.',
    ],
  },
});
