import { Button, Link } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { translator, type Language, type Localised } from '../../base/wording';
import { guideLink } from '../ui/guide-link';
import { useLayout } from '../ui/styles';
import { SHELL } from '../kernel/wording/shell';

interface Props {
  readonly language: Language;
  readonly title: Localised;
  readonly text: Localised;
  readonly canReload: boolean;
}

/** The whole pane, when it cannot work at all. */
export function FatalError({ language, title, text, canReload }: Props): ReactNode {
  const layout = useLayout();
  const t = translator(language);
  return (
    <main className={layout.page}>
      <h1 className={layout.title}>{t(title)}</h1>
      <p className={layout.text}>{t(text)}</p>
      <div className={layout.row}>
        {canReload && (
          <Button appearance="primary" onClick={() => window.location.reload()}>
            {t(SHELL.reload)}
          </Button>
        )}
        <Link {...guideLink(language)}>{t(SHELL.guide)}</Link>
      </div>
    </main>
  );
}
