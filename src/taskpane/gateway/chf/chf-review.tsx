import { Button, Checkbox, mergeClasses } from '@fluentui/react-components';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { ChfSheet } from '../../../protocol/chf';
import type { AnswerOf } from '../../../protocol/routes';
import { usePane, usePaneState } from '../../components/context';
import { Disclosure } from '../../components/disclosure';
import { MessageBox } from '../../components/message';
import { PagedList } from '../../components/paged-list';
import { RowLink } from '../../components/request-line';
import { useLayout } from '../../components/styles';
import { DecisionBar, usePlan } from '../../review/review-frame';
import { RowPicks, ScopeChoice } from '../../review/row-choices';
import { useChoices } from '../../review/use-choices';
import { wordingOf } from '../../state/failure';
import type { Checked } from '../../state/state';
import { EXPORT } from '../../wording/export';
import { REVIEW } from '../../wording/review';
import { changeLink, type GatewayLink } from '../link';
import { callGateway } from '../wire/call';
import { CHF } from '../wording/chf';
import { SEND } from '../wording/send';
import { chfRowsOf, chfSheetOf, chosenChfRows, refusedAsTheyAre } from './order';
import { sendChf } from './run';

const PATIENCE_MS = 60_000;

type Verdict = { readonly sheet: string } & ({ found: AnswerOf<'validateChf'> } | { error: unknown });

/** The confirmation before the web service is called. */
export function ChfReview({
  checked,
  review,
}: {
  checked: Checked;
  review: NonNullable<GatewayLink['chf']>;
}): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t, show } = pane;
  const { goal } = review;
  const link = usePaneState((state) => state.gateway);
  const [choices, onChange] = useChoices(checked.sheet.id, review.plan.choices);
  const plan = usePlan(checked, choices, review.plan);
  const own = useMemo(() => chfRowsOf(checked), [checked]);
  const chosen = useMemo(() => chosenChfRows(plan), [plan]);
  const verdict = useVerdict(checked, chosen.rows);
  const [recheck, setRecheck] = useState(false);

  const found = verdict && 'found' in verdict ? verdict.found : undefined;
  const findings = found?.findings ?? [];
  const faulty = new Set(findings.flatMap(({ row, severity }) => (severity === 'error' ? [row] : [])));
  const valid = (found?.rows ?? chosen.rows).filter((row) => !faulty.has(row));
  const invalid = chosen.invalid + chosen.rows.length - valid.length;
  const unchanged = useMemo(() => refusedAsTheyAre(own), [own]);
  const refused = valid.filter((row) => unchanged.has(row)).length;
  const rows = recheck ? valid : valid.filter((row) => !unchanged.has(row));
  const count = rows.length;
  const props = { checked: own, choices, choice: plan, onChange };
  const seeErrors = chosen.invalid > 0 && (
    <Button size="small" onClick={() => show('findings')}>
      {t(REVIEW.seeErrors)}
    </Button>
  );
  return (
    <section aria-label={t(CHF[goal])} className={layout.stack}>
      <h2 className={layout.title}>{t(CHF[goal])}</h2>
      <p className={layout.heading}>{t(SEND.environment, { environment: link?.environment ?? '' })}</p>
      <p className={layout.hint}>
        {t(own.tracked.rows.length === 0 ? CHF.none : EXPORT.fromSheet, { name: checked.sheet.name })}
      </p>
      {count > 0 && (
        <MessageBox intent="warning" title={t(CHF.traceTitle)}>
          {t(CHF.trace)} {t(CHF[`${goal}Does`])}
        </MessageBox>
      )}
      {verdict && 'error' in verdict && <MessageBox intent="error">{t(wordingOf(verdict.error))}</MessageBox>}
      {invalid > 0 && (
        <MessageBox intent="warning" title={t(EXPORT.invalid, { count: invalid })} action={seeErrors}>
          {t(REVIEW.invalid, { count: invalid })}
        </MessageBox>
      )}
      {findings.length > 0 && (
        <Disclosure label={t(CHF.findings, { count: findings.length })} startsOpen={faulty.size > 0}>
          <PagedList items={findings} className={mergeClasses(layout.hint, layout.bullets)}>
            {({ row, message }) => (
              <>
                {row !== undefined && <RowLink revision={checked.revision} row={row} />} {message}
              </>
            )}
          </PagedList>
        </Disclosure>
      )}
      {refused > 0 && (
        <Checkbox label={t(CHF.recheck, { count: refused })} checked={recheck} onChange={() => setRecheck(!recheck)} />
      )}
      {plan.picked > 0 && link?.me?.role === 'admin' && <MessageBox intent="warning">{t(SEND.forced)}</MessageBox>}
      <ScopeChoice {...props} />
      <RowPicks {...props} decision="held" />
      <DecisionBar
        summary={count > 0 ? t(CHF.rows, { count }) : t(REVIEW.noneChosen)}
        label={count > 0 ? t(CHF[`${goal}Confirm`], { count }) : t(CHF[goal])}
        isReady={count > 0 && found !== undefined && !faulty.has(undefined) && plan.choices === choices}
        flow={(run) => sendChf(run, { goal, checked, choices, rows, recheck: recheck && refused > 0 })}
        onClose={() => changeLink(pane, { chf: undefined })}
      />
    </section>
  );
}

/** What the web service's own rules say of the rows. The gateway applies them, and calls nobody. */
function useVerdict(checked: Checked, rows: readonly number[]): Verdict | undefined {
  const pane = usePane();
  const [verdict, setVerdict] = useState<Verdict>();
  // As text, so that a new check of the same cells does not ask again.
  const sheet = useMemo(() => (rows.length > 0 ? JSON.stringify(chfSheetOf(checked, rows)) : ''), [checked, rows]);
  useEffect(() => {
    if (sheet === '') return;
    const controller = new AbortController();
    const { signal } = controller;
    callGateway(pane, 'validateChf', { body: JSON.parse(sheet) as ChfSheet, signal, patienceMs: PATIENCE_MS }).then(
      (found) => setVerdict({ sheet, found }),
      (error: unknown) => signal.aborted || setVerdict({ sheet, error }),
    );
    return () => controller.abort();
  }, [pane, sheet]);
  return verdict?.sheet === sheet ? verdict : undefined;
}
