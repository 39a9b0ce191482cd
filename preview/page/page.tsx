import { useEffect, useState, type ReactElement } from 'react';
import { languageOf, translator } from '../../src/base/wording';
import { REQUESTS_PAGE } from '../../src/protocol/page';
import { USERS, type User } from '../controls';
import { failureOf, type Hint } from './hint';
import { useCleanSlate } from './pane-storage';
import { Story } from './story';
import { TEXTS } from './texts';
import { useLoop } from './use-loop';
import { Workspace } from './workspace';

const FIRST_USER: User = 'demo.a';

export function Page(): ReactElement {
  const [language, setLanguage] = useState(() => languageOf(navigator.language));
  const [chosenUser, setUser] = useState<User>(FIRST_USER);
  const [failure, setFailure] = useState<Hint>();
  const { state, isDown, pending, order } = useLoop();
  const slate = useCleanSlate(state?.run);
  const text = translator(language);
  const withGateway = state?.keys !== undefined;
  const user = withGateway ? chosenUser : FIRST_USER;

  useEffect(() => {
    document.documentElement.lang = language;
    document.title = TEXTS.title[language];
  }, [language]);

  const restart = (gateway: boolean): void => {
    if (pending) return;
    setUser(FIRST_USER);
    setFailure(undefined);
    order('restart', { query: { gateway: String(gateway) } }).catch((error: unknown) => setFailure(failureOf(error)));
  };
  const trouble = isDown ? { text: TEXTS.stopped, isFailure: true } : (failure ?? slate.trouble);

  return (
    <>
      <header className="bar top">
        <img src="assets/icon-64.png" width={28} height={28} alt="" />
        <div className="rest">
          <h1>{text(TEXTS.title)}</h1> <span className="badge">{text(TEXTS.standIn)}</span>
          <p className="note">{text(withGateway ? TEXTS.explanationWithGateway : TEXTS.explanation)}</p>
        </div>
        {withGateway && (
          <select aria-label={text(TEXTS.user)} value={user} onChange={({ target }) => setUser(target.value as User)}>
            {Object.entries(USERS).map(([name, role]) => (
              <option key={name} value={name}>
                {text(TEXTS[role], { name })}
              </option>
            ))}
          </select>
        )}
        {withGateway && (
          <a href={REQUESTS_PAGE} target="_blank" rel="noreferrer">
            {text(TEXTS.requestsPage)}
          </a>
        )}
        <label className="switch" title={text(TEXTS.withGatewayWhat)}>
          <input type="checkbox" role="switch" checked={withGateway} onChange={() => restart(!withGateway)} />
          {text(TEXTS.withGateway)}
        </label>
        <button title={text(TEXTS.restartWhat)} disabled={pending !== undefined} onClick={() => restart(withGateway)}>
          {text(TEXTS.restart)}
        </button>
        <select
          aria-label={text(TEXTS.language)}
          value={language}
          onChange={({ target }) => setLanguage(languageOf(target.value))}
        >
          <option value="fr" lang="fr">
            Français
          </option>
          <option value="en" lang="en">
            English
          </option>
        </select>
      </header>
      {/* The pane is closed while the servers start again, and until its storage is empty. */}
      {state && slate.isClean && pending !== 'restart' ? (
        <Workspace
          key={state.run}
          language={language}
          user={user}
          state={state}
          order={order}
          isBusy={pending !== undefined}
          trouble={trouble}
        />
      ) : (
        <Story hint={trouble} language={language} />
      )}
    </>
  );
}
