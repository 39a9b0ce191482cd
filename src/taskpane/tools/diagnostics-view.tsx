import { Button, Textarea } from '@fluentui/react-components';
import { Copy20Regular } from '@fluentui/react-icons';
import { useRef, useState, type ReactNode } from 'react';
import project from '../../../package.json';
import { usePane, usePaneState } from '../components/context';
import { useLayout } from '../components/styles';
import { ToolPage } from '../components/tool-page';
import { TOOLS } from '../wording/tools';

export function DiagnosticsView(): ReactNode {
  const layout = useLayout();
  const { t, host } = usePane();
  const lastError = usePaneState((state) => state.lastError);
  const box = useRef<HTMLTextAreaElement>(null);
  const [result, setResult] = useState('');
  // In English whatever the language, since it is for whoever maintains the add-in.
  const text = [
    `Add-in: DMAS ${project.version}`,
    `Host: Excel ${host.version} (${host.platform}, ${host.language})`,
    `ExcelApi: up to ${host.apiLevel}`,
    `Browser: ${navigator.userAgent}`,
    `Last error: ${lastError ?? 'none'}`,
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
    <ToolPage title={t(TOOLS.diagnostics)}>
      <p className={layout.text}>{t(TOOLS.diagnosticsIntro)}</p>
      <Textarea ref={box} readOnly size="small" rows={10} aria-label={t(TOOLS.diagnostics)} value={text} />
      <Button icon={<Copy20Regular />} className={layout.start} onClick={() => void copy()}>
        {t(TOOLS.copy)}
      </Button>
      <p aria-live="polite" className={layout.hint}>
        {result}
      </p>
    </ToolPage>
  );
}
