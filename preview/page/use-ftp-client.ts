import { useCallback, useRef, useState } from 'react';
import type { LoopState } from '../controls';
import type { Book } from './books';
import { failureOf, hintAfterHanding, type Hint } from './hint';
import { dropAnswers, watchDownloads, type PaneWindow } from './pane-files';
import { TEXTS } from './texts';
import type { LoopView } from './use-loop';

export interface FtpClient {
  /** To be called with each pane that opens. */
  readonly connect: (pane: PaneWindow) => void;
  /** The last ZIP that the pane saved, until it is deposited. */
  readonly zip: File | undefined;
  readonly deposit: () => Promise<void>;
  /** The answers that the pane has not had yet or, once it has had them all, those that it had last. */
  readonly answers: readonly string[];
  readonly hand: (book: Book) => Promise<void>;
}

/** With no gateway, the visitor carries the files between the pane and the stand-in OMEGA. */
export function useFtpClient(state: LoopState, order: LoopView['order'], say: (hint: Hint) => void): FtpClient {
  const pane = useRef<PaneWindow>(undefined);
  const deposited = useRef(new Set<string>());
  const [zip, setZip] = useState<File>();
  const [handed, setHanded] = useState({ from: 0, to: 0 });
  const from = state.answers.length > handed.to ? handed.to : handed.from;
  const answers = state.answers.slice(from);

  const connect = useCallback(
    (opened: PaneWindow) => {
      pane.current = opened;
      const offer = (file: File): void => {
        // Saving a file again is no reason to deposit it again.
        if (deposited.current.has(file.name)) return;
        setZip(file);
        say({ text: TEXTS.exported, next: 'deposit' });
      };
      watchDownloads(opened, (saved) => void saved.then(offer, (error: unknown) => say(failureOf(error))));
    },
    [say],
  );

  return {
    connect,
    zip,
    answers,
    async deposit() {
      if (zip === undefined) return;
      await order('deposit', { query: { name: zip.name }, body: zip });
      deposited.current.add(zip.name);
      setZip(undefined);
    },
    async hand(book) {
      const isTaken = pane.current !== undefined && (await dropAnswers(pane.current, answers));
      if (!isTaken) return say({ text: TEXTS.paneNotReady, next: 'hand' });
      setHanded({ from, to: state.answers.length });
      say(hintAfterHanding(answers.at(-1) ?? '', book));
    },
  };
}
