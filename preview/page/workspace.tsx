import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { localise, type Language } from '../../src/base/wording';
import { KEY_ITEM } from '../../src/protocol/page';
import type { LoopState, User } from '../controls';
import { BookPicker } from './book-picker';
import { firstShelves, launch, withOpen, type Book } from './books';
import { Desk } from './desk';
import { failureOf, hintAfter, hintOnOpening, type Hint } from './hint';
import { OmegaBox } from './omega-box';
import { workbookFrom } from './open-file';
import type { PaneWindow } from './pane-files';
import { separateDatabases } from './pane-storage';
import { Story } from './story';
import { TEXTS } from './texts';
import { useFtpClient } from './use-ftp-client';
import type { LoopView } from './use-loop';

interface Props extends Pick<LoopView, 'order'> {
  readonly language: Language;
  readonly user: User;
  readonly state: LoopState;
  readonly isBusy: boolean;
  /** Shown in place of the hint. */
  readonly trouble: Hint | undefined;
}

/** All that is under the top bar. It lasts for one run of the servers: give it a new key for the next. */
export function Workspace({ language, user, state, order, isBusy, trouble }: Props): ReactElement {
  const [shelves, setShelves] = useState(firstShelves);
  const [morning, setMorning] = useState(0);
  const book = shelves[user].open;
  const launched = useMemo(() => launch(book, language), [book, language]);

  const [hint, setHint] = useState<Hint>(state.requests > 0 ? { text: TEXTS.remembered } : hintOnOpening(book, state));
  const [seen, setSeen] = useState({ state, book });
  if (seen.state !== state || seen.book !== book) {
    setSeen({ state, book });
    const next = seen.book === book ? hintAfter(seen.state, state, book) : hintOnOpening(book, state);
    if (next) setHint(next);
  }
  const fail = (error: unknown): void => setHint(failureOf(error));

  const client = useFtpClient(state, order, setHint);
  const { connect } = client;
  const gatewayKey = state.keys?.[user];
  const onPane = useCallback(
    (pane: PaneWindow) => {
      if (gatewayKey === undefined) return connect(pane);
      // The pane would otherwise ask for it.
      pane.localStorage.setItem(KEY_ITEM, gatewayKey);
      separateDatabases(pane, user);
    },
    [connect, gatewayKey, user],
  );

  const open = (next: Book): void => setShelves((all) => ({ ...all, [user]: withOpen(all[user], next) }));
  const openFile = async (file: File): Promise<void> => {
    setHint({ text: localise(TEXTS.opening, { name: file.name }) });
    open({ kind: 'file', name: file.name, workbook: await workbookFrom(file) });
  };
  const openNextMorning = (): void => {
    setMorning(morning + 1);
    open({ kind: 'morning', morning: morning + 1 });
  };
  const steps = { deposit: client.deposit, hand: () => client.hand(book), nextDay: () => order('nextDay') };

  return (
    <>
      <Story hint={trouble ?? hint} language={language}>
        <OmegaBox
          language={language}
          state={state}
          client={client}
          next={hint.next}
          isBusy={isBusy}
          onStep={(step) => void steps[step]().catch(fail)}
        />
      </Story>
      <Desk launch={launched} language={language} onPane={onPane}>
        <BookPicker
          language={language}
          shelf={shelves[user]}
          isMorningNext={hint.next === 'nextMorning'}
          onBook={open}
          onFile={(file) => void openFile(file).catch(fail)}
          onNextMorning={openNextMorning}
        />
      </Desk>
    </>
  );
}
