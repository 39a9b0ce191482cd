/** The header and footer of a deposit file: rules 8 to 16 of the guide. */
import type { Localised } from '../../base/wording';
import type { Finding, Severity } from '../../validation/finding';
import { messages } from '../../validation/finding';
import type { Code } from '../../validation/guide/codes';
import { END_MARK } from '../envelope';
import { DISTRIBUTOR, isStamp, stemOf, type NameParts } from '../file-name';
import { fileFinding } from './file-finding';

const MESSAGES = messages({
  fileNoHeader: {
    fr: 'La première ligne n’est pas un en-tête : 11 champs séparés par « ; », dont le premier est DMAS ou OPRE. Ajoutez-le ou corrigez-le.',
    en: 'The first line is not a header: 11 fields separated by “;”, the first being DMAS or OPRE. Add it or correct it.',
  },
  fileNoFooter: {
    fr: 'La dernière ligne n’est pas un pied : 4 champs séparés par « ; », dont le dernier est EOF. Vérifiez que le fichier est entier et ne finit pas par une ligne vide.',
    en: 'The last line is not a footer: 4 fields separated by “;”, the last being EOF. Check that the file is whole and does not end with a blank line.',
  },
  fileWrongCount: {
    fr: 'Le pied annonce {announced} demandes, et le fichier en contient {requests}. Ne comptez ni l’en-tête ni le pied.',
    en: 'The footer announces {announced} requests, and the file holds {requests}. Count neither the header nor the footer.',
  },
  fileEnvelopeForm: {
    fr: '{part}, champ {number} : « {text} » devrait être {form}. Corrigez-le.',
    en: '{part}, field {number}: “{text}” should be {form}. Correct it.',
  },
  fileEnvelopeLength: {
    fr: '{part}, champ {number} : « {text} » dépasse {length} caractères. Raccourcissez-le.',
    en: '{part}, field {number}: “{text}” is longer than {length} characters. Shorten it.',
  },
  fileHeaderDiffers: {
    fr: 'En-tête, champ {number} : « {text} » devrait être « {expected} ». Corrigez l’en-tête, ou le nom du fichier.',
    en: 'Header, field {number}: “{text}” should be “{expected}”. Correct the header, or the file’s name.',
  },
});

interface Form {
  readonly fits: (text: string) => boolean;
  readonly words: Localised;
}

const ANY: Form = { fits: () => true, words: { fr: 'du texte', en: 'text' } };
const FILLED: Form = { fits: (text) => text !== '', words: { fr: 'renseigné', en: 'filled in' } };
const NUMBER: Form = { fits: (text) => /^\d+$/.test(text), words: { fr: 'un nombre entier', en: 'a whole number' } };
const NUMBER_OR_EMPTY: Form = { ...NUMBER, fits: (text) => /^\d*$/.test(text) };
const STAMP: Form = { fits: isStamp, words: { fr: 'un instant AAAAMMJJHHMMSScS', en: 'a time as YYYYMMDDHHMMSScc' } };

type Table = readonly (readonly [length: number, form: Form])[];

// prettier-ignore
const HEADER: Table = [
  [4, FILLED], [60, FILLED], [6, NUMBER_OR_EMPTY], [4, FILLED], [4, ANY], [16, STAMP],
  [10, FILLED], [15, ANY], [10, ANY], [15, ANY], [10, ANY],
];
// prettier-ignore
const FOOTER: Table = [[16, STAMP], [8, NUMBER], [10, ANY], [3, FILLED]];

/** Whether a line is meant as a header, well formed or not. */
export function looksLikeHeader([first = '', second = '']: readonly string[]): boolean {
  return /^(DMAS|OPRE)$/.test(first) || /^(DMAS|OPRE)_\d+_.*\.csv$/i.test(second);
}

export function looksLikeFooter(fields: readonly string[]): boolean {
  return /^\d{16}$/.test(fields[0] ?? '') || fields[FOOTER.length - 1] === END_MARK;
}

/** `parts` are those of `name`, if it has the guide's form. */
export function headerFindings(header: readonly string[] | undefined, name: string, parts?: NameParts): Finding[] {
  if (header?.length !== HEADER.length) return [fileFinding('RG_FE_FOU_A2_010', MESSAGES.fileNoHeader)];
  const findings = formFindings({ fr: 'En-tête', en: 'Header' }, HEADER, header);
  const expect = (number: number, code: Code, expected: string, severity: Severity = 'error'): void => {
    const text = header[number - 1] ?? '';
    const same = number === 2 ? text.toUpperCase() === expected.toUpperCase() : text === expected;
    if (same || findings[number - 1]) return;
    findings[number - 1] = { ...fileFinding(code, MESSAGES.fileHeaderDiffers, { number, text, expected }), severity };
  };
  expect(1, 'RG_FE_FOU_A2_018', /^(DMAS|OPRE)/.exec(name)?.[0] ?? (header[0] === 'OPRE' ? 'OPRE' : 'DMAS'));
  expect(2, 'RG_FE_FOU_A2_015', `${stemOf(name)}.csv`);
  expect(5, 'RG_FE_FOU_A2_016', DISTRIBUTOR);
  // OMEGA only asks that both CADs be the supplier's, which we cannot know.
  if (parts) expect(7, 'RG_FE_FOU_A2_016', parts.cad, 'warning');
  expect(9, 'RG_FE_FOU_A2_016', DISTRIBUTOR);
  return findings.filter((finding) => finding !== undefined);
}

export function footerFindings(footer: readonly string[] | undefined, requests: number): Finding[] {
  if (footer?.length !== FOOTER.length || footer.at(-1) !== END_MARK) {
    return [fileFinding('RG_FE_FOU_A2_010', MESSAGES.fileNoFooter)];
  }
  const findings = formFindings({ fr: 'Pied', en: 'Footer' }, FOOTER, footer);
  const announced = Number(footer[1]);
  if (announced !== requests)
    findings[1] ??= fileFinding('RG_FE_FOU_A2_012', MESSAGES.fileWrongCount, { announced, requests });
  return findings.filter((finding) => finding !== undefined);
}

/** At most one finding for each field, in its place. */
function formFindings(part: Localised, table: Table, fields: readonly string[]): (Finding | undefined)[] {
  return table.map(([length, form], index) => {
    const params = { part, number: index + 1, text: fields[index] ?? '' };
    if (params.text.length > length)
      return fileFinding('RG_FE_FOU_A2_014', MESSAGES.fileEnvelopeLength, { ...params, length });
    if (form.fits(params.text)) return undefined;
    return fileFinding('RG_FE_FOU_A2_013', MESSAGES.fileEnvelopeForm, { ...params, form: form.words });
  });
}
