import { useCallback, useEffect, useRef, useState, type ReactElement } from 'react';
import { DmasError } from '../../src/base/error';
import { languageOf, localise, translator, type Language, type Localised } from '../../src/base/wording';
import type { MountedGrid } from '../grid/mount';
import { Host } from '../host/host';
import type { Workbook } from '../host/workbook';
import { Desk } from './desk';
import { ANSWER_KINDS, saveAnswer } from './made-up-answers';
import { workbookFrom } from './open-file';
import { Ribbon } from './ribbon';
import { sampleWorkbook } from './sample';
import { TEXTS } from './texts';

interface Notice {
  readonly text: Localised;
  readonly isFailure?: boolean;
}

let launches = 0;

/** Excel takes its language as it starts, so another language is another launch, on the same workbook. */
function launch(language: Language, workbook: Workbook = sampleWorkbook(language)) {
  return {
    key: ++launches,
    language,
    host: new Host(workbook, { locale: language === 'fr' ? 'fr-FR' : 'en-US', otherSets: { SharedRuntime: '1.1' } }),
  };
}

function failureOf(error: unknown): Notice {
  const reason = error instanceof DmasError ? error.wording : String(error);
  return { text: typeof reason === 'string' ? localise(TEXTS.failed, { reason }) : reason, isFailure: true };
}

export function Page(): ReactElement {
  const [{ key, language, host }, setLaunch] = useState(() => launch(languageOf(navigator.language)));
  const [notice, setNotice] = useState<Notice>({ text: TEXTS.sample });
  const [exported, setExported] = useState<File>();
  const grid = useRef<MountedGrid>(null);
  const picker = useRef<HTMLInputElement>(null);
  const text = translator(language);

  useEffect(() => {
    document.documentElement.lang = language;
    document.title = TEXTS.title[language];
  }, [language]);

  const onExport = useCallback((zip: File) => {
    setExported(zip);
    setNotice({ text: TEXTS.exported });
  }, []);
  const show = (workbook: Workbook | undefined, about: Notice): void => {
    setLaunch(launch(language, workbook));
    setExported(undefined);
    setNotice(about);
  };
  const fail = (error: unknown): void => setNotice(failureOf(error));
  const open = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    input.value = '';
    if (file === undefined) return;
    const params = { name: file.name };
    setNotice({ text: localise(TEXTS.opening, params) });
    workbookFrom(file).then((workbook) => show(workbook, { text: localise(TEXTS.opened, params) }), fail);
  };

  return (
    <>
      <header className="bar top">
        <img src="pane/assets/icon-64.png" width={28} height={28} alt="" />
        <h1>{text(TEXTS.title)}</h1>
        <span className="badge">{text(TEXTS.standIn)}</span>
        <p className="note rest">{text(TEXTS.explanation)}</p>
        <input ref={picker} type="file" accept=".xlsx,.xlsm,.csv,.txt" hidden onChange={({ target }) => open(target)} />
        <button onClick={() => picker.current?.click()}>{text(TEXTS.open)}</button>
        <button onClick={() => show(undefined, { text: TEXTS.sample })}>{text(TEXTS.reset)}</button>
        <select
          aria-label={text(TEXTS.language)}
          value={language}
          onChange={({ target }) => setLaunch(launch(languageOf(target.value), host.workbook))}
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
        <p role="status" className={notice.isFailure ? 'rest failure' : 'rest'}>
          {notice.text[language]}
        </p>
        <div role="group" aria-labelledby="answers" title={exported ? undefined : text(TEXTS.exportFirst)}>
          <span id="answers" className="note">
            {text(TEXTS.answers)}
          </span>
          {ANSWER_KINDS.map((kind) => (
            <button
              key={kind}
              disabled={!exported}
              onClick={() =>
                void (exported && saveAnswer(kind, exported).then(() => setNotice({ text: TEXTS.answered }), fail))
              }
            >
              {text(TEXTS[kind])}
            </button>
          ))}
        </div>
      </nav>
      <Desk key={key} host={host} language={language} gridRef={grid} onExport={onExport} />
    </>
  );
}
