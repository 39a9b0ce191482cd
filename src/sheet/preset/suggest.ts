/** Guesses for the set-up to propose. None counts until the user has confirmed it. */
import { withoutAccents } from '../../validation/encoding';
import { F, type FieldName } from '../../validation/guide/fields';
import { cellText, looksLikePce } from '../columns/clues';
import { labelledField } from '../columns/titles';
import { textOf, type Cell } from '../grid';
import { readCode } from '../values/code';
import { parseFormat } from '../values/number-format';
import { MOST_WORDS, type SurveyedColumn } from './survey';

/** The fields that a column would feed. Of those in one list, it takes the first that is free. */
type FieldChoices = readonly (FieldName | readonly FieldName[])[];

const MOBILE: FieldChoices = [['contactPhone', 'customerMobile', 'userMobile']];
const EMAIL: FieldChoices = ['customerEmail', 'userEmail'];
const DATE: FieldChoices = [['requestedDate', 'publicationDay']];
const CIVILITY: FieldChoices = ['userCivility'];

/** Tried in order, on a title in lower case, without accents or punctuation. */
const BY_TITLE: readonly (readonly [RegExp, FieldChoices])[] = [
  [/\b(naissance|birth|creation|created|signature|facturation|billing|conseiller|agence|agent|commercial)\b/, []],
  [/\b(pce|point de (comptage|livraison)|meter(ing)? point)\b/, ['pce']],
  [/\bsiret\b/, ['siret']],
  [/\b(civilite|civ|salutation)\b/, CIVILITY],
  [/\b(raison sociale|societe|entreprise|company)\b/, ['companyName', 'customerName']],
  [/\b(e ?mail|courriel|mail|mel)\b/, EMAIL],
  [/\b(portable|mobile|gsm)\b/, MOBILE],
  [/\b(fixe|landline)\b/, [['contactPhone', 'customerLandline', 'userLandline']]],
  [/\b(tel|telephone|phone)\b/, ['contactPhone']],
  [/^(?!.*\bnom\b).*\b(prenom|first ?name)\b/, ['userFirstName']],
  [/^(nom (du )?)?contact( (last )?name| sur place)?$/, ['contactName']],
  [
    /^(nom( (du |de l |de )?(client|abonne|occupant|titulaire|debiteur|famille))?|abonne|occupant|titulaire|debiteur|client|(customer |last ?|sur)?name)$/,
    ['userName', 'contactName'],
  ],
  [/\b(cp|code postal|post(al)? ?code|zip)\b/, ['postalCode']],
  [/\bdate\b.*\bindex\b|\bindex\b.*\bdate\b/, ['readingDate']],
  [
    /\b(souhaitee?|demandee|effet|emmenagement|entree|date (de )?(mes|mise en service)|wanted|move in date|start date)\b|^date$/,
    DATE,
  ],
  [/\bindex\b/, ['readingIndex']],
  [/\b(car|conso|consommation|consumption|kwh)\b/, ['car']],
  [/\b(tarif|tarifaire|tariff)\b/, ['tariff']],
  [/\b(segment|usage|marche|categorie|type (de )?client)\b/, ['usage']],
  [/\b(digicode|code (d )?acces)\b/, ['accessCode']],
  [/\b(type|motif|nature|code) (de |d )?(coupure|intervention)\b|^action$/, ['cutOffCode']],
  [/\bminimum\b/, ['minimumPayment']],
  [/\b(montant|dette|impaye|solde|amount|debt)\b/, ['amountDue']],
  [/\b(dossier|ref|reference|affaire|case)\b/, ['reference']],
];

const matches = (pattern: RegExp) => (cell: Cell) => pattern.test(cellText(cell).replace(/[ .]/g, ''));
const isWordOf = (name: FieldName) => (cell: Cell) =>
  /\p{L}/u.test(textOf(cell)) && (isKnownWord(name, cell) || suggestWord(name, cellText(cell)) !== undefined);
const isDate = (cell: Cell): boolean =>
  typeof cell === 'object' && 'format' in cell
    ? parseFormat(cell.format).shows === 'date'
    : /^(\d{1,2}[/.-]\d{1,2}[/.-]\d{2,4}|\d{4}-\d\d-\d\d)\b/.test(cellText(cell));

/** For a column that most values pass. */
const BY_VALUES: readonly (readonly [(cell: Cell) => boolean, FieldChoices])[] = [
  [looksLikePce, ['pce']],
  [matches(/^[^@]+@[^@]+$/), EMAIL],
  [matches(/^(0|\+33)[1-9]\d{8}$/), ['contactPhone']],
  [isDate, DATE],
  [isWordOf('userCivility'), CIVILITY],
  ...(['type', 'tariff', 'frequency', 'usage', 'cutOffCode'] as const).map((name) => [isWordOf(name), [name]] as const),
];

/** By title, the fields among `wanted` that each column seems to hold. No field is given twice. */
export function suggestColumns(
  columns: readonly SurveyedColumn[],
  wanted: ReadonlySet<FieldName>,
): Map<string, FieldName[]> {
  const free = new Set(wanted);
  const suggested = new Map(columns.map(({ title }) => [title, [] as FieldName[]]));
  const grant = (column: SurveyedColumn, wish: FieldChoices): void => {
    for (const choices of wish) {
      const name = [choices].flat().find((choice) => free.has(choice) && couldHold(column, choice));
      if (name !== undefined && free.delete(name)) suggested.get(column.title)?.push(name);
    }
  };
  const single = columns.filter(({ places }) => places.length === 1);
  const open = (): SurveyedColumn[] => single.filter(({ title }) => suggested.get(title)?.length === 0);
  const byTitle = ({ title }: SurveyedColumn): FieldChoices | undefined =>
    BY_TITLE.find(([pattern]) => pattern.test(plain(title)))?.[1];

  for (const column of single) grant(column, [labelledField(column.title) ?? []]);
  // "Nom du client" is a field's own title, and in an extract also the occupant's name.
  const customers = single.filter(({ title }) => labelledField(title) === 'customerName');
  for (const column of [...open(), ...customers]) grant(column, byTitle(column) ?? []);
  for (const [test, wish] of BY_VALUES) {
    const passing = open().filter((column) => !isRuledOut(byTitle(column)) && mostly(column, test));
    // Of two columns of dates, nothing tells which is wanted.
    if (passing.length === 1 && passing[0]) grant(passing[0], wish);
  }
  return suggested;
}

/** Whether the title shows data that is not for GRDF, or SIRET numbers, which look like PCE numbers. */
function isRuledOut(wish: FieldChoices | undefined): boolean {
  return wish !== undefined && (wish.length === 0 || wish.includes('siret'));
}

function couldHold(column: SurveyedColumn, name: FieldName): boolean {
  // In an extract, a comment is far more often for colleagues than for GRDF.
  if (name === 'comment') return false;
  if (column.cells.length === 0) return true;
  if (name === 'type') return column.cells.some(isWordOf(name));
  if (name === 'reference')
    return mostly(column, (cell) => cellText(cell).length <= F.reference.length && !looksLikePce(cell));
  return F[name].kind !== 'code' || column.cells.length <= MOST_WORDS;
}

function mostly({ cells }: SurveyedColumn, test: (cell: Cell) => boolean): boolean {
  return 2 * cells.filter(test).length > cells.length;
}

function plain(text: string): string {
  return withoutAccents(text)
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim();
}

/** Nothing is guessed for a field on which a cut-off or a legal statement rests. */
const WORDS: Partial<Record<FieldName, Readonly<Record<string, RegExp>>>> = {
  type: { MES: /^(emmenagement|entree)$/, CHF: /^(switch|changement fournisseur)$/ },
  usage: {
    RES: /^(particuliers?|part|logement|domestique|b2c|household|home)$/,
    NRES: /^(pro|professionnels?|entreprises?|societe|collectivites?|tertiaire|b2b|business)$/,
  },
  frequency: {
    '1M': /^(compteur )?(gazpar|communicant|smart( meter)?)$/,
    '6M': /^(compteur )?(classique|ancien|non communicant|semestriel)$/,
  },
};

export function suggestWord(name: FieldName, word: string): string | undefined {
  return Object.entries(WORDS[name] ?? {}).find(([, pattern]) => pattern.test(plain(word)))?.[0];
}

/** Whether a cell is understood without a preset. "Non" is, under "contract signed": it is refused, not unknown. */
export function isKnownWord(name: FieldName, cell: Cell): boolean {
  const code = readCode(cellText(cell), F[name]);
  return (F[name].values?.includes(code) ?? false) || (name === 'contractSigned' && code === 'N');
}
