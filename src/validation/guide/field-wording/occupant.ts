import { word } from './word';

/** Who lives or works at the point, and how to reach them. */
export const OCCUPANT_WORDING = {
  usage: word(
    [
      "PCE : statut d'usage du local",
      'Usage du local',
      'Logement ou local professionnel. Il décide de l’identité à fournir.',
    ],
    ['Use of premises', 'A home or business premises. It decides whose identity to give.'],
  ),
  userCivility: word(
    [
      'PCE : Utilisateur Final : civilité',
      'Civilité de l’utilisateur',
      'La civilité de l’occupant. Exigée dans une MES résidentielle (RES).',
    ],
    ['User title', 'The occupant’s title. Needed in a residential MES (RES).'],
  ),
  userName: word(
    [
      'PCE : Utilisateur Final : nom',
      'Nom de l’utilisateur',
      'Le nom de l’occupant. En mise en service, exigé pour un logement (RES).',
    ],
    ['User last name', 'The occupant’s last name. For a move-in, needed for a home (RES).'],
  ),
  userFirstName: word(
    [
      'PCE : Utilisateur Final : prénom',
      'Prénom de l’utilisateur',
      'Le prénom de l’occupant. En mise en service, exigé pour un logement (RES).',
    ],
    ['User first name', 'The occupant’s first name. For a move-in, needed for a home (RES).'],
  ),
  companyName: word(
    [
      'PCE : Utilisateur Final : raison sociale',
      'Raison sociale',
      'L’entreprise qui occupe le local. Exigée en NRES ; en MCUF, jamais avec une personne.',
    ],
    ['Company name', 'The company on the premises. Needed for NRES; in an MCUF, never with a person.'],
  ),
  siret: word(
    ['PCE : Utilisateur Final : Code SIRET', 'SIRET', 'Le numéro de l’établissement qui occupe le local.'],
    ['SIRET', 'The number of the business site on the premises.'],
  ),
  naf: word(
    ['PCE : Utilisateur Final : Code NAF', 'Code NAF', 'Le code d’activité. Les fichiers ne le portent plus.'],
    ['NAF code', 'The activity code. Files no longer carry it.'],
  ),
  customerCivility: word(
    ['PCE : Client Final : civilité', 'Civilité du client', 'La civilité du titulaire du contrat. Exigée en NRES.'],
    ['Customer title', 'The title of the contract holder. Needed for NRES.'],
  ),
  customerName: word(
    [
      'PCE : Client Final : Nom ou raison sociale',
      'Nom du client',
      'La personne ou l’entreprise titulaire du contrat. Exigée en NRES.',
    ],
    ['Customer name', 'The person or company that holds the contract. Needed for NRES.'],
  ),
  mailDiffers: word(
    [
      'PCE : Utilisateur Final : contact courrier : différent adresse PCE',
      'Adresse courrier différente',
      'O si le courrier va ailleurs qu’au PCE. Avec N, les champs courrier restent vides.',
    ],
    ['Mailing address differs', 'O if letters go elsewhere than the point. With N, the mailing fields stay empty.'],
  ),
  mailName: word(
    [
      'PCE : Utilisateur Final : contact courrier : nom',
      'Courrier : nom',
      'Le destinataire, dont OMEGA garde 38 caractères. Exigé si l’adresse diffère ; facultatif en MCUF.',
    ],
    [
      'Mailing name',
      'The addressee, of which OMEGA keeps 38 characters. Needed if the address differs; optional in an MCUF.',
    ],
  ),
  mailComplement: word(
    [
      'PCE : Utilisateur Final : contact courrier : complément',
      'Courrier : complément',
      'Bâtiment, service ou lieu-dit. Sauf en MCUF, seulement si l’adresse diffère.',
    ],
    ['Mailing extra line', 'Building, department or locality. Except in an MCUF, only if the address differs.'],
  ),
  mailStreetNumber: word(
    [
      'PCE : Utilisateur Final : contact courrier : numéro de rue',
      'Courrier : numéro',
      'Le numéro dans la voie. Sauf en MCUF, seulement si l’adresse diffère.',
    ],
    ['Mailing street number', 'The number in the street. Except in an MCUF, only if the address differs.'],
  ),
  mailStreet: word(
    [
      'PCE : Utilisateur Final : contact courrier : rue',
      'Courrier : rue',
      'Le nom de la voie. Exigé si l’adresse diffère ; facultatif en MCUF.',
    ],
    ['Mailing street', 'The name of the street. Needed if the address differs; optional in an MCUF.'],
  ),
  mailTown: word(
    [
      'PCE : Utilisateur Final : contact courrier : commune',
      'Courrier : commune',
      'La commune du destinataire. Exigée si l’adresse diffère ; facultative en MCUF.',
    ],
    ['Mailing town', 'The addressee’s town. Needed if the address differs; optional in an MCUF.'],
  ),
  mailPostalCode: word(
    [
      'PCE : Utilisateur Final : contact courrier : code postal',
      'Courrier : code postal',
      'Le code postal du destinataire. Exigé si l’adresse diffère ; facultatif en MCUF.',
    ],
    ['Mailing postal code', 'The addressee’s postal code. Needed if the address differs; optional in an MCUF.'],
  ),
  mailCountry: word(
    [
      'PCE : Utilisateur Final : contact courrier : pays',
      'Courrier : pays',
      'Le pays du destinataire. Exigé si l’adresse diffère ; facultatif en MCUF.',
    ],
    ['Mailing country', 'The addressee’s country. Needed if the address differs; optional in an MCUF.'],
  ),
  mailEmail: word(
    [
      'PCE : Utilisateur Final : contact courrier : adresse email',
      'Courrier : e-mail',
      'L’e-mail du destinataire. Sauf en MCUF, seulement si l’adresse diffère.',
    ],
    ['Mailing e-mail', 'The addressee’s e-mail. Except in an MCUF, only if the address differs.'],
  ),
  ticgn: word(
    [
      'PCE : Utilisateur final : Assujetti TICGN',
      'Assujetti TICGN',
      'O si l’occupant paie la taxe sur le gaz naturel.',
    ],
    ['Liable to TICGN', 'O if the occupant pays the tax on natural gas.'],
  ),
  ticgnShare: word(
    [
      'PCE : Utilisateur final : Assujetti TICGN pourcentage',
      'Pourcentage TICGN',
      'La part taxée. Exigée si le client est assujetti, vide sinon.',
    ],
    ['TICGN percentage', 'The taxed share. Needed if the customer is liable, empty if not.'],
  ),
  publicInterest: word(
    [
      'PCE : Mission intérêt général',
      'Mission d’intérêt général',
      'O pour un site d’intérêt général, comme un hôpital.',
    ],
    ['Public-interest site', 'O for a site of public interest, such as a hospital.'],
  ),
  customerMobile: word(
    ['PCE : Client Final : Téléphone portable', 'Portable du client', 'Le mobile du titulaire du contrat.'],
    ['Customer mobile', 'The contract holder’s mobile number.'],
  ),
  customerLandline: word(
    ['PCE : Client Final : Téléphone fixe', 'Fixe du client', 'La ligne fixe du titulaire du contrat.'],
    ['Customer landline', 'The contract holder’s landline number.'],
  ),
  customerEmail: word(
    ['PCE : Client Final : email', 'E-mail du client', 'L’e-mail du titulaire du contrat.'],
    ['Customer e-mail', 'The contract holder’s e-mail address.'],
  ),
  userMobile: word(
    ['PCE : Utilisateur Final : TéléphonePortable', 'Portable de l’utilisateur', 'Le nouveau mobile de l’occupant.'],
    ['User mobile', 'The occupant’s new mobile number.'],
  ),
  userLandline: word(
    ['PCE : Utilisateur Final : TéléphoneFixe', 'Fixe de l’utilisateur', 'La nouvelle ligne fixe de l’occupant.'],
    ['User landline', 'The occupant’s new landline number.'],
  ),
  userEmail: word(
    ['PCE : Utilisateur Final : eMail', 'E-mail de l’utilisateur', 'Le nouvel e-mail de l’occupant.'],
    ['User e-mail', 'The occupant’s new e-mail address.'],
  ),
};
