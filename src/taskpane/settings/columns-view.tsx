import { Field, Select } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { columnLetters } from '../../sheet/address';
import type { ColumnReading } from '../../sheet/reading';
import { FIELD_NAMES } from '../../validation/guide/fields';
import { fieldNumber } from '../../validation/guide/layouts';
import { FIELD_WORDING } from '../../validation/guide/field-wording';
import { usePane, usePaneState } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { Loaded } from '../components/loaded';
import { RunButton } from '../components/run-button';
import { useLayout } from '../components/styles';
import { ToolPage } from '../components/tool-page';
import { loadColumns, mapColumns, type Columns, type MappingChanges } from './columns';
import { TOOLS } from '../wording/tools';

export function ColumnsView(): ReactNode {
  const { t } = usePane();
  const shownSheet = usePaneState((state) => state.place?.sheetId ?? state.checked?.sheet.id);
  return (
    <ToolPage title={t(TOOLS.columns)}>
      <Loaded key={shownSheet} load={loadColumns}>
        {(columns) => <MappingForm {...columns} />}
      </Loaded>
    </ToolPage>
  );
}

function MappingForm({ sheetId, flux, columns, mapping }: Columns): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [changes, setChanges] = useState<MappingChanges>(new Map());
  const held = new Map([...Object.entries(mapping), ...changes]);
  const fields = FIELD_NAMES.flatMap((name) => {
    const number = fieldNumber(flux, name);
    return number === undefined ? [] : { name, number };
  }).sort((a, b) => a.number - b.number);

  const chooser = (title: string, label: string, byDefault: string): ReactNode => (
    <Field key={label} label={label}>
      <Select
        value={held.get(title) ?? ''}
        onChange={(_, { value }) => {
          const use = value === 'ignore' ? value : FIELD_NAMES.find((name) => name === value);
          setChanges(new Map(changes).set(title, use));
        }}
      >
        <option value="">{byDefault}</option>
        <option value="ignore">{t(TOOLS.ignore)}</option>
        {fields.map(({ name, number }) => (
          <option key={name} value={name}>
            {number}. {t(FIELD_WORDING[name].short)}
          </option>
        ))}
      </Select>
    </Field>
  );
  const columnChooser = ({ column, title, use, mapped, field }: ColumnReading): ReactNode => {
    const known = use === 'field' ? t(TOOLS.recognisedAs, { field: field ?? '' }) : t(TOOLS.unknownTitle);
    return chooser(
      title,
      t(TOOLS.column, { column: columnLetters(column), title }),
      mapped ? t(TOOLS.automatic) : known,
    );
  };
  const recognised = columns.filter(({ use, mapped }) => use === 'field' && !mapped);
  const open = columns.filter((column) => !recognised.includes(column));
  const elsewhere = Object.keys(mapping).filter((title) => !columns.some((column) => column.title === title));

  return (
    <>
      <p className={layout.text}>
        {t(open.length > 0 ? TOOLS.columnsIntro : columns.length > 0 ? TOOLS.allKnown : TOOLS.noHeader)}
      </p>
      {open.map(columnChooser)}
      {recognised.length > 0 && (
        <Disclosure label={t(TOOLS.recognised, { count: recognised.length })}>
          {recognised.map(columnChooser)}
        </Disclosure>
      )}
      {elsewhere.length > 0 && (
        <Disclosure label={t(TOOLS.elsewhere, { count: elsewhere.length })}>
          {elsewhere.map((title) => chooser(title, title, t(TOOLS.automatic)))}
        </Disclosure>
      )}
      <RunButton
        flow={(run) => mapColumns(run, sheetId, changes)}
        appearance="primary"
        className={layout.start}
        disabledFocusable={changes.size === 0}
      >
        {t(TOOLS.applyMapping)}
      </RunButton>
    </>
  );
}
