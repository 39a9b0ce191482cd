import { eachInSteps, phase, type Steps } from '../../base/steps';
import type { Language } from '../../base/wording';
import { describeError } from '../../replies/wording/describe-reply';
import { readAnswer, type Answer } from '../../sheet/result-columns/answer-column';
import type { FieldName } from '../../validation/guide/fields';
import { requestKey } from '../request-key';
import type { Sheet } from './answer-cells';
import { answerCell, answerText, columnOf, isDealtWith, isOutdated } from './answer-cells';
import { realignAnswers } from './realign';

export interface RowAnswer extends Pick<Answer, 'kind' | 'status' | 'summary'> {
  readonly row: number;
  /** The row now holds another request than the one answered. */
  readonly outdated: boolean;
}

/** An error of OMEGA's, as the pane lists it. `field`, `name` and `column` are as in a `Finding`. */
export interface RowFault {
  readonly row: number;
  readonly field?: number;
  readonly name?: FieldName;
  readonly column?: number;
  readonly code: string;
  /** What it means and what to do. */
  readonly message: string;
  /** The cell has changed since the answer was imported. */
  readonly dealtWith: boolean;
}

export interface SheetAnswers {
  readonly answers: readonly RowAnswer[];
  readonly faults: readonly RowFault[];
  /** The answer cells to write again, by sheet row, because a fault was dealt with, or a column or a row moved. */
  readonly texts: ReadonlyMap<number, string>;
}

/** Reads the answer column back. It needs no journal. Cells that are not ours, or are of a newer version, are left out. */
export function* readAnswers(sheet: Sheet, language: Language): Steps<SheetAnswers> {
  const { requests, reading } = sheet.content;
  const answers: RowAnswer[] = [];
  const faults: RowFault[] = [];
  const texts = yield* phase(realignAnswers(sheet), 0, 0.4);
  const readAll = eachInSteps(requests, (request) => {
    const { row } = request;
    const text = texts.get(row) ?? answerCell(sheet.grid, reading, row);
    const answer = readAnswer(text);
    if (!answer) return;
    const { kind, status, summary } = answer;
    const key = requestKey(request);
    answers.push({ row, kind, status, summary, outdated: isOutdated(answer, key) });
    for (const fault of answer.faults) {
      const { field, code } = fault;
      const cell = field > 0 && { field, name: request.layout.names[field - 1], column: columnOf(reading, field) };
      const message = kind === 'chf' ? summary : describeError(fault, language);
      faults.push({ row, ...cell, code, message, dealtWith: isDealtWith(fault, request) });
    }
    const fresh = answerText(answer, request, key, reading, language);
    if (fresh !== text) texts.set(row, fresh);
  });
  yield* phase(readAll, 0.4, 1);
  return { answers, faults, texts };
}
