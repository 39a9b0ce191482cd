import {
  ANSWER_COLOURS,
  ANSWER_TITLE,
  answerFormula,
  answerTitleVersion,
  ANSWER_COLUMN_VERSION,
  isAnswerText,
  isAnswerTitle,
  readAnswer,
} from '../../sheet/result-columns/answer-column';
import type { Reading } from '../../sheet/reading';
import type { Language } from '../../base/wording';
import type { ColumnKind } from './column-survey';
import type { Job } from '../../base/job';
import type { SheetSnapshot } from '../read/read-worksheet';
import { writeResultColumn, type ColumnOutcome } from './result-column';

const ANSWER: ColumnKind = {
  isTitle: isAnswerTitle,
  isText: isAnswerText,
  isLocked: (text) =>
    isAnswerText(text) ? readAnswer(text) === undefined : (answerTitleVersion(text) ?? 0) > ANSWER_COLUMN_VERSION,
  rules: [{ formula: answerFormula, ...ANSWER_COLOURS, emphasis: 'bold' }],
};

/**
 * Writes OMEGA's answers in the answer column and colours the cells that they blame. Other rows keep their answer.
 * @param texts By row of `sheet.grid`, as `writeAnswer` words them. An empty text removes that row's answer.
 */
export function writeAnswers(
  sheet: SheetSnapshot,
  reading: Reading,
  texts: ReadonlyMap<number, string>,
  language: Language,
  job: Job = {},
): Promise<ColumnOutcome> {
  return writeResultColumn(sheet, { kind: ANSWER, texts, others: 'keep', title: ANSWER_TITLE[language], reading }, job);
}
