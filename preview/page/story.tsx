import type { ReactElement, ReactNode } from 'react';
import type { Language } from '../../src/base/wording';
import type { Hint } from './hint';

interface Props {
  readonly hint: Hint | undefined;
  readonly language: Language;
  readonly children?: ReactNode;
}

/** The bar that says what to try next. */
export function Story({ hint, language, children }: Props): ReactElement {
  return (
    <nav className="bar story">
      <p role="status" className={hint?.isFailure ? 'rest failure' : 'rest'}>
        {hint?.text[language]}
      </p>
      {children}
    </nav>
  );
}
