import { Badge, Button, makeStyles, mergeClasses, Select, tokens } from '@fluentui/react-components';
import { Add16Regular } from '@fluentui/react-icons';
import { useMemo, useState, type ReactNode } from 'react';
import { columnLetters } from '../../../sheet/address';
import type { SurveyedColumn } from '../../../sheet/preset/survey';
import { FREE_TEXT_FIELDS, showCell } from '../../../sheet/preset/what-leaves';
import { FIELD_NAMES, type FieldName } from '../../../validation/guide/fields';
import { usePane } from '../../ui/context';
import { useLayout } from '../../ui/styles';
import { fieldLabel } from './choices';
import { slotsOf, withColumn } from '../../../sheet/preset/draft';
import type { StepProps } from './wizard';
import { SETUP } from './wording';

const SAMPLES = 3;

const useStyles = makeStyles({
  list: { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', rowGap: tokens.spacingVerticalM },
  column: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) 24px',
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalXS}`,
    alignItems: 'center',
  },
  wide: { gridColumn: '1 / -1' },
  select: { gridColumnStart: 1 },
  title: { justifyContent: 'space-between', overflowWrap: 'anywhere' },
  samples: { overflow: 'hidden', whiteSpace: 'nowrap', textOverflow: 'ellipsis' },
});

export function ColumnsStep({ subject, draft, onChange }: StepProps): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, language } = usePane();
  const fields = useMemo(
    () =>
      slotsOf(draft.kind ?? 'mixed')
        .map(({ name }) => name)
        .sort((a, b) => fieldLabel(a, t).localeCompare(fieldLabel(b, t), language)),
    [draft.kind, t, language],
  );
  return (
    <>
      <p className={layout.text}>{t(SETUP.columnsIntro)}</p>
      <ul className={mergeClasses(layout.plainList, styles.list)}>
        {subject.survey.columns.map((column) => (
          <ColumnChoice
            key={column.title}
            column={column}
            date1904={subject.survey.sample.date1904}
            fields={fields}
            names={draft.columns.get(column.title) ?? []}
            isSuggested={draft.suggested.has(column.title)}
            onChange={(names) => onChange(withColumn(draft, column.title, names))}
          />
        ))}
      </ul>
    </>
  );
}

interface Props {
  readonly column: SurveyedColumn;
  readonly date1904: boolean | undefined;
  /** Those on offer, and those that the column feeds. */
  readonly fields: readonly FieldName[];
  readonly names: readonly FieldName[];
  readonly isSuggested: boolean;
  readonly onChange: (names: readonly FieldName[]) => void;
}

function ColumnChoice({ column, date1904, fields, names, isSuggested, onChange }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t } = usePane();
  const [isAdding, setAdding] = useState(false);
  const { title, cells, places } = column;
  const letters = places.map(columnLetters).join(', ');
  const lines = names.length === 0 || isAdding ? [...names, undefined] : names;
  const samples = cells.slice(0, SAMPLES).map((cell) => showCell(cell, date1904));
  const choose = (at: number, value: string): void => {
    const name = FIELD_NAMES.find((field) => field === value);
    setAdding(false);
    onChange(lines.flatMap((other, index) => (index === at ? name : other) ?? []));
  };
  const hint =
    places.length > 1 ? SETUP.sameTitle : names.some((name) => FREE_TEXT_FIELDS.includes(name)) && SETUP.freeText;
  return (
    <li className={styles.column}>
      <div className={mergeClasses(layout.row, styles.wide, styles.title)}>
        <span className={layout.heading}>{t(SETUP.column, { letters, title })}</span>
        {isSuggested && names.length > 0 && <Badge appearance="tint">{t(SETUP.suggested)}</Badge>}
      </div>
      <p className={mergeClasses(layout.hint, styles.wide, styles.samples)}>
        {samples.join(' · ') || t(SETUP.emptyColumn)}
      </p>
      {lines.map((name, at) => (
        <Select
          key={at}
          className={styles.select}
          aria-label={
            at === 0 ? t(SETUP.column, { letters, title }) : t(SETUP.alsoColumn, { letters, title, number: at + 1 })
          }
          appearance={name ? 'outline' : 'filled-darker'}
          autoFocus={isAdding && name === undefined}
          value={name ?? ''}
          onChange={(_, { value }) => choose(at, value)}
        >
          <option value="">{t(lines.length === 1 ? SETUP.ignore : name ? SETUP.dropField : SETUP.choose)}</option>
          {(name && !fields.includes(name) ? [name, ...fields] : fields).map((field) => (
            <option key={field} value={field}>
              {fieldLabel(field, t)}
            </option>
          ))}
        </Select>
      ))}
      {names.length > 0 && !isAdding && (
        <Button
          size="small"
          appearance="subtle"
          icon={<Add16Regular />}
          title={t(SETUP.addField, { title })}
          aria-label={t(SETUP.addField, { title })}
          onClick={() => setAdding(true)}
        />
      )}
      {hint && <p className={mergeClasses(layout.hint, styles.wide)}>{t(hint)}</p>}
    </li>
  );
}
