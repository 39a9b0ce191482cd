import { sampleAcceptance, sampleFileRefusal } from '../../preview/sample-answers';
import { countRepeats, withoutRepeats } from '../../src/tracking/answers/repeats';
import { EMPTY_JOURNAL, markExport } from '../../src/tracking/journal';
import { Book, pce, rowOn } from '../support/replies';

const messages = (book) => book.validate().findings.map(({ message }) => message.id);

test('yesterday’s cut-off warns, though its comment was edited and the encoding changed', async () => {
  const book = new Book([rowOn('COUP', 1, { comment: 'Impayé' })]);
  const { name } = await book.export({ now: new Date('2027-01-04T09:00:00Z') });
  book.rows[0][42] = 'Impayé, relancé';
  book.add(rowOn('COUP', 2), 0);
  const report = book.validate({ encoding: 'ascii' });
  expect(report.findings).toEqual([
    {
      ...{
        code: 'CTRL_ALREADY_EXPORTED',
        severity: 'warning',
        message: expect.objectContaining({ id: 'alreadyExported' }),
      },
      ...{ params: { date: '04/01/2027', name }, row: 3, field: 5, name: 'pce', column: 5, value: pce(1) },
    },
  ]);
  expect(countRepeats(report)).toBe(1);
  expect(withoutRepeats(report)).toMatchObject({ requests: [{ row: 2 }], findings: [], errors: 0, warnings: 0 });
});

test('leaving the repeated requests out keeps the errors of the others', async () => {
  const book = new Book([rowOn('COUP', 1)]);
  await book.export();
  book.rows[0][15] = '';
  book.add(rowOn('COUP', 2, { contactName: '' }));
  expect(withoutRepeats(book.validate())).toMatchObject({ findings: [{ row: 3, field: 15 }], errors: 1, warnings: 0 });
});

test('a refusal or “never sent” releases the requests; an acceptance holds them, even without the journal', async () => {
  const book = new Book([rowOn('COUP', 1)]);
  await book.import(sampleFileRefusal(await book.export()));
  expect(messages(book)).toEqual([]);
  const { name } = await book.export();
  book.journal = markExport(book.journal, name, 'neverSent');
  expect(messages(book)).toEqual([]);
  await book.import(sampleAcceptance(await book.export()));
  expect(messages(book)).toEqual(['alreadyAccepted']);
  book.journal = EMPTY_JOURNAL;
  expect(messages(book)).toEqual(['alreadyAnswered']);
  book.rows[0][4] = pce(2);
  expect(messages(book)).toEqual([]);
});
