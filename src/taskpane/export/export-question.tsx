import { Button, Checkbox, mergeClasses } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { showDate } from '../../base/calendar';
import { usePane } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { RunButton } from '../components/run-button';
import { StatusIcon } from '../components/status-icon';
import { useLayout } from '../components/styles';
import type { Flow } from '../state/pane';
import type { ExportChoices, Question } from '../state/state';
import { EXPORT } from '../wording/export';
import { FINDINGS } from '../wording/findings';
import { exportSheet } from './export';

type Asking<Kind> = { readonly question: Extract<Question, { kind: Kind }> };

/** Each answer starts the export again from the sheet as it then is. */
function answering({ choices, sheetId }: Question, answer: Partial<ExportChoices>): Flow {
  return (run) => exportSheet(run, { ...choices, ...answer }, sheetId);
}

export function ExportQuestion({ question }: { readonly question: Question }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  return (
    <>
      <h2 className={mergeClasses(layout.title, layout.labelled)}>
        <StatusIcon large status="warning" />
        {question.kind === 'repeats' ? t(EXPORT.repeatsTitle, { count: question.repeats }) : t(EXPORT.splitTitle)}
      </h2>
      {question.kind === 'repeats' ? (
        <Repeats key={question.repeats} question={question} />
      ) : (
        <Split question={question} />
      )}
    </>
  );
}

function Repeats({ question }: Asking<'repeats'>): ReactNode {
  const layout = useLayout();
  const { t, show } = usePane();
  const [meant, setMeant] = useState(false);
  const { repeats, others } = question;
  return (
    <>
      <p className={layout.text}>{t(EXPORT.repeats)}</p>
      {others > 0 && (
        <RunButton flow={answering(question, { repeats: 'leaveOut' })} appearance="primary">
          {t(EXPORT.onlyOthers, { count: others })}
        </RunButton>
      )}
      <Button onClick={() => show('answers')}>{t(EXPORT.seeExports)}</Button>
      <Disclosure label={t(EXPORT.sendAgain)}>
        <Checkbox
          label={t(EXPORT.confirmRepeats, { count: repeats })}
          checked={meant}
          onChange={() => setMeant(!meant)}
        />
        <RunButton flow={answering(question, { repeats: { resend: repeats } })} disabledFocusable={!meant}>
          {t(EXPORT.exportAll)}
        </RunButton>
      </Disclosure>
    </>
  );
}

function Split({ question }: Asking<'split'>): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const { reasons, parts } = question;
  return (
    <>
      {reasons.map((reason) => (
        <p key={reason} className={layout.text}>
          {reason}
        </p>
      ))}
      {parts.some(({ day }) => day !== parts[0]?.day) && <p className={layout.text}>{t(EXPORT.splitDays)}</p>}
      <RunButton flow={answering(question, { split: true })} appearance="primary">
        {t(EXPORT.split, { count: parts.length, day: showDate(parts[0]?.day ?? '') })}
      </RunButton>
      <ol className={mergeClasses(layout.hint, layout.bullets)}>
        {parts.map(({ requests, day }, index) => (
          <li key={index}>
            {t(EXPORT.depositOn, { requests: t(FINDINGS.requests, { count: requests }), day: showDate(day) })}
          </li>
        ))}
      </ol>
    </>
  );
}
