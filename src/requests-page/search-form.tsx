import { Button, Field, Input, makeStyles, Select, tokens } from '@fluentui/react-components';
import { useState, type FormEvent, type ReactNode } from 'react';
import { LONGEST_SEARCH, type SearchQuery } from '../protocol/requests';
import { STATES } from '../sheet/result-columns/state-columns';
import { usePane } from '../taskpane/ui/context';
import { Disclosure } from '../taskpane/ui/disclosure';
import { useLayout } from '../taskpane/ui/styles';
import { STAGE_NAMES } from '../tracking/stages';
import { REQUEST_TYPES } from '../validation/guide/fields';
import { PAGE } from './wording';

const EMPTY = { text: '', type: '', stage: '', by: '', from: '', to: '' };
type Typed = typeof EMPTY;

const useStyles = makeStyles({
  line: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) auto',
    alignItems: 'end',
    gap: tokens.spacingHorizontalS,
  },
  filters: {
    display: 'grid',
    gridTemplateColumns: 'repeat(auto-fit, minmax(150px, 1fr))',
    gap: tokens.spacingHorizontalS,
    '& > *': { gridTemplateColumns: 'minmax(0, 1fr)' },
  },
});

export function SearchForm({ onSearch }: { readonly onSearch: (query: SearchQuery) => void }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, language } = usePane();
  const [typed, setTyped] = useState(EMPTY);
  const search = (values: Typed): void => {
    const given = Object.entries(values).flatMap(([name, value]) => (value.trim() ? [[name, value.trim()]] : []));
    // The gateway checks it, and says what is wrong.
    onSearch(Object.fromEntries(given) as SearchQuery);
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    search(typed);
  };
  /** A choice from a list searches at once; what is typed waits for Enter. */
  const bind = (name: keyof Typed, isChoice = false) => ({
    value: typed[name],
    onChange(_event: unknown, { value }: { value: string }): void {
      setTyped({ ...typed, [name]: value });
      if (isChoice) search({ ...typed, [name]: value });
    },
  });
  const count = Object.entries(typed).filter(([name, value]) => name !== 'text' && value).length;
  return (
    <form role="search" className={layout.stack} onSubmit={submit}>
      <div className={styles.line}>
        <Field label={t(PAGE.searchFor)}>
          <Input type="search" autoComplete="off" spellCheck={false} maxLength={LONGEST_SEARCH} {...bind('text')} />
        </Field>
        <Button type="submit" appearance="primary">
          {t(PAGE.search)}
        </Button>
      </div>
      <Disclosure label={count > 0 ? `${t(PAGE.filters)} (${count})` : t(PAGE.filters)}>
        <div className={styles.filters}>
          <Field label={t(PAGE.type)}>
            <Select {...bind('type', true)}>
              <option value="">{t(PAGE.any)}</option>
              {REQUEST_TYPES.map((type) => (
                <option key={type}>{type}</option>
              ))}
            </Select>
          </Field>
          <Field label={t(PAGE.stage)}>
            <Select {...bind('stage', true)}>
              <option value="">{t(PAGE.any)}</option>
              {STAGE_NAMES.filter((stage) => stage !== 'new').map((stage) => (
                <option key={stage} value={stage}>
                  {STATES[stage][language]}
                </option>
              ))}
            </Select>
          </Field>
          <Field label={t(PAGE.from)}>
            <Input type="date" max="2999-12-31" {...bind('from')} />
          </Field>
          <Field label={t(PAGE.to)}>
            <Input type="date" max="2999-12-31" {...bind('to')} />
          </Field>
          <Field label={t(PAGE.sender)}>
            <Input maxLength={LONGEST_SEARCH} {...bind('by')} />
          </Field>
        </div>
      </Disclosure>
    </form>
  );
}
