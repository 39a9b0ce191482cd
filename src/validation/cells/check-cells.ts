import { respell, UNWRITABLE, withoutAccents } from '../encoding';
import { messages, saying } from '../finding';
import type { Code } from '../guide/codes';
import type { Slot } from '../guide/layout';
import type { Row } from '../row';
import { isCanonical } from './canonical';
import { causeOf } from './causes';
import { checkForm } from './forms';
import { checkPlausible } from './plausible';

const MESSAGES = messages({
  required: {
    fr: 'Ce champ est obligatoire et il est vide. Renseignez-le.',
    en: 'This field is mandatory and it is empty. Fill it in.',
  },
  requiredFromList: {
    fr: 'Ce champ est obligatoire et il est vide. Saisissez une valeur admise : {allowed}.',
    en: 'This field is mandatory and it is empty. Enter an allowed value: {allowed}.',
  },
  tooLong: {
    fr: '« {value} » compte pour {length} caractères, pour {max} au plus. Raccourcissez cette valeur.',
    en: '“{value}” counts as {length} characters, and {max} is the most. Shorten it.',
  },
  separator: {
    fr: '« {value} » contient un point-virgule, qu’OMEGA prendrait pour un changement de colonne. Retirez-le ou remplacez-le.',
    en: '“{value}” holds a semicolon, which OMEGA would take for the start of another column. Remove or replace it.',
  },
  character: {
    fr: '« {value} » contient le caractère {character}, impossible à écrire dans un fichier {encoding}. Remplacez-le.',
    en: '“{value}” holds the character {character}, which cannot be written to a file in {encoding}. Replace it.',
  },
  unusedField: {
    fr: 'Une demande {type} n’utilise pas ce champ : il sera exporté vide, sans « {value} ». Vérifiez que cette valeur est dans la bonne colonne.',
    en: 'This field is not used in {type} requests: it will be exported blank, without “{value}”. Check that the value is in the right column.',
  },
  misplacedContact: {
    fr: 'Une MCUF s’arrête au champ 67 : « {value} » ne sera pas exporté. Mettez le portable dans le champ 65, le fixe dans le champ 66 et l’e-mail dans le champ 67.',
    en: 'An MCUF ends at field 67, so “{value}” will not be exported. Put the mobile in field 65, the landline in field 66 and the e-mail in field 67.',
  },
});

/** The checks that need one cell only: presence, characters, form, list of values and length (rules 17 to 19). */
export function checkCells(row: Row): void {
  const { fieldsToCheck, values, layout } = row.request;
  if (fieldsToCheck !== undefined) for (const number of fieldsToCheck) checkCell(row, number);
  else for (let number = 1; number <= Math.max(layout.size, values.length); number++) checkCell(row, number);
}

function checkCell(row: Row, number: number): void {
  const { values, layout } = row.request;
  const value = number <= values.length ? values[number - 1] : '';
  const slot = number <= layout.size ? layout.slots[number - 1] : undefined;
  if (value) {
    if (slot === undefined) reportUnused(row, number, value);
    else if (!isCanonical(slot, value, row.file.encoding)) checkFilled(row, slot, value);
  } else if (slot?.presence === 'required') {
    const code = slot.code ?? 'MFP_CLT_ABSENT_E';
    if (slot.values === undefined) row.error(slot, code, MESSAGES.required);
    else row.error(slot, code, MESSAGES.requiredFromList, { params: { allowed: slot.values.join(', ') } });
  }
}

function checkFilled(row: Row, slot: Slot, value: string): void {
  if (row.valid(slot) === undefined) return;
  // The reader saw the cell before it was tidied, and knows its format.
  const noted = row.request.notes?.find(({ name, code }) => name === slot.name && CAUSES_SEEN_ON_READING.has(code));
  checkCharacters(row, slot, value);
  checkForm(row, slot, value);
  if (value.length > slot.length) {
    const length = [...value].length;
    if (length > slot.length)
      row.error(slot, 'MFP_CLT_LONGUEUR_E', MESSAGES.tooLong, { params: { length, max: slot.length } });
  }
  if (noted !== undefined && row.valid(slot) !== undefined) return;
  const cause = noted ?? causeOf(slot, value);
  if (cause === undefined) checkPlausible(row, slot, value);
  else row.explain(slot, cause);
}

const CAUSES_SEEN_ON_READING: ReadonlySet<Code> = new Set([
  'CTRL_GARBLED_TEXT',
  'CTRL_DATE_AS_TEXT',
  'CTRL_MADE_BY_EXCEL',
]);

function reportUnused(row: Row, field: number, value: string): void {
  const { type, flux, names } = row.layout;
  if (type === undefined) return;
  // Under a MES header, people put an MCUF's landline and e-mail in 68 and 69. Say to move them, not to erase them.
  const misplaced = type === 'MCUF' && field > names.length;
  row.push({
    code: 'CTRL_UNUSED_FIELD',
    severity: 'warning',
    ...saying(misplaced ? MESSAGES.misplacedContact : MESSAGES.unusedField, { type: flux === 'OPRE' ? flux : type }),
    row: row.request.row,
    field,
    name: names[field - 1],
    value,
    typed: row.request.typed?.of(field, value),
    fix: misplaced ? undefined : '',
  });
}

/** What cannot be written to the file: its separator (section 3.1), which XML does not mind, and what its encoding lacks. */
function checkCharacters(row: Row, slot: Slot, value: string): void {
  if (value.includes(';') && !(row.file.byWebService && slot.kind === 'text')) {
    row.error(slot, 'CTRL_SEPARATOR', MESSAGES.separator, { fix: writable(row, slot, value) });
  }
  const { encoding } = row.file;
  const character = UNWRITABLE[encoding].exec(value)?.[0];
  if (character === undefined) return;
  const codePoint = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  row.error(slot, 'CTRL_CHARACTER', MESSAGES.character, {
    params: {
      character: /\p{C}/u.test(character) ? `U+${codePoint}` : `${character} (U+${codePoint})`,
      encoding: encoding.toUpperCase(),
    },
    fix: writable(row, slot, value),
  });
}

/** A text with commas for its semicolons and plain letters for those that the encoding lacks, if that mends it whole. */
function writable({ file }: Row, slot: Slot, value: string): string | undefined {
  const plain = respell(value, file.encoding, withoutAccents).replaceAll(';', ',');
  const isWhole = plain.length <= slot.length && !UNWRITABLE[file.encoding].test(plain);
  return isWhole && (slot.kind === 'text' || isCanonical(slot, plain, file.encoding)) ? plain : undefined;
}
