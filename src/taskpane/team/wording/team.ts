import { wording } from '../../../base/wording';

/** The key, the state of the gateway, and its ledger. */
export const TEAM = wording({
  keyIntro: {
    fr: 'Votre clé personnelle permet d’envoyer vos demandes à OMEGA et de savoir ce que vos collègues ont envoyé. Demandez-la à votre administrateur.',
    en: 'Your personal key lets you send your requests to OMEGA, and know what your colleagues have sent. Ask your administrator for it.',
  },
  key: { fr: 'Votre clé', en: 'Your key' },
  keyHint: {
    fr: 'Elle reste sur cet ordinateur, jamais dans le classeur.',
    en: 'It stays on this computer, and never goes in the workbook.',
  },
  signIn: { fr: 'Se connecter', en: 'Sign in' },
  wrongKey: {
    fr: 'La passerelle ne connaît pas cette clé. Vérifiez que vous l’avez copiée en entier.',
    en: 'The gateway does not know this key. Check that you copied all of it.',
  },
  signedIn: { fr: 'Connexion établie : {name}, {role}.', en: 'Signed in as {name}, {role}.' },
  keyNotKept: {
    fr: 'La clé ne peut pas être conservée ici : elle vous sera redemandée la prochaine fois.',
    en: 'The key cannot be kept here: you will be asked for it next time.',
  },
  signOut: { fr: 'Oublier ma clé', en: 'Forget my key' },
  viewer: { fr: 'lecture seule', en: 'viewer' },
  sender: { fr: 'expéditeur', en: 'sender' },
  admin: { fr: 'administrateur', en: 'administrator' },
  fetched: { fr: 'Dernière relève des fichiers d’OMEGA : {when}.', en: 'OMEGA’s files were last fetched on {when}.' },
  moment: { fr: '{day} à {time}', en: '{day} at {time}' },

  down: { fr: 'La passerelle ne répond pas.', en: 'The gateway does not answer.' },
  signedOut: { fr: 'Vous n’avez pas saisi votre clé.', en: 'You have not entered your key.' },
  keyRefused: { fr: 'Votre clé n’est plus valable.', en: 'Your key is no longer valid.' },
  viewerUndeclared: {
    fr: 'Votre clé, en lecture seule, ne permet pas d’inscrire ce fichier au registre : vos collègues ne le voient pas.',
    en: 'A viewer’s key cannot declare this file to the ledger, so colleagues do not see it.',
  },

  answered: { fr: 'Une réponse est arrivée.', en: 'An answer has come.' },
  putAnswers: { fr: 'L’inscrire', en: 'Put on the rows' },
  putHint: { fr: 'L’inscrire sur les lignes peut vous priver de Ctrl+Z.', en: 'Writing it may take Ctrl+Z away.' },
  put: { fr: 'Les lignes sont à jour.', en: 'The rows are up to date.' },
  undeclared: {
    fr: 'Le registre de l’équipe ne le sait pas encore, ni donc vos collègues. Ce volet le lui dira dès que la passerelle répondra.',
    en: 'The team’s ledger does not know this yet, so neither do your colleagues. This pane will tell it as soon as the gateway answers.',
  },
});

/** What an administrator settles. */
export const SETTLE = wording({
  title: { fr: 'À régulariser ({count})', en: 'To settle ({count})' },
  waiting: {
    fr: ['{count} envoi à régulariser.', '{count} envois à régulariser.'],
    en: ['{count} item to settle.', '{count} items to settle.'],
  },
  none: { fr: 'Rien n’est en retard ni incertain.', en: 'Nothing is overdue or unknown.' },
  intro: {
    fr: 'Vérifiez d’abord sur le portail OMEGA : libérer des demandes qu’OMEGA détient permet de les envoyer en double.',
    en: 'Look on the OMEGA portal first: freeing requests that OMEGA has lets them be sent twice.',
  },
  by: { fr: '{what}, {by}, le {when}', en: '{what}, {by}, {when}' },
  call: { fr: 'CHF du PCE {pce}', en: 'CHF for PCE {pce}' },
  found: { fr: 'Ce que montre le portail', en: 'What the portal shows' },
  accepted: { fr: 'OMEGA l’a accepté', en: 'OMEGA accepted it' },
  refused: { fr: 'OMEGA l’a refusé', en: 'OMEGA refused it' },
  'not-sent': { fr: 'OMEGA ne l’a pas reçu', en: 'OMEGA never got it' },
  withdraw: { fr: 'Le retirer de la file d’attente', en: 'Take it out of the queue' },
  created: { fr: 'La demande existe', en: 'The request exists' },
  notCreated: { fr: 'La demande n’existe pas', en: 'The request does not exist' },
  number: { fr: 'Son numéro OMEGA', en: 'Its OMEGA number' },
  settle: { fr: 'Régulariser', en: 'Settle' },
  settled: { fr: 'C’est inscrit au registre, à votre nom.', en: 'It is in the ledger, under your name.' },
  sayFirst: { fr: 'Indiquez d’abord ce que montre le portail.', en: 'First say what the portal shows.' },
  numberFirst: {
    fr: 'Saisissez d’abord le numéro de la demande : lettres, chiffres et tirets.',
    en: 'First enter the request’s number: letters, digits and hyphens.',
  },
});
