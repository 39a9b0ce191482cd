import type { ReactElement } from 'react';
import { translator, type Language } from '../../src/base/wording';
import type { LoopState } from '../controls';
import type { Hint } from './hint';
import { addressOfAnswer } from './pane-files';
import { TEXTS } from './texts';
import type { FtpClient } from './use-ftp-client';

type Step = 'deposit' | 'hand' | 'nextDay';

interface Props {
  readonly language: Language;
  readonly state: LoopState;
  readonly client: Pick<FtpClient, 'zip' | 'answers'>;
  readonly next: Hint['next'];
  readonly isBusy: boolean;
  readonly onStep: (step: Step) => void;
}

/** What the stand-in OMEGA has received, and what the visitor can have it do. A gateway carries the files itself. */
export function OmegaBox({ language, state, client, next, isBusy, onStep }: Props): ReactElement {
  const text = translator(language);
  const { keys, files, calls, requests } = state;
  const lastAnswer = client.answers.at(-1);
  const button = (step: Step, isPossible: boolean, title: string | undefined): ReactElement => (
    <button
      className={step === next ? 'next' : undefined}
      title={title}
      disabled={isBusy || !isPossible}
      onClick={() => onStep(step)}
    >
      {text(TEXTS[step])}
    </button>
  );

  return (
    <div role="group" className="omega" aria-labelledby="omega">
      <div className="note">
        <b id="omega">{text(TEXTS.omega)}</b>
        {!keys && lastAnswer && (
          <a href={addressOfAnswer(lastAnswer)} download={lastAnswer} title={lastAnswer}>
            {text(TEXTS.download)}
          </a>
        )}
        <span>
          {keys
            ? text(TEXTS.receivedWithGateway, { files, calls, requests })
            : text(TEXTS.received, { files, requests })}
        </span>
      </div>
      <div className="steps">
        {!keys && button('deposit', client.zip !== undefined, client.zip?.name ?? text(TEXTS.exportFirst))}
        {!keys && button('hand', lastAnswer !== undefined, client.answers.join('\n') || text(TEXTS.depositFirst))}
        {button('nextDay', requests > 0, requests > 0 ? undefined : text(TEXTS.sendFirst))}
      </div>
    </div>
  );
}
