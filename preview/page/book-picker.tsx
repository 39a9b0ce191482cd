import { useRef, type ReactElement } from 'react';
import { translator, type Language } from '../../src/base/wording';
import type { Book, Shelf } from './books';
import { TEXTS } from './texts';

interface Props {
  readonly language: Language;
  readonly shelf: Shelf;
  /** Whether the next morning's extract is the thing to try now. */
  readonly isMorningNext: boolean;
  readonly onBook: (book: Book) => void;
  readonly onFile: (file: File) => void;
  readonly onNextMorning: () => void;
}

/** The ways to open another workbook. */
export function BookPicker({ language, shelf, isMorningNext, onBook, onFile, onNextMorning }: Props): ReactElement {
  const text = translator(language);
  const picker = useRef<HTMLInputElement>(null);
  const nameOf = (book: Book): string => {
    if (book.kind === 'file') return book.name;
    if (book.kind === 'morning') return text(TEXTS.morningName, { day: book.morning + 1 });
    return text(book.kind === 'extract' ? TEXTS.extractName : TEXTS.sampleName);
  };
  const takeFile = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    input.value = '';
    if (file) onFile(file);
  };

  return (
    <div className="books">
      <select
        aria-label={text(TEXTS.workbook)}
        value={shelf.open.kind}
        onChange={({ target }) => onBook(shelf.books[target.selectedIndex] ?? shelf.open)}
      >
        {shelf.books.map((book) => (
          <option key={book.kind} value={book.kind}>
            {nameOf(book)}
          </option>
        ))}
      </select>
      <input
        ref={picker}
        type="file"
        accept=".xlsx,.xlsm,.csv,.txt"
        hidden
        onChange={({ target }) => takeFile(target)}
      />
      <button title={text(TEXTS.openWhat)} onClick={() => picker.current?.click()}>
        {text(TEXTS.open)}
      </button>
      <button
        className={isMorningNext ? 'next' : undefined}
        title={text(TEXTS.nextMorningWhat)}
        onClick={onNextMorning}
      >
        {text(TEXTS.nextMorning)}
      </button>
    </div>
  );
}
