import { Book, statusOf } from '../../support/book';
import { rowOn } from '../../support/replies';

/** For each code that src/tracking raises, a function that gives the findings of a sheet which deserves it. */
export const TRACKING_CASES = {
  async CTRL_ALREADY_EXPORTED() {
    const book = new Book([rowOn('MES', 1)]);
    await book.statuses([statusOf(await book.export(), 0, '006')]);
    book.add(rowOn('MES', 1, { comment: 'Second try' }));
    return (await book.validate()).report.findings;
  },
};
