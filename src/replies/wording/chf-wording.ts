import type { Localised } from '../../base/wording';
import { phrase, wording } from '../../base/wording';
import type { ChfResult } from '../chf-results';

/** Each outcome in a few words, for a table or a cell. */
export const CHF_OUTCOMES: Readonly<Record<ChfResult['outcome'], Localised>> = wording({
  admissible: { fr: 'Recevable', en: 'Admissible' },
  created: { fr: 'Créée', en: 'Created' },
  toBook: { fr: 'Créée, rendez-vous à prendre', en: 'Created, still to be booked' },
  refused: { fr: 'Refusée', en: 'Refused' },
  unknown: { fr: 'Issue inconnue', en: 'Outcome unknown' },
  notSent: { fr: 'Non envoyée', en: 'Not sent' },
});

export const CHF_CAUSES: Readonly<Record<NonNullable<ChfResult['cause']>, Localised>> = wording({
  connection: {
    fr: 'La connexion au web service a échoué ; vérifiez son adresse, le réseau et votre certificat client',
    en: 'The connection to the web service failed; check its address, the network and your client certificate',
  },
  serverCertificate: {
    fr: 'Le certificat du serveur n’est pas reconnu ; vérifiez l’adresse et l’autorité de certification',
    en: 'The server’s certificate is not trusted; check the address and the certificate authority',
  },
  clientCertificate: {
    fr: 'Le serveur a refusé la connexion sécurisée ; vérifiez votre certificat client',
    en: 'The server turned the secure connection down; check your client certificate',
  },
  stopped: { fr: 'Le traitement s’est arrêté avant cette ligne', en: 'The run stopped before this row' },
  timeout: { fr: 'OMEGA n’a pas répondu à temps', en: 'OMEGA did not answer in time' },
  cut: {
    fr: 'La connexion a été coupée avant la fin de la réponse',
    en: 'The connection broke before the answer was in',
  },
  unreadable: { fr: 'La réponse est vide ou illisible', en: 'The answer is empty or unreadable' },
  fault: { fr: 'Le serveur a renvoyé une erreur SOAP', en: 'The server returned a SOAP fault' },
  interrupted: { fr: 'OMEGA a signalé un incident technique', en: 'OMEGA reported a technical incident' },
  unfinished: { fr: 'Le programme a été arrêté pendant l’appel', en: 'The program was stopped during the call' },
});

export const CHF_NOTES = wording({
  earlier: {
    fr: 'Résultat du {date} ; rien n’a été renvoyé.',
    en: 'Result of {date}; nothing was sent again.',
  },
  changed: {
    fr: 'La ligne a changé depuis, et OMEGA n’a pas reçu ce changement. Modifiez la demande sur le portail ou, s’il en faut une nouvelle, libérez le PCE avec « dmas chf settle ».',
    en: 'The row has changed since, and OMEGA did not get that change. Amend the request on the portal or, if a new one is needed, release the PCE with “dmas chf settle”.',
  },
  settled: { fr: 'Issue saisie à la main.', en: 'Outcome entered by hand.' },
  message: { fr: 'OMEGA : « {text} »', en: 'OMEGA: “{text}”' },
  forcedDate: {
    fr: 'Une mise hors service est en cours : OMEGA impose la date du {date} (date demandée : {requested}).',
    en: 'A disconnection (MHS) is pending: OMEGA forces the date to {date} (requested: {requested}).',
  },
  mhsIndex: { fr: 'Index de la mise hors service : {index}.', en: 'Meter reading of the disconnection: {index}.' },
  allowed: { fr: 'Types de relève permis : {types}.', en: 'Allowed reading types: {types}.' },
  disallowed: {
    fr: 'Celui de la ligne, {type}, n’en fait pas partie.',
    en: 'The row’s own, {type}, is not one of them.',
  },
  registered: { fr: 'Enregistrée pour le {date}.', en: 'Registered for {date}.' },
  booked: { fr: 'Rendez-vous : {slots}.', en: 'Appointment: {slots}.' },
  offered: { fr: 'Créneaux proposés : {slots}.', en: 'Offered slots: {slots}.' },
  others: { fr: 'Visites déjà prévues sur place : {slots}.', en: 'Visits already planned on site: {slots}.' },
  toBook: {
    fr: 'Terminez la prise de rendez-vous sur le portail OMEGA.',
    en: 'Finish booking the appointment on the OMEGA portal.',
  },
  refusedCheck: {
    fr: 'Un refus de recevabilité peut laisser dans OMEGA une demande « impossible » ou « non validée ».',
    en: 'A refused check can leave a request in OMEGA, marked “Cannot be carried out” or “Not approved”.',
  },
  unknownCheck: {
    fr: 'Seule la vérification était partie : aucun changement de fournisseur n’a été demandé. Relancez la commande.',
    en: 'Only the check had gone out: no change of supplier was requested. Run the command again.',
  },
  unknownCreate: {
    fr: 'La demande existe peut-être. Cherchez ce PCE sur le portail OMEGA, puis notez ce que vous y voyez avec « dmas chf settle ».',
    en: 'The request may exist. Look this PCE up on the OMEGA portal, then enter what you find with “dmas chf settle”.',
  },
  notSent: { fr: 'Vous pouvez relancer la commande sans risque.', en: 'It is safe to run the command again.' },
});

/** In the pane, these take the place of the notes that tell of commands and certificates. */
export const CHF_NOTES_FOR_CLERKS = wording({
  changed: {
    fr: 'La ligne a changé depuis, et OMEGA n’a pas reçu ce changement. Modifiez la demande sur le portail.',
    en: 'The row has changed since, and OMEGA did not get that change. Amend the request on the portal.',
  },
  unknownCheck: {
    fr: 'Seule la vérification était partie : aucun changement de fournisseur n’a été demandé. Vous pouvez réessayer.',
    en: 'Only the check had gone out: no change of supplier was requested. You can try again.',
  },
  unknownCreate: {
    fr: 'La demande existe peut-être : ne la refaites pas. Votre administrateur doit chercher ce PCE sur le portail OMEGA.',
    en: 'The request may exist: do not make it again. Your administrator must look this PCE up on the OMEGA portal.',
  },
  notSent: { fr: 'Rien n’a été créé : vous pouvez réessayer.', en: 'Nothing was created: you can try again.' },
  unreachable: {
    fr: 'OMEGA n’a pas pu être joint. Si cela dure, prévenez votre administrateur.',
    en: 'OMEGA could not be reached. If it lasts, tell your administrator.',
  },
  fault: { fr: 'OMEGA a répondu par une erreur technique.', en: 'OMEGA answered with a technical error.' },
});

/** The coherence codes that the guide explains, in section 3.3.1.2.1. Others are shown as they come. */
export const COHERENCE_CODES: ReadonlyMap<string, Localised> = new Map(
  Object.entries({
    DEM_COH54: phrase({
      fr: 'Le tarif change : indiquez une CAR.',
      en: 'The tariff changes: give a CAR.',
    }),
    DEM_COH55: phrase({
      fr: 'À tarif inchangé, la CAR doit rester celle en vigueur : videz le tarif et la CAR pour les conserver.',
      en: 'With the same tariff, the CAR must stay as it is: empty the tariff and the CAR to keep them.',
    }),
    DEM_COH199: phrase({
      fr: 'La CAR sort de la plage du tarif : corrigez l’une ou l’autre.',
      en: 'The CAR is outside the tariff’s range: correct one or the other.',
    }),
    DEM_COH406: {
      fr: 'La CAR conservée sort de la plage du tarif, ce qui ne bloque pas la demande.',
      en: 'The CAR that was kept is outside the tariff’s range, which does not block the request.',
    },
  }),
);
