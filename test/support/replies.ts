import fc from 'fast-check';
import { finish } from '../../src/base/steps';
import { buildExport } from '../../src/export/build-export';
import { readReplyFile } from '../../src/replies/read-reply';
import { checkSheet } from '../../src/sheet/check-sheet';
import { readSheet } from '../../src/sheet/read-sheet';
import { ANSWER_TITLE } from '../../src/sheet/result-columns/answer-column';
import { describeOutcome } from '../../src/tracking/answers/describe-outcome';
import { importReplies } from '../../src/tracking/answers/import-replies';
import { readAnswers } from '../../src/tracking/answers/read-answers';
import { checkRepeats } from '../../src/tracking/answers/repeats';
import { EMPTY_JOURNAL, historyOf } from '../../src/tracking/journal';
import { recordExport } from '../../src/tracking/record-export';
import { headerRow, validRow } from './requests';

export const pce = (n) => `1999${String(n).padStart(10, '0')}`;

/** A valid row on the nth PCE. */
export const rowOn = (type, n, changes = {}) => validRow(type, { pce: pce(n), ...changes });

export const reportOn = (rows, options) => finish(checkSheet({ rows }, options));

export const replyOf = ({ name, csv }) => readReplyFile(`${name}.csv`, Buffer.from(csv));

/** Copies of a file with a few bytes replaced, inserted or removed, or with its end cut off. */
export function mutations(bytes) {
  const inserted = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 34, 59)), { maxLength: 2 });
  const edit = fc.tuple(fc.nat(bytes.length), fc.constantFrom(0, 1, 1, 2, bytes.length), inserted);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const copy = [...bytes];
    for (const [at, removed, added] of edits) copy.splice(at, removed, ...added);
    return Uint8Array.from(copy);
  });
}

/** A sheet with its journal, doing what the pane does, with no Excel. Tests edit `rows` and `header` as a user would. */
export class Book {
  header = [...headerRow(), ANSWER_TITLE.en];
  journal = EMPTY_JOURNAL;

  constructor(rows) {
    this.rows = rows.map((row) => [...row, '']);
  }

  get grid() {
    return { rows: [this.header, ...this.rows] };
  }

  get sheet() {
    return { grid: this.grid, content: finish(readSheet(this.grid)) };
  }

  /** The words of each answer cell, without the tag. */
  get words() {
    return this.rows.map((row) => row.at(-1).replace(/ \{omega.*/, ''));
  }

  /** The columns that each answer cell has the conditional format colour. */
  get coloured() {
    return this.rows.map((row) => [...row.at(-1).matchAll(/\[(\d+)\]/g)].map(([, column]) => Number(column)));
  }

  add(row, at = this.rows.length) {
    this.rows.splice(at, 0, [...row, '']);
  }

  validate(options) {
    return finish(checkRepeats(finish(checkSheet(this.grid, options)), this.grid, this.journal));
  }

  async export(options = {}) {
    const { files } = await buildExport(this.validate(options.settings), {
      history: historyOf(this.journal),
      ...options,
    });
    this.journal = finish(recordExport(this.journal, files));
    return files[0];
  }

  async import(...samples) {
    const replies = await Promise.all(samples.map(replyOf));
    const { journal, texts, outcomes } = finish(importReplies(replies, this.journal, this.sheet, 'en'));
    this.journal = journal;
    this.write(texts);
    return { ...outcomes[0], written: texts.size, told: describeOutcome(outcomes[0], 'en') };
  }

  readBack(language = 'en') {
    const found = finish(readAnswers(this.sheet, language));
    this.write(found.texts);
    return found;
  }

  write(texts) {
    for (const [row, text] of texts) this.rows[row - 2][this.header.length - 1] = text;
  }
}
