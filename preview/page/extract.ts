/** A fictional extract from a supplier's own system: its own titles and words, and none of GRDF's account fields. */
import type { Language } from '../../src/base/wording';
import type { Cell } from '../../src/sheet/grid';
import { createWorkbook, type Workbook } from '../host/workbook';
import { fitColumns } from './fit-columns';
import { dateIn } from './sample';

// prettier-ignore
const TITLES = [
  'Réf. dossier', 'PCE du logement', 'Civilité', 'Nom client', 'Prénom', 'Tél', 'Courriel', 'Rue', 'CP', 'Commune',
  'Date souhaitée', 'Segment', 'Conso estimée (kWh)', 'Tarif réseau', 'Compteur', 'Commentaire',
];

const CUSTOMERS = [
  ['Mme', 'Maquette', 'Jeanne', ''],
  ['M.', 'Brouillon', 'Victor', 'relancé deux fois'],
  ['Mme', 'Esquisse', 'Salomé', ''],
  ['M.', 'Croquis', 'Basile', ''],
  ['Mme', 'Ébauche', 'Agathe', 'litige en cours'],
  ['M.', 'Gabarit', 'Côme', ''],
  ['Mme', 'Épreuve', 'Irène', ''],
  ['M.', 'Canevas', 'Félix', ''],
] as const;

export function extractRows(): Cell[][] {
  const rows = CUSTOMERS.map(([title, name, firstName, comment], at): Cell[] => [
    ...[`EM-${2041 + at}`, `199900000004${11 + at}`, title, name, firstName, `06 39 98 04 ${11 + at}`],
    ...[`abonne${at + 1}@example.org`, `${3 + 2 * at} allée des Essais`, '44000', 'Nantes', dateIn(21 + (at % 3))],
    ...['Particulier', 9000 + 1500 * at, 'T2', 'Gazpar', comment],
  ]);
  return [TITLES, ...rows];
}

export function extractWorkbook(language: Language): Workbook {
  const workbook = createWorkbook({ [language === 'fr' ? 'Extraction' : 'Extract']: { rows: extractRows() } });
  workbook.sheets.forEach(fitColumns);
  return workbook;
}
