/** Between a request and its cell in the answer column. */
import { fill, wording, type Language } from '../../base/wording';
import { cellAt, textOf, type Grid } from '../../sheet/grid';
import type { Reading, SheetContent } from '../../sheet/reading';
import { writeAnswer, type Answer, type Fault } from '../../sheet/result-columns/answer-column';
import { FIELD_WORDING } from '../../validation/guide/field-wording';
import { recordOf, type Request } from '../../validation/request';
import { fingerprint } from '../fingerprint';

const WORDS = wording({
  fault: { fr: '{field} : {code}', en: '{field}: {code}' },
  dealtWith: { fr: '{fault} (traité)', en: '{fault} (dealt with)' },
  field: { fr: 'champ {number}', en: 'field {number}' },
  otherRequest: {
    fr: 'Attention : cette réponse valait pour un autre PCE, un autre type ou une autre date',
    en: 'Take care: this answer was for another PCE, type or date',
  },
});

export function answerCell(grid: Grid, reading: Reading, row: number): string {
  const column = reading.columns.find(({ use }) => use === 'answer')?.column;
  return column === undefined ? '' : textOf(cellAt(grid, row, column)).trim();
}

export function columnOf(reading: Reading, field: number): number | undefined {
  return reading.columns.find((column) => column.use === 'field' && column.field === field)?.column;
}

/** A fingerprint of what a field now holds; of the whole record, for field 0. */
export function seenIn(request: Request, field: number): string {
  return fingerprint(field === 0 ? recordOf(request) : (request.values[field - 1] ?? ''), 4);
}

export function isDealtWith({ field, seen }: Fault, request: Request): boolean {
  return seenIn(request, field) !== seen;
}

/** A refused row is meant to change. Any other answer is no longer about a row that holds another request. */
export function isOutdated(answer: Answer, key: string): boolean {
  return answer.request !== key && answer.kind !== 'refused' && answer.faults.length === 0;
}

/** The cell's text for the row as it now is: the colour aims at the open faults, wherever their columns stand. */
export function answerText(
  answer: Answer,
  request: Request,
  key: string,
  reading: Reading,
  language: Language,
): string {
  const notes = isOutdated(answer, key) ? [WORDS.otherRequest[language]] : [];
  const faults = answer.faults.map((held): Fault => {
    const { field: number, code } = held;
    const name = request.layout.names[number - 1];
    const field = name ? FIELD_WORDING[name].short : fill(WORDS.field, language, { number });
    const fault = number === 0 ? code : fill(WORDS.fault, language, { field, code });
    const done = isDealtWith(held, request);
    notes.push(done ? fill(WORDS.dealtWith, language, { fault }) : fault);
    return { ...held, column: done ? undefined : columnOf(reading, number) };
  });
  return writeAnswer({ ...answer, faults }, notes);
}

export interface Sheet {
  readonly grid: Grid;
  readonly content: SheetContent;
}
