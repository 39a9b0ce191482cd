import { readMessages } from '../../../src/omega/chf/messages';

test.each([
  ['Donnée incorrecte : carPrévisionnelle / DEM_COH55', 13],
  ['Donnee incorrecte: carPrevisionnelle/DEM_COH199', 13],
  ['Donnée incorrecte : frequenceReleve / DEM_COH12', 14],
  ['Donnée incorrecte : ContactCourrier.Nom / DEM_COH1', 29],
  ['Donnée incorrecte : plage / DEM_COH1', 7],
  ['Numéro de PCE incorrect ou inconnu E1', 5],
  ['La commune du PCE n’est pas dans le même département que le code postal saisi', 50],
  ['Etat du CAD invalide', 4],
  ['Le login doit être renseigné.', 2],
  ['Champ numéro de téléphone incorrect : caractères numériques uniquement', 16],
])('“%s” blames field %d', (text, field) => {
  expect(readMessages([text])).toStrictEqual([{ text, field }]);
});

test.each([
  'Donnée incorrecte : nom / DEM_COH1',
  'Donnée incorrecte : codePostal / DEM_COH1',
  'Donnée incorrecte : CJAAJ.Date / DEM_COH1',
  'Donnée incorrecte : inconnu / DEM_COH1',
  'Habilitation incorrecte',
  'Demande non recevable : E42',
])('“%s” names no one field, so it is about the row', (text) => {
  expect(readMessages([text])).toStrictEqual([{ text }]);
});

test('complaints strung together are parted', () => {
  expect(readMessages(['Donnée incorrecte : tarif / DEM_COH1\nDonnée incorrecte : CAR / DEM_COH54', ' '])).toEqual([
    { text: 'Donnée incorrecte : tarif / DEM_COH1', field: 12 },
    { text: 'Donnée incorrecte : CAR / DEM_COH54', field: 13 },
  ]);
});
