/** The code tables of the SDEM guide, in our words. */
import type { Localised } from '../../base/wording';
import { wording } from '../../base/wording';

const table = (entries: Record<string, Localised>): ReadonlyMap<string, Localised> => new Map(Object.entries(entries));

export const STATUSES = table({
  '006': { fr: 'Annulée', en: 'Cancelled' },
  '010': { fr: 'Clôturée', en: 'Closed' },
  '022': { fr: 'Demande impossible, PCE inconnu', en: 'Cannot be carried out, unknown PCE' },
  '023': { fr: 'Demande non validée', en: 'Not approved' },
  '043': { fr: 'En attente de confirmation GRD', en: 'Waiting for the distributor to confirm' },
  '044': { fr: 'En attente de confirmation fournisseur', en: 'Waiting for the supplier to confirm' },
  '045': { fr: 'En attente de RDV', en: 'Waiting for an appointment' },
  '048': { fr: 'En cours d’action GRD', en: 'Being handled by the distributor' },
  '049': { fr: 'En cours d’annulation', en: 'Being cancelled' },
  '050': { fr: 'En cours de réalisation', en: 'Being carried out' },
  '051': { fr: 'En cours de régularisation', en: 'Being put right' },
  '063': { fr: 'RDV programmé', en: 'Appointment booked' },
  '070': { fr: 'Réalisée, en cours de clôture', en: 'Done, being closed' },
  '090': { fr: 'En attente de qualification', en: 'Waiting to be assessed' },
  '093': { fr: 'En attente de réponse GRD', en: 'Waiting for the distributor’s reply' },
  '098': { fr: 'En cours de traitement', en: 'Being processed' },
});

export const REASONS = table({
  '003': { fr: 'client absent', en: 'the customer was absent' },
  '006': { fr: 'défaut d’adressage', en: 'the address is wrong' },
  '008': { fr: 'erreur de saisie', en: 'a data entry mistake' },
  '011': { fr: 'installation inaccessible', en: 'the installation could not be reached' },
  '014': { fr: 'non conforme', en: 'not compliant' },
  '015': { fr: 'refus du client', en: 'the customer refused' },
  '046': { fr: 'annulée par le distributeur', en: 'cancelled by the distributor' },
  '168': { fr: 'annulée par le fournisseur', en: 'cancelled by the supplier' },
});

const visit = (fr: string, en: string, ...codes: number[]): [number, Localised][] =>
  codes.map((code) => [code, { fr, en }]);

/** The kinds of visit that our requests can lead to, by intervention code. */
export const VISITS: ReadonlyMap<number, Localised> = new Map([
  ...visit('Mise en service sur place', 'Move-in on site', 10, 11, 12, 20, 21, 22),
  ...visit('Mise en service avec pose du compteur', 'Move-in with a meter fitted', 13, 14, 23, 24),
  ...visit('Sans déplacement', 'No visit', 25, 35, 49, 60, 70),
  ...visit('Changement de fournisseur sur place', 'Supplier switch on site', 36),
  ...visit('Relevé spécial', 'Special reading', 40, 61),
  ...visit('Coupure pour impayé', 'Cut-off for debt', 80, 81),
  ...visit('Prise de règlement', 'Payment collection', 82, 83),
]);

export const TRACKING_WORDS = wording({
  unknownStatus: { fr: 'Statut {code}', en: 'Status {code}' },
  since: { fr: '{status} (statut du {date})', en: '{status} since {date}' },
  number: { fr: 'demande n° {text}', en: 'request no. {text}' },
  requestedFor: { fr: 'demandée pour le {text}', en: 'requested for {text}' },
  scheduledFor: { fr: 'programmée le {text}', en: 'scheduled for {text}' },
  doneOn: { fr: 'réalisée le {text}', en: 'done on {text}' },
  notDoneOn: { fr: 'non exécutée le {text}', en: 'not carried out on {text}' },
  slot: { fr: 'plage : {text}', en: 'slot: {text}' },
  reason: { fr: 'motif : {text}', en: 'reason: {text}' },
  comment: { fr: '« {text} »', en: '“{text}”' },
});
