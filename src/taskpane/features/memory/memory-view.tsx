import { useCallback, type ReactNode } from 'react';
import { showDate } from '../../../base/calendar';
import { wording } from '../../../base/wording';
import { pointKey } from '../../../tracking/request-key';
import { PCE_FORM } from '../../../validation/cells/forms';
import type { Run } from '../../kernel/pane';
import { ConfirmButton } from '../../ui/confirm-button';
import { useLoaded, usePane, useSlice } from '../../ui/context';
import { useLayout } from '../../ui/styles';
import { showResults } from '../../workbook/check';
import { loadHistory } from '../../workbook/history';
import { wired } from '../../workbook/wiring';

const MEMORY = wording({
  since: {
    fr: [
      'Cet ordinateur se souvient de {count} fichier, du {date}.',
      'Cet ordinateur se souvient de {count} fichiers, depuis le {date}.',
    ],
    en: ['This computer remembers {count} file, of {date}.', 'This computer remembers {count} files, back to {date}.'],
  },
  empty: { fr: 'Cet ordinateur ne se souvient d’aucun fichier.', en: 'This computer remembers no file.' },
  refused: {
    fr: 'Cet Excel ne laisse rien conserver sur l’ordinateur : seul un classeur enregistré garde la trace de ses exports.',
    en: 'This Excel lets nothing be kept on the computer: only a saved workbook remembers its exports.',
  },
  use: {
    fr: 'Il retient ainsi une demande déjà faite, quel que soit le classeur. Il garde les PCE, sans nom ni adresse, 13 mois après la fin d’une demande. Pour lui apprendre des exports antérieurs, faites glisser leurs ZIP sur ce volet.',
    en: 'That is how it holds back a request that was already made, whatever the workbook. It keeps PCEs, with no name or address, for 13 months after a request ends. To teach it earlier exports, drop their ZIPs on this pane.',
  },
  forgetOne: { fr: 'Oublier un PCE', en: 'Forget one PCE' },
  pce: { fr: 'PCE à oublier', en: 'PCE to forget' },
  forgetAll: { fr: 'Tout oublier', en: 'Forget everything' },
  risk: {
    fr: 'Une demande oubliée peut repartir sans avertissement. Les classeurs et la passerelle gardent leur propre trace.',
    en: 'A forgotten request can leave again with no warning. Workbooks and the gateway keep their own record.',
  },
  notPce: {
    fr: '« {pce} » n’est pas un PCE. Rien n’a été oublié.',
    en: '“{pce}” is not a PCE. Nothing was forgotten.',
  },
  forgotten: { fr: 'Cet ordinateur l’a oublié.', en: 'This computer has forgotten it.' },
});

/** With no `typed` PCE, everything. */
export async function forget(run: Run, typed?: string): Promise<void> {
  const pce = typed?.replace(/\s/g, '').toUpperCase();
  if (pce !== undefined && !PCE_FORM.test(pce))
    return run.notify({ intent: 'error', text: run.t(MEMORY.notPce, { pce }) });
  await (await loadHistory(run)).forget(pce && pointKey(pce));
  showResults(run, undefined);
  run.notify({ intent: 'success', text: run.t(MEMORY.forgotten) });
}

/** How far back this computer's history goes, and the ways to make it forget. */
export function MemoryView(): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  useLoaded(useCallback((job) => loadHistory(pane, job), [pane]));
  const history = useSlice(wired, (state) => state.history);
  const [first] = history?.files ?? [];
  const since = first
    ? t(MEMORY.since, { count: history?.files.length ?? 0, date: showDate(first.stamp) })
    : t(MEMORY.empty);
  return (
    <>
      {history && <p className={layout.heading}>{history.isDurable ? since : t(MEMORY.refused)}</p>}
      <p className={layout.text}>{t(MEMORY.use)}</p>
      <ConfirmButton label={t(MEMORY.forgetOne)} field={t(MEMORY.pce)} hint={t(MEMORY.risk)} flow={forget} />
      <ConfirmButton label={t(MEMORY.forgetAll)} hint={t(MEMORY.risk)} flow={(run) => forget(run)} />
    </>
  );
}
