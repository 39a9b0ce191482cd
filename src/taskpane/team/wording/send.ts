import { wording } from '../../../base/wording';

/** Send to OMEGA. */
export const SEND = wording({
  asking: { fr: 'Appel de la passerelle…', en: 'Asking the gateway…' },
  sending: { fr: 'Envoi en cours…', en: 'Sending…' },
  environment: { fr: 'Environnement OMEGA : {environment}', en: 'OMEGA environment: {environment}' },
  byType: { fr: 'Demandes à envoyer, par type', en: 'Requests to send, by type' },
  ofType: { fr: '{count} {type} – {label}', en: '{count} {type} – {label}' },
  final: { fr: 'Un envoi ne peut pas être annulé d’ici.', en: 'What is sent cannot be called back from here.' },
  quota: { fr: 'Quota restant aujourd’hui : {count}.', en: 'Quota left today: {count}.' },
  overQuota: {
    fr: [
      'Le quota du jour ne suffit pas : {count} demande restera à envoyer un autre jour. Les plus urgentes partent d’abord.',
      'Le quota du jour ne suffit pas : {count} demandes resteront à envoyer un autre jour. Les plus urgentes partent d’abord.',
    ],
    en: [
      'Today’s quota falls short: {count} request stays to be sent on another day. The most urgent go first.',
      'Today’s quota falls short: {count} requests stay to be sent on another day. The most urgent go first.',
    ],
  },
  forced: {
    fr: 'Avec votre rôle d’administrateur, les lignes cochées partiront même si OMEGA les a déjà. Le registre notera votre nom.',
    en: 'As you are an administrator, the ticked rows leave even if OMEGA already has them. The ledger notes your name.',
  },
  send: { fr: 'Envoyer', en: 'Send' },
  confirm: {
    fr: ['Envoyer {count} demande', 'Envoyer {count} demandes'],
    en: ['Send {count} request', 'Send {count} requests'],
  },

  needsAdmin: {
    fr: [
      'La ligne {rows} répète une demande qu’OMEGA a déjà, ou peut recevoir. Seul un administrateur peut l’envoyer : décochez-la.',
      'Les lignes {rows} répètent des demandes qu’OMEGA a déjà, ou peut recevoir. Seul un administrateur peut les envoyer : décochez-les.',
    ],
    en: [
      'Row {rows} repeats a request that OMEGA has, or may get. Only an administrator can send it: untick it.',
      'Rows {rows} repeat requests that OMEGA has, or may get. Only an administrator can send them: untick them.',
    ],
  },
  rows: {
    fr: ['Ligne {rows} de la feuille.', 'Lignes {rows} de la feuille.'],
    en: ['Row {rows} of the sheet.', 'Rows {rows} of the sheet.'],
  },
});
