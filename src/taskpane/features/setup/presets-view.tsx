import { Button, mergeClasses } from '@fluentui/react-components';
import { useEffect, useState, type ReactNode } from 'react';
import { activeCell } from '../../../excel/host/selection';
import { peekRows } from '../../../excel/read/read-worksheet';
import { decodeText } from '../../../files/text';
import type { Preset } from '../../../settings/preset';
import { openPreset, serialisePreset } from '../../../settings/preset-format';
import type { Settings } from '../../../settings/settings';
import { fitsTitles, TITLE_ROWS } from '../../../sheet/preset/survey';
import { showValue } from '../../../sheet/preset/what-leaves';
import type { FieldName } from '../../../validation/guide/fields';
import { usePane, useSlice } from '../../ui/context';
import { Disclosure } from '../../ui/disclosure';
import { FilePicker } from '../../ui/file-picker';
import { Loaded } from '../../ui/loaded';
import { RunButton } from '../../ui/run-button';
import { SaveLink } from '../../ui/save-link';
import { useLayout } from '../../ui/styles';
import { readFile } from '../../kernel/read-file';
import { validateSheet } from '../../workbook/validate';
import { lastSettings, loadSettings } from '../../workbook/settings';
import { createDownload, withdrawDownload, type Download } from '../../kernel/download';
import type { Pane, Run } from '../../kernel/pane';
import { codeLabel, fieldLabel } from './choices';
import {
  declinePresets,
  IMPORTED_PRESET,
  keepPreset,
  knownPresets,
  rememberPreset,
  removePreset,
  type KnownPreset,
} from '../../workbook/known-presets';
import { SETUP } from './wording';
import { check } from '../../workbook/check';
import { noteSeen } from '../../workbook/seen';

export function PresetsView(): ReactNode {
  const { t } = usePane();
  const sheetId = useSlice(check, ({ place }) => place?.sheetId);
  return (
    <>
      <Loaded key={sheetId} load={loadShelf}>
        {(shelf) => <Shelf {...shelf} />}
      </Loaded>
      <FilePicker
        hint={t(SETUP.openHint)}
        label={t(SETUP.open)}
        accept=".json"
        flowFor={(files) => (run) => openPresetFiles(run, files)}
      />
    </>
  );
}

interface ShelfProps {
  readonly sheetId: string;
  readonly initial: Settings;
}

async function loadShelf(pane: Pane): Promise<ShelfProps> {
  return { sheetId: (await activeCell()).sheetId, initial: await loadSettings(pane) };
}

/** Takes presets into the workbook. One alone that has the titles of the sheet on screen is used for it. */
export async function openPresetFiles(run: Run, files: readonly File[]): Promise<void> {
  const { sheetId } = await activeCell();
  const top = await peekRows(sheetId, TITLE_ROWS);
  for (const file of files) {
    const opened = openPreset(decodeText(await readFile(file)));
    const isForSheet = files.length === 1 && fitsTitles(opened, top);
    const name = opened.name ?? (file.name.replace(/\.json$/i, '').trim() || file.name);
    const preset = await keepPreset(run, { ...opened, name }, isForSheet ? sheetId : undefined);
    rememberPreset(run, preset);
    noteSeen(run, [IMPORTED_PRESET + preset.name]);
    run.notify({ intent: 'success', text: run.t(SETUP.opened, { name: preset.name }) });
    if (isForSheet) await validateSheet(run, sheetId);
    else run.show('presets');
  }
}

function Shelf({ sheetId, initial }: ShelfProps): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  const settings = useSlice(lastSettings, (state) => state.settings) ?? initial;
  const [doomed, setDoomed] = useState<string>();
  const all = knownPresets(pane, settings);
  if (all.length === 0) return <p className={layout.text}>{t(SETUP.noPresets)}</p>;
  return all.map((known) => {
    const { preset, origin } = known;
    const key = `${origin} ${preset.name}`;
    const isUsed = origin === 'workbook' && settings.sheets?.[sheetId]?.preset === preset.name;
    const use = async (run: Run): Promise<void> => {
      await (isUsed ? declinePresets(run, sheetId) : keepPreset(run, preset, sheetId));
      if (!isUsed) await validateSheet(run, sheetId);
    };
    return (
      <PresetCard key={key} known={known} note={isUsed ? t(SETUP.inUse) : undefined}>
        <SavePreset text={serialisePreset(preset)} name={preset.name} />
        <RunButton size="small" flow={use}>
          {t(isUsed ? SETUP.withoutPreset : SETUP.use)}
        </RunButton>
        {origin !== 'site' && doomed !== key && (
          <Button size="small" appearance="subtle" onClick={() => setDoomed(key)}>
            {t(SETUP.remove)}
          </Button>
        )}
        {doomed === key && (
          <RunButton
            size="small"
            autoFocus
            flow={(run) => removePreset(run, known).finally(() => setDoomed(undefined))}
          >
            {t(SETUP.confirmRemove)}
          </RunButton>
        )}
      </PresetCard>
    );
  });
}

function SavePreset({ text, name }: { readonly text: string; readonly name: string }): ReactNode {
  const { t } = usePane();
  const [download, setDownload] = useState<Download>();
  useEffect(() => {
    const made = createDownload(`${name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'preset'}.json`, [
      text,
    ]);
    setDownload(made);
    return () => withdrawDownload(made);
  }, [name, text]);
  return (
    download && (
      <SaveLink download={download} size="small">
        {t(SETUP.save)}
      </SaveLink>
    )
  );
}

interface CardProps {
  readonly known: KnownPreset;
  readonly note?: string;
  readonly startsOpen?: boolean;
  /** Its buttons. */
  readonly children: ReactNode;
}

export function PresetCard({ known: { preset, origin }, note, startsOpen, children }: CardProps): ReactNode {
  const layout = useLayout();
  const { t, language } = usePane();
  const fixed = Object.entries(preset.fixed ?? {}) as [FieldName, string][];
  const type = typeOf(preset);
  return (
    <section className={layout.card}>
      <div>
        <h3 className={layout.heading}>{preset.name}</h3>
        <p className={layout.hint}>
          {[type && codeLabel('type', type, t), note ?? t(SETUP[origin])].filter(Boolean).join(' · ')}
        </p>
      </div>
      <div className={layout.row}>{children}</div>
      {fixed.length > 0 && (
        <Disclosure label={t(SETUP.fixedValues)} startsOpen={startsOpen}>
          <ul className={mergeClasses(layout.hint, layout.bullets)}>
            {fixed.map(([name, value]) => (
              <li key={name}>{`${fieldLabel(name, t)} = ${showValue(name, value, language)}`}</li>
            ))}
          </ul>
        </Disclosure>
      )}
    </section>
  );
}

function typeOf({ fixed }: Preset): string | undefined {
  return fixed?.preheating ? 'OPRE' : fixed?.type;
}
