import { wording } from '../../../base/wording';

/** Send to OMEGA. */
export const SEND = wording({
  asking: { fr: 'Appel de la passerelle…', en: 'Asking the gateway…' },
  sending: { fr: 'Envoi en cours…', en: 'Sending…' },
  allGone: {
    fr: 'Toutes les lignes de « {name} » sont déjà parties ou retenues.',
    en: 'Every row of “{name}” has already left or is held.',
  },
  environment: { fr: 'Environnement OMEGA : {environment}', en: 'OMEGA environment: {environment}' },
  byType: { fr: 'Demandes à envoyer, par type', en: 'Requests to send, by type' },
  cutOffs: {
    fr: ['{count} coupure (COUP)', '{count} coupures (COUP)'],
    en: ['{count} cut-off (COUP)', '{count} cut-offs (COUP)'],
  },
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
  notForced: {
    fr: 'Si une ligne cochée répète une demande qu’OMEGA a déjà, la passerelle refusera tout l’envoi. Seul un administrateur peut passer outre.',
    en: 'If a ticked row repeats a request that OMEGA already has, the gateway turns the whole file down. Only an administrator can overrule it.',
  },
  warnings: {
    fr: ['{count} avertissement sur ces lignes', '{count} avertissements sur ces lignes'],
    en: ['{count} warning on these rows', '{count} warnings on these rows'],
  },
  send: { fr: 'Envoyer', en: 'Send' },
  confirm: {
    fr: ['Envoyer {count} demande', 'Envoyer {count} demandes'],
    en: ['Send {count} request', 'Send {count} requests'],
  },

  lostTitle: { fr: 'L’envoi n’est pas confirmé', en: 'The gateway has not confirmed it' },
  handedOver: { fr: 'Le volet suit votre envoi.', en: 'The pane is following what you sent.' },
  lastTitle: { fr: 'Dernier envoi', en: 'Last file sent' },
  when: { fr: 'le {day} à {time} · passerelle', en: '{day} at {time} · gateway' },
  sendSame: { fr: 'Envoyer ce fichier', en: 'Send this file' },
  giveUp: { fr: 'Abandonner', en: 'Give it up' },
});

/** Where a file that was handed to the gateway stands. */
export const SENT = wording({
  offered: { fr: 'Envoi non confirmé', en: 'Not confirmed' },
  missing: { fr: 'Non reçu par la passerelle', en: 'Not received by the gateway' },
  queued: { fr: 'En file d’attente', en: 'Queued' },
  sent: { fr: 'Envoyé', en: 'Sent' },
  overdue: { fr: 'Envoyé, compte rendu en retard', en: 'Sent, report overdue' },
  unknown: { fr: 'Issue inconnue', en: 'Outcome unknown' },
  accepted: { fr: 'Accepté', en: 'Accepted' },
  refused: { fr: 'Refusé', en: 'Refused' },
  neverSent: { fr: 'Non transmis à OMEGA', en: 'Not taken by OMEGA' },
});

export const SENT_HINTS = wording({
  offered: {
    fr: 'La passerelle a peut-être reçu ce fichier. Ses lignes ne repartiront pas tant qu’elle ne l’a pas dit ; le volet le lui redemande.',
    en: 'The gateway may have this file. Its rows do not leave again until it says; the pane keeps asking.',
  },
  missing: {
    fr: 'Rien n’est parti. Envoyez ce même fichier, ou abandonnez-le pour libérer ses lignes.',
    en: 'Nothing has left. Send this same file, or give it up to free its rows.',
  },
  queued: {
    fr: 'La passerelle a ce fichier et le déposera d’elle-même, même si vous fermez Excel.',
    en: 'The gateway has this file and will deposit it by itself, even if you close Excel.',
  },
  sent: {
    fr: 'La réponse d’OMEGA s’affichera ici. Vous pouvez fermer le volet.',
    en: 'OMEGA’s answer will show here. You may close the pane.',
  },
  overdue: {
    fr: 'OMEGA n’a pas répondu en 24 heures. Ne renvoyez rien : un administrateur doit vérifier sur le portail.',
    en: 'OMEGA has not answered in 24 hours. Send nothing again: an administrator must look on the portal.',
  },
  unknown: {
    fr: 'Le dépôt a été interrompu et OMEGA a peut-être ce fichier. Ne renvoyez rien : son compte rendu ou un administrateur tranchera.',
    en: 'The deposit was cut off, and OMEGA may have this file. Send nothing again: its report or an administrator will settle it.',
  },
  accepted: {
    fr: 'OMEGA peut encore rejeter une demande : voyez le Suivi les jours suivants.',
    en: 'OMEGA may still reject a request: look at Follow-up in the coming days.',
  },
  refused: {
    fr: 'Aucune demande de ce fichier n’a été créée.',
    en: 'No request of this file was created.',
  },
  neverSent: {
    fr: 'Aucune demande de ce fichier n’a été créée.',
    en: 'No request of this file was created.',
  },
}) satisfies Record<keyof typeof SENT, unknown>;
