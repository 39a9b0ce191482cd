import { Button, Textarea } from '@fluentui/react-components';
import { Copy20Regular } from '@fluentui/react-icons';
import { useRef, useState, type ReactNode } from 'react';
import project from '../../../../package.json';
import { usePane } from '../../ui/context';
import { useLayout } from '../../ui/styles';
import { TOOLS } from '../../kernel/wording/tools';

interface Props {
  readonly label: string;
  /** In English whatever the language, since they are for whoever maintains the add-in. No customer data. */
  readonly lines: readonly string[];
  readonly rows: number;
}

/** A text to copy into a report, under the versions of the add-in and of Excel. */
export function ReportBox({ label, lines, rows }: Props): ReactNode {
  const layout = useLayout();
  const { t, host } = usePane();
  const box = useRef<HTMLTextAreaElement>(null);
  const [result, setResult] = useState('');
  const text = [
    `Add-in: DMAS ${project.version}`,
    `Host: Excel ${host.version} (${host.platform}, ${host.language})`,
    `ExcelApi: up to ${host.apiLevel}`,
    `Browser: ${navigator.userAgent}`,
    ...lines,
  ].join('\n');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setResult(t(TOOLS.copied));
    } catch {
      // Excel on the web does not always let its frames use the clipboard.
      box.current?.focus();
      box.current?.select();
      setResult(t(TOOLS.copyByHand));
    }
  }

  return (
    <>
      <Textarea ref={box} readOnly size="small" rows={rows} aria-label={label} value={text} />
      <Button icon={<Copy20Regular />} className={layout.start} onClick={() => void copy()}>
        {t(TOOLS.copy)}
      </Button>
      <p aria-live="polite" className={layout.hint}>
        {result}
      </p>
    </>
  );
}
