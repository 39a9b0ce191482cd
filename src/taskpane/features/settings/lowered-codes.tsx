import { Button, Field, makeStyles, mergeClasses, Select, tokens } from '@fluentui/react-components';
import { Dismiss16Regular } from '@fluentui/react-icons';
import { useRef, useState, type ReactNode } from 'react';
import { explainCode, LOWERABLE_CODES, type Code } from '../../../validation/guide/codes';
import { usePane } from '../../ui/context';
import { useLayout } from '../../ui/styles';
import { SETTINGS } from './wording';

interface Props {
  readonly label: string;
  readonly codes: readonly Code[];
  readonly onChange: (codes: Code[]) => void;
}

const useStyles = makeStyles({
  line: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) auto',
    alignItems: 'end',
    columnGap: tokens.spacingHorizontalS,
  },
  code: { alignItems: 'start' },
});

export function LoweredCodes({ label, codes, onChange }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, language } = usePane();
  const select = useRef<HTMLSelectElement>(null);
  const [picked, setPicked] = useState<Code>();
  const choices = LOWERABLE_CODES.filter((code) => !codes.includes(code));
  const meaningOf = (code: Code): string => explainCode(code, language)?.meaning.replace(/\.$/, '') ?? '';
  const change = (next: Code[]): void => {
    onChange(next);
    setPicked(undefined);
    select.current?.focus();
  };
  return (
    <>
      {codes.map((code) => (
        <div key={code} className={mergeClasses(layout.card, styles.line, styles.code)}>
          <div>
            <p className={layout.text}>{meaningOf(code)}</p>
            <span className={layout.code}>{code}</span>
          </div>
          <Button
            appearance="subtle"
            size="small"
            icon={<Dismiss16Regular />}
            aria-label={t(SETTINGS.remove, { code })}
            onClick={() => change(codes.filter((other) => other !== code))}
          />
        </div>
      ))}
      <div className={styles.line}>
        <Field label={label}>
          <Select
            ref={select}
            value={picked ?? ''}
            onChange={(_, { value }) => setPicked(choices.find((code) => code === value))}
          >
            <option value="">{t(SETTINGS.chooseCode)}</option>
            {choices.map((code) => (
              <option key={code} value={code}>{`${meaningOf(code)} (${code})`}</option>
            ))}
          </Select>
        </Field>
        <Button disabledFocusable={!picked} onClick={() => picked && change([...codes, picked])}>
          {t(SETTINGS.add)}
        </Button>
      </div>
      {picked && <p className={layout.hint}>{`${meaningOf(picked)} (${picked})`}</p>}
    </>
  );
}
