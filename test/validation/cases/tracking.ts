import { Book, rowOn } from '../../support/replies';

/** For each code that src/tracking raises, a function that gives the findings of a sheet which deserves it. */
export const TRACKING_CASES = {
  async CTRL_ALREADY_EXPORTED() {
    const book = new Book([rowOn('COUP', 1)]);
    await book.export();
    return book.validate().findings;
  },
};
