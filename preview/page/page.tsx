import { useEffect, useRef, useState, type ReactElement } from 'react';
import { DmasError } from '../../src/base/error';
import { languageOf, localise, translator, type Language, type Localised } from '../../src/base/wording';
import { USERS, type LoopState, type User } from '../controls';
import type { MountedGrid } from '../grid/mount';
import { Host } from '../host/host';
import type { Workbook } from '../host/workbook';
import { Desk } from './desk';
import { extractWorkbook } from './extract';
import { hintAfter } from './hint';
import { workbookFrom } from './open-file';
import { Ribbon } from './ribbon';
import { ACCOUNT, colleagueWorkbook, sampleWorkbook } from './sample';
import { TEXTS } from './texts';
import { useLoop } from './use-loop';

const SAMPLES = { sample: sampleWorkbook, colleague: colleagueWorkbook, extract: extractWorkbook };
type Sample = keyof typeof SAMPLES;
const isSample = (book: string): book is Sample => Object.hasOwn(SAMPLES, book);
const OWN_SAMPLE: Record<User, Sample> = { 'demo.a': 'sample', 'demo.b': 'colleague' };
const aboutSample = (book: Sample): Localised => (book === 'extract' ? localise(TEXTS.extract, ACCOUNT) : TEXTS[book]);

interface Notice {
  readonly text: Localised;
  readonly isFailure?: boolean;
}

/** Who sits at the desk, and with which workbook: a sample, or the name of a file. */
interface Seat {
  readonly language: Language;
  readonly user: User;
  readonly book: string;
}

/** The workbooks opened so far, by user and by name, so that the visitor finds each as it was left. */
const workbooks = new Map<string, Workbook>();
const placeOf = ({ user, book }: Seat): string => `${user}/${book}`;
let launches = 0;

/** Excel takes its language and its workbook as it starts, so any change of seat is another launch. */
function launch(seat: Seat) {
  const { language, book } = seat;
  const workbook = workbooks.get(placeOf(seat)) ?? SAMPLES[isSample(book) ? book : 'sample'](language);
  workbooks.set(placeOf(seat), workbook);
  const profile = { locale: language === 'fr' ? 'fr-FR' : 'en-US', otherSets: { SharedRuntime: '1.1' } };
  return { key: ++launches, seat, host: new Host(workbook, profile) };
}

function failureOf(error: unknown): Notice {
  const reason = error instanceof DmasError ? error.wording : String(error);
  return { text: typeof reason === 'string' ? localise(TEXTS.failed, { reason }) : reason, isFailure: true };
}

export function Page(): ReactElement {
  const [{ key, seat, host }, setLaunch] = useState(() =>
    launch({ language: languageOf(navigator.language), user: 'demo.a', book: 'sample' }),
  );
  const { language, user, book } = seat;
  const { state, isDown, pending, order } = useLoop();
  const [notice, setNotice] = useState<Notice>({ text: TEXTS.sample });
  const seen = useRef<LoopState>(undefined);
  const grid = useRef<MountedGrid>(null);
  const picker = useRef<HTMLInputElement>(null);
  const text = translator(language);

  useEffect(() => {
    document.documentElement.lang = language;
    document.title = TEXTS.title[language];
  }, [language]);

  useEffect(() => {
    if (state === undefined) return;
    const hint = seen.current
      ? hintAfter(seen.current, state, book === 'sample')
      : state.requests > 0 && TEXTS.remembered;
    if (hint) setNotice({ text: hint });
    seen.current = state;
  }, [state, book]);

  const fail = (error: unknown): void => setNotice(failureOf(error));
  const sit = (next: Seat): void => {
    const about = isSample(next.book) ? aboutSample(next.book) : localise(TEXTS.opened, { name: next.book });
    setNotice({ text: next.book === 'sample' && state?.requests ? TEXTS.more : about });
    setLaunch(launch(next));
  };
  const restart = async (): Promise<void> => {
    await order('restart');
    workbooks.clear();
    // The pane's presets. Other programs may have been served at this address, and their items stay.
    for (const item of Object.keys(localStorage)) if (item.includes('dmas.')) localStorage.removeItem(item);
    const sample = book === 'extract' ? book : 'sample';
    setNotice({ text: aboutSample(sample) });
    setLaunch(launch({ language, user: 'demo.a', book: sample }));
  };
  const open = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    input.value = '';
    if (file === undefined) return;
    setNotice({ text: localise(TEXTS.opening, { name: file.name }) });
    const next = { ...seat, book: file.name };
    workbooks.set(placeOf(next), await workbookFrom(file));
    sit(next);
  };
  const shown = isDown ? { text: TEXTS.stopped, isFailure: true } : notice;
  // The pane is closed meanwhile: the next gateway will not know its key.
  const gatewayKey = pending === 'restart' ? undefined : state?.keys[user];

  return (
    <>
      <header className="bar top">
        <img src="assets/icon-64.png" width={28} height={28} alt="" />
        <div className="rest">
          <h1>{text(TEXTS.title)}</h1> <span className="badge">{text(TEXTS.standIn)}</span>
          <p className="note">{text(TEXTS.explanation)}</p>
        </div>
        <select
          aria-label={text(TEXTS.workbook)}
          value={book}
          onChange={({ target }) => sit({ ...seat, book: target.value })}
        >
          <option value={OWN_SAMPLE[user]}>{text(TEXTS.sampleName)}</option>
          <option value="extract">{text(TEXTS.extractName)}</option>
          {!isSample(book) && <option>{book}</option>}
        </select>
        <input
          ref={picker}
          type="file"
          accept=".xlsx,.xlsm,.csv,.txt"
          hidden
          onChange={({ target }) => void open(target).catch(fail)}
        />
        <button title={text(TEXTS.openWhat)} onClick={() => picker.current?.click()}>
          {text(TEXTS.open)}
        </button>
        <select
          aria-label={text(TEXTS.user)}
          value={user}
          onChange={({ target }) =>
            sit({ language, user: target.value as User, book: OWN_SAMPLE[target.value as User] })
          }
        >
          {Object.entries(USERS).map(([name, role]) => (
            <option key={name} value={name}>
              {text(TEXTS[role], { name })}
            </option>
          ))}
        </select>
        <button
          title={text(TEXTS.restartWhat)}
          disabled={pending !== undefined}
          onClick={() => void restart().catch(fail)}
        >
          {text(TEXTS.restart)}
        </button>
        <select
          aria-label={text(TEXTS.language)}
          value={language}
          onChange={({ target }) => setLaunch(launch({ ...seat, language: languageOf(target.value) }))}
        >
          <option value="fr" lang="fr">
            Français
          </option>
          <option value="en" lang="en">
            English
          </option>
        </select>
      </header>
      <nav className="bar story">
        <Ribbon host={host} language={language} />
        <div role="group" aria-label={text(TEXTS.sort)} title={text(TEXTS.sort)}>
          <button onClick={() => grid.current?.sort(true)}>{text(TEXTS.ascending)}</button>
          <button onClick={() => grid.current?.sort(false)}>{text(TEXTS.descending)}</button>
        </div>
        <button onClick={() => grid.current?.strike()}>
          <s>{text(TEXTS.strike)}</s>
        </button>
        <p role="status" className={shown.isFailure ? 'rest failure' : 'rest'}>
          {shown.text[language]}
        </p>
        <div role="group" className="omega" aria-labelledby="omega">
          <span className="note">
            <b id="omega">{text(TEXTS.omega)}</b>
            {state && text(TEXTS.received, { files: state.files, calls: state.calls, requests: state.requests })}
          </span>
          <button
            title={state?.requests ? undefined : text(TEXTS.sendFirst)}
            disabled={pending !== undefined || !state?.requests}
            onClick={() => void order('nextDay').catch(fail)}
          >
            {text(TEXTS.nextDay)}
          </button>
        </div>
      </nav>
      {gatewayKey && (
        <Desk key={key + gatewayKey} host={host} language={language} gridRef={grid} gatewayKey={gatewayKey} />
      )}
    </>
  );
}
