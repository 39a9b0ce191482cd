/** What the texts of annex A of the web-service guide tell us beyond their return code. */
import type { ChfResult } from '../../replies/chf-results';
import type { FieldName } from '../../validation/guide/fields';
import { fieldNumber } from '../../validation/guide/layouts';
import { elementNamed } from './soap/element-named';

type Message = ChfResult['messages'][number];

const INCORRECT = /^Donn[ée]e incorrecte\s*:\s*(.+?)\s*\/\s*DEM_/i;
const BEFORE_INCORRECT = /(?=Donn[ée]e incorrecte\s*:)/i;

const FIXED_TEXTS: readonly [RegExp, FieldName][] = [
  [/PCE incorrect ou inconnu/i, 'pce'],
  [/m[êe]me d[ée]partement que le code postal/i, 'postalCode'],
  [/CAD invalide/i, 'cad'],
  [/login doit [êe]tre renseign/i, 'login'],
  [/t[ée]l[ée]phone incorrect/i, 'contactPhone'],
];

/** One message for each complaint, since OMEGA may string several together, each with the field that it blames. */
export function readMessages(texts: readonly string[]): Message[] {
  return texts
    .flatMap((text) => text.normalize().split(BEFORE_INCORRECT))
    .map((text) => text.replace(/\s+/g, ' ').trim())
    .filter((text) => text !== '')
    .map((text) => {
      const name = blamedField(text);
      return name === undefined ? { text } : { text, field: fieldNumber('DMAS', name) };
    });
}

/** OMEGA itself does not know whether the request was created, although it answers "abandoned". */
export function isInterrupted(messages: readonly Message[]): boolean {
  return messages.some(({ text }) => /dialogue interrompu/i.test(text));
}

/** Outside opening hours or under maintenance: every further row would get the same answer. */
export function isClosed(messages: readonly Message[]): boolean {
  return messages.some(({ text }) => /service est actuellement indisponible/i.test(text));
}

/** The caller is turned down, not the row. */
export function isUnauthorised(messages: readonly Message[]): boolean {
  return messages.some(({ text }) => /habilitation incorrecte/i.test(text));
}

function blamedField(text: string): FieldName | undefined {
  const code = INCORRECT.exec(text)?.[1];
  return code === undefined ? FIXED_TEXTS.find(([pattern]) => pattern.test(text))?.[1] : elementNamed(code)?.field;
}
