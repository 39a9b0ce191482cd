import { Button } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { readWorksheet } from '../../../excel/read/read-worksheet';
import { overlaid } from '../../../sheet/preset/apply';
import { isReadable, surveyColumns, tryPlan } from '../../../sheet/preset/survey';
import { usePane, useSlice } from '../../ui/context';
import { Loaded } from '../../ui/loaded';
import { RunButton } from '../../ui/run-button';
import { useLayout } from '../../ui/styles';
import { validateSheet } from '../../workbook/validate';
import { loadSettings, optionsFor, presetFor } from '../../workbook/settings';
import type { Flow, Pane } from '../../kernel/pane';
import { presetsToOffer } from '../../workbook/setup-required';
import { readingAsDraft, type SetupDraft } from '../../../sheet/preset/draft';
import { accountOf, declinePresets, keepPreset, knownPresets, type KnownPreset } from '../../workbook/known-presets';
import { PresetCard } from './presets-view';
import { startingDraft, Wizard, type Subject } from './wizard';
import { SETUP } from './wording';
import { screen } from '../../kernel/screen';
import { setupForm } from './state';

interface Looked {
  /** Absent if the sheet has no titles. */
  readonly subject?: Subject;
  readonly offers: readonly KnownPreset[];
}

/** Offers the presets that the sheet on screen has the titles of, or else guides the user to a new one. */
export function SetupView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const key = useSlice(screen, ({ interruptions }) => interruptions);
  return (
    <Loaded key={key} load={lookAtSheet}>
      {({ subject, offers }) =>
        subject ? <Setup subject={subject} offers={offers} /> : <p className={layout.text}>{t(SETUP.noTitles)}</p>
      }
    </Loaded>
  );
}

async function lookAtSheet(pane: Pane): Promise<Looked> {
  const sheet = await readWorksheet();
  const settings = await loadSettings(pane);
  const options = optionsFor(settings, sheet.id);
  const plan = tryPlan(sheet.grid, options);
  const survey = surveyColumns(sheet.grid, plan);
  if (survey === undefined) return { offers: [] };

  const own = presetFor(settings, sheet.id);
  const all = knownPresets(pane, settings);
  const known = all.map(({ preset }) => preset);
  const account = accountOf(all, settings);
  const isRead = isReadable(plan, options) && plan.header !== undefined;
  // A preset that no longer reads its sheet is for another kind of extract, and is kept as it is.
  const editing = isRead ? own : undefined;
  const mapped = overlaid(settings.mapping, editing?.columns);
  const initial: SetupDraft = {
    key: JSON.stringify([sheet.id, editing, survey.columns.map(({ title }) => title)]),
    step: 'type',
    name: editing?.name ?? '',
    suggested: new Set(),
    fixed: editing?.fixed ?? {},
    values: editing?.values ?? {},
    ...readingAsDraft(isRead ? plan : undefined, survey, { ...editing, version: 1, columns: mapped }),
  };
  const subject = {
    sheet: { id: sheet.id, name: sheet.name },
    survey,
    settings,
    known,
    account,
    editing,
    isRead,
    initial,
  };
  return {
    subject: { ...subject, initial: startingDraft(subject) },
    offers: presetsToOffer(pane, sheet, settings),
  };
}

function Setup({ subject, offers }: Required<Looked>): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  const [isAnew, setAnew] = useState(() => setupForm(pane).get().draft?.key === subject.initial.key);
  if (offers.length === 0 || isAnew) return <Wizard subject={subject} />;

  const { sheet } = subject;
  const thenGoOn =
    (choose: Flow): Flow =>
    async (run) => {
      await choose(run);
      const resume: Flow = pane.interrupted() ?? ((next) => validateSheet(next, sheet.id));
      run.show('findings');
      await resume(run);
    };
  return (
    <>
      <p className={layout.text}>{t(SETUP.offerIntro, { name: sheet.name, count: offers.length })}</p>
      {offers.map((known, index) => (
        <PresetCard key={index} known={known} startsOpen={offers.length === 1}>
          <RunButton
            appearance={offers.length === 1 ? 'primary' : 'secondary'}
            flow={thenGoOn(async (run) => void (await keepPreset(run, known.preset, sheet.id)))}
          >
            {t(SETUP.use)}
          </RunButton>
        </PresetCard>
      ))}
      <div className={layout.row}>
        <Button onClick={() => setAnew(true)}>{t(SETUP.setUpAnew)}</Button>
        {subject.isRead && !subject.editing && (
          <RunButton flow={thenGoOn((run) => declinePresets(run, sheet.id))}>{t(SETUP.withoutPreset)}</RunButton>
        )}
      </div>
    </>
  );
}
