import type { FieldName } from './fields';
import type { Localised } from '../../base/wording';

type Labels = ReadonlyMap<string, Localised>;

const labels = (...rows: [value: string, fr: string, en: string][]): Labels =>
  new Map(rows.map(([value, fr, en]) => [value, { fr, en }]));

const YES_NO = labels(['O', 'Oui', 'Yes'], ['N', 'Non', 'No']);
const CIVILITY = labels(['1', 'Madame', 'Mrs'], ['2', 'Monsieur', 'Mr'], ['3', 'Mademoiselle', 'Miss']);

const VALUE_LABELS: Partial<Record<FieldName, Labels>> = {
  type: labels(
    ['MES', 'Mise en service', 'Move-in'],
    ['CHF', 'Changement de fournisseur', 'Supplier switch'],
    ['CHT', 'Changement de tarif', 'Tariff change'],
    ['MCUF', 'Modification de caractéristiques de l’utilisateur final', 'Change of end-user details'],
    ['COUP', 'Coupure', 'Cut-off'],
    ['RAD', 'Relevé à date', 'Reading on a date'],
    ['DPM', 'Changement de DPM', 'Change of publication day'],
    ['PPH', 'Passage au pas horaire', 'Start of hourly readings'],
    ['RPH', 'Reconduction du pas horaire', 'Renewal of hourly readings'],
    ['TJDC', 'Transmission journalière des données de consommation', 'Daily consumption data'],
  ),
  preheating: labels(['OPC', 'Offre de préchauffage', 'Preheating offer']),
  timeSlot: labels(
    ['JOU', 'Journée', 'All day'],
    ['DMA', 'Début de matinée', 'Early morning'],
    ['FMA', 'Fin de matinée', 'Late morning'],
    ['MAT', 'Matin', 'Morning'],
    ['DAP', 'Début d’après-midi', 'Early afternoon'],
    ['FAP', 'Fin d’après-midi', 'Late afternoon'],
    ['APM', 'Après-midi', 'Afternoon'],
    ['FJO', 'Fin de journée', 'End of day'],
    ['DSO', 'Début de soirée', 'Early evening'],
    ['MJO', 'Milieu de journée', 'Midday'],
    ['SOI', 'Soirée', 'Evening'],
    ['FSO', 'Fin de soirée', 'Late evening'],
  ),
  readingType: labels(
    ['1', 'Relève spéciale', 'Special reading'],
    ['2', 'Index auto-relevé', 'Self-read index'],
    ['3', 'Index calculé', 'Calculated index'],
    ['4', 'Index repris de la MHS', 'Index from the move-out'],
    ['9', 'MES sans intervention', 'Move-in without a visit'],
    ['12', 'Télé-relevé', 'Remote reading'],
  ),
  contractSigned: YES_NO,
  frequency: labels(
    ['JJ', 'Journalière, publiée chaque jour', 'Daily, published daily'],
    ['JM', 'Journalière, publiée chaque mois', 'Daily, published monthly'],
    ['MM', 'Mensuelle, PCE en GI', 'Monthly, GI point'],
    ['6M', 'Semestrielle', 'Half-yearly'],
    ['1M', 'Mensuelle, compteur télé-relevé', 'Monthly, smart meter'],
  ),
  usage: labels(['RES', 'Résidentiel', 'Residential'], ['NRES', 'Non résidentiel', 'Non-residential']),
  userCivility: CIVILITY,
  customerCivility: CIVILITY,
  mailDiffers: YES_NO,
  ticgn: YES_NO,
  publicInterest: YES_NO,
  historicOffer: labels(['A', 'Ancienne offre', 'Former offer'], ['N', 'Nouvelle offre', 'New offer']),
  cutOffCode: labels(
    ['Z4', 'Coupure avec prise de règlement', 'Cut-off with payment collection'],
    ['Z5', 'Coupure ferme', 'Firm cut-off'],
  ),
  express: YES_NO,
  period: labels(['3', '3 mois', '3 months'], ['6', '6 mois', '6 months'], ['12', '12 mois', '12 months']),
};

/** What a code stands for, where it is not plain by itself. */
export function valueLabel(name: FieldName, value: string): Localised | undefined {
  return VALUE_LABELS[name]?.get(value);
}
