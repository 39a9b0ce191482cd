import { word, type FieldWording } from './word';

const cjaDay = (n: number): FieldWording =>
  word(
    [
      `CJAAJ/Jour${n}`,
      `CJA journalière ${n} : jour`,
      'Le jour d’une capacité supplémentaire. Tarifs T4 et TP, avec sa valeur.',
    ],
    [`Daily CJA day ${n}`, 'The day of an extra capacity. Tariffs T4 and TP, with its value.'],
  );
const cjaValue = (n: number): FieldWording =>
  word(
    [`CJAAJ/Valeur${n}`, `CJA journalière ${n} : valeur`, 'La capacité ajoutée ce jour-là, en kWh par jour.'],
    [`Daily CJA value ${n}`, 'The capacity added on that day, in kWh a day.'],
  );

/** What is asked, on which point and on what terms. */
export const REQUEST_WORDING = {
  type: word(
    ['Type de demande', 'Type de demande', 'Ce qui est demandé à GRDF. Il décide des champs à remplir.'],
    ['Request type', 'What GRDF is asked to do. It decides which fields to fill in.'],
  ),
  preheating: word(
    ['Offre PréChauffage', 'Offre de préchauffage', 'Marque une mise en service de préchauffage.'],
    ['Preheating offer', 'Marks a move-in for preheating.'],
  ),
  login: word(
    ['Login', 'Login', 'L’identifiant OMEGA de la personne qui fait la demande.'],
    ['Login', 'The OMEGA login of the person who makes the request.'],
  ),
  supplier: word(
    [
      'Identifiant Fournisseur',
      'Fournisseur',
      'Le code que GRDF a attribué au fournisseur, le même sur toutes les lignes.',
    ],
    ['Supplier code', 'The code that GRDF gave the supplier, the same on every row.'],
  ),
  cad: word(
    ['CAD', 'CAD', 'Le numéro de votre contrat d’acheminement (CDG-F), le même sur toutes les lignes.'],
    ['CAD', 'The number of your distribution contract (CDG-F), the same on every row.'],
  ),
  pce: word(
    ['Numéro du PCE', 'PCE', 'Le point de comptage concerné.'],
    ['PCE number', 'The metering point concerned.'],
  ),
  requestedDate: word(
    ['1ère date demandée', 'Date demandée', 'Le premier jour souhaité pour la prestation.'],
    ['Requested date', 'The earliest day wanted for the service.'],
  ),
  publicationDay: word(
    ['1ère date demandée', 'Jour de publication', 'Le jour du mois où vous voulez recevoir les relevés.'],
    ['Publication day', 'The day of the month on which you want the readings.'],
  ),
  timeSlot: word(
    ['1ère plage horaire demandée', 'Plage horaire', 'Le moment de la journée souhaité pour le rendez-vous.'],
    ['Time slot', 'The time of day wanted for the appointment.'],
  ),
  readingType: word(
    [
      'Options de prestation : type relève',
      'Type de relève',
      'D’où vient l’index. Toujours 1 pour un PCE en GI, jamais pour les autres.',
    ],
    ['Reading type', 'Where the index comes from. Always 1 on a GI point, never on the others.'],
  ),
  readingIndex: word(
    [
      'Options de prestation : index',
      'Index',
      'L’index lu par le client, avec sa date : exigé en relève 2, possible en MES 9 et en CHF 3.',
    ],
    [
      'Reading index',
      'The index that the customer read, with its date: needed for reading type 2, possible for MES 9 and CHF 3.',
    ],
  ),
  readingDate: word(
    ['Options de prestation : date', 'Date de l’index', 'Le jour où l’index a été lu. Elle va toujours avec l’index.'],
    ['Reading date', 'The day on which the index was read. It always goes with the index.'],
  ),
  contractSigned: word(
    ['Contrat de fourniture signé avec le client', 'Contrat signé', 'Vous attestez que le client a signé son contrat.'],
    ['Contract signed', 'You state that the customer has signed the contract.'],
  ),
  tariff: word(
    ['Tarif', 'Tarif', 'Le tarif d’acheminement. En CHF, il va avec la CAR ; sans les deux, le PCE garde les siens.'],
    ['Tariff', 'The distribution tariff. In a CHF it goes with the CAR; without both, the point keeps its own.'],
  ),
  car: word(
    ['CAR prévisionnelle', 'CAR', 'La consommation annuelle prévue, en kWh. En CHF, elle va avec le tarif.'],
    ['Forecast CAR', 'The expected yearly consumption, in kWh. In a CHF it goes with the tariff.'],
  ),
  frequency: word(
    [
      'Fréquence de relève',
      'Fréquence de relève',
      '6M ou 1M pour un PCE à 14 chiffres ; JJ, JM ou MM pour un PCE en GI.',
    ],
    ['Reading frequency', '6M or 1M on a 14-digit point; JJ, JM or MM on a GI point.'],
  ),
  contactName: word(
    ['Contact intervention : nom', 'Nom du contact', 'La personne que le technicien demandera sur place.'],
    ['Site contact name', 'The person whom the technician will ask for on site.'],
  ),
  contactPhone: word(
    [
      'Contact intervention : numéro Téléphone',
      'Téléphone du contact',
      'Le numéro où le technicien peut joindre cette personne.',
    ],
    ['Site contact phone', 'The number on which the technician can reach that person.'],
  ),
  accessCode: word(
    ["Contact intervention : code accès à l'immeuble", 'Code d’accès', 'Le digicode de l’immeuble.'],
    ['Door code', 'The code that opens the building.'],
  ),
  contactAddress: word(
    [
      "Contact intervention : complément d'adresse",
      'Complément d’adresse du contact',
      'Bâtiment, étage ou porte, pour trouver le local.',
    ],
    ['Directions on site', 'Building, floor or door, to find the premises.'],
  ),
  reference: word(
    ['Référence de la demande pour le fournisseur', 'Référence fournisseur', 'Votre propre numéro de dossier.'],
    ['Supplier reference', 'Your own case number.'],
  ),
  supplierPhone: word(
    ['N° de tel du fournisseur', 'Téléphone du fournisseur', 'Le numéro où GRDF peut vous joindre.'],
    ['Supplier phone', 'The number on which GRDF can reach you.'],
  ),
  group: word(
    ["Groupe d'appartenance du demandeur", 'Groupe du demandeur', 'Votre équipe ou votre agence.'],
    ['Requester team', 'Your team or branch.'],
  ),
  comment: word(
    ['Commentaire', 'Commentaire', 'Un texte libre, sans point-virgule.'],
    ['Comment', 'Free text, with no semicolon.'],
  ),
  historicOffer: word(
    [
      'PCE : Offre historique',
      'Offre historique',
      'N, sauf pour un contrat à l’ancienne offre du fournisseur historique.',
    ],
    ['Historic offer', 'N, except for a contract under the incumbent supplier’s former offer.'],
  ),
  tracer: word(
    ['PCE : Commentaire fournisseur (=traceur)', 'Traceur', 'Un repère de votre choix, attaché au PCE.'],
    ['Tracer', 'A tag of your choosing, attached to the point.'],
  ),
  cutOffCode: word(
    [
      'Code intervention',
      'Code intervention',
      'Le genre de coupure. Exigé pour un PCE à 14 chiffres, vide pour un PCE en GI.',
    ],
    ['Intervention code', 'The kind of cut-off. Needed on a 14-digit point, empty on a GI point.'],
  ),
  express: word(
    ['Intervention express', 'Intervention express', 'O pour une coupure à 5 jours ouvrés, N pour 10.'],
    ['Express visit', 'O for a cut-off in 5 working days, N for 10.'],
  ),
  amountDue: word(
    ['Montant dû', 'Montant dû', 'La dette du client. Exigée avec Z4, vide sinon.'],
    ['Amount due', 'The customer’s debt. Needed with Z4, empty otherwise.'],
  ),
  minimumPayment: word(
    ['Minimum à percevoir', 'Minimum à percevoir', 'La somme qui évite la coupure. Exigée avec Z4, vide sinon.'],
    ['Minimum payment', 'The sum that averts the cut-off. Needed with Z4, empty otherwise.'],
  ),
  postalCode: word(
    [
      'Code postal du PCE',
      'Code postal du PCE',
      'Le code postal du site. Exigé pour un PCE en GI, sauf en PPH, RPH et TJDC.',
    ],
    ['PCE postal code', 'The site’s postal code. Needed on a GI point, except in PPH, RPH and TJDC.'],
  ),
  profile: word(
    ['Profil', 'Profil', 'Le profil de consommation. Exigé pour un PCE en GI, sauf en CHF ; ignoré pour les autres.'],
    ['Profile', 'The consumption profile. Needed on a GI point, except in a CHF; ignored on the others.'],
  ),
  cja: word(
    [
      'CJAA',
      'CJA de référence',
      'La capacité journalière, en kWh par jour. Exigée pour un PCE en GI au tarif T4 ou TP, vide sinon.',
    ],
    ['Reference CJA', 'The daily capacity, in kWh a day. Needed on a GI point at tariff T4 or TP, empty otherwise.'],
  ),
  cjaMonth: word(
    ['CJAAM/Mois', 'CJA mensuelle : mois', 'Le mois d’une capacité supplémentaire. Tarifs T4 et TP, avec sa valeur.'],
    ['Monthly CJA month', 'The month of an extra capacity. Tariffs T4 and TP, with its value.'],
  ),
  cjaMonthValue: word(
    ['CJAAM/Valeur', 'CJA mensuelle : valeur', 'La capacité ajoutée ce mois-là, en kWh par jour.'],
    ['Monthly CJA value', 'The capacity added in that month, in kWh a day.'],
  ),
  cjaDay1: cjaDay(1),
  cjaValue1: cjaValue(1),
  cjaDay2: cjaDay(2),
  cjaValue2: cjaValue(2),
  cjaDay3: cjaDay(3),
  cjaValue3: cjaValue(3),
  cjaDay4: cjaDay(4),
  cjaValue4: cjaValue(4),
  cjaDay5: cjaDay(5),
  cjaValue5: cjaValue(5),
  customerIndex: word(
    [
      'Option de prestation : prestation : Index Client',
      'Index client',
      'Un index lu par le client sur un compteur télé-relevé. Relève 12 seulement, avec sa date.',
    ],
    ['Customer index', 'An index that the customer read on a smart meter. Reading type 12 only, with its date.'],
  ),
  customerIndexDate: word(
    ["Option de prestation : Date de l'index client", 'Date de l’index client', 'Le jour où le client a lu cet index.'],
    ['Customer index date', 'The day on which the customer read that index.'],
  ),
  period: word(
    ['Période', 'Période', 'La durée de l’abonnement au pas horaire, en mois.'],
    ['Period', 'How long the hourly readings are subscribed for, in months.'],
  ),
  consent: word(
    [
      'Autorisation expresse',
      'Autorisation expresse',
      'OUI si le client autorise l’envoi quotidien de ses consommations.',
    ],
    ['Express consent', 'OUI if the customer allows daily consumption data to be sent.'],
  ),
};
