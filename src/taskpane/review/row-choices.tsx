/** The controls of a review: which of the due rows, for which contract, and which others on purpose. */
import { Button, Checkbox, makeStyles, mergeClasses, Radio, RadioGroup, tokens } from '@fluentui/react-components';
import { useId, useMemo, type ReactNode } from 'react';
import { someOf } from '../../base/wording';
import { describeStanding } from '../../tracking/rows/describe-standing';
import { rowsThat, type TrackedRow } from '../../tracking/rows/track-sheet';
import { describeFinding } from '../../validation/describe';
import { usePane } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { MessageBox } from '../components/message';
import { PagedList } from '../components/paged-list';
import { RequestLine } from '../components/request-line';
import { useLayout } from '../components/styles';
import type { Checked } from '../state/state';
import { REVIEW } from '../wording/review';
import { inScope, pickedRows, sightOf, type Choice, type Choices, type Scope } from './choice';

export interface ChoiceProps {
  readonly checked: Checked;
  readonly choices: Choices;
  /** What the choices come to. It lags behind them for a moment. */
  readonly choice: Choice;
  readonly onChange: (changes: Partial<Choices>) => void;
}

const SCOPES: readonly Scope[] = ['selected', 'visible', 'all'];

const useStyles = makeStyles({
  pick: { display: 'flex', alignItems: 'flex-start', marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})` },
  words: { paddingTop: tokens.spacingVerticalSNudge, minWidth: 0 },
});

export function ScopeChoice({ checked, choices: { scope, selection }, onChange }: ChoiceProps): ReactNode {
  const { t } = usePane();
  const counts = useMemo(() => {
    const going = rowsThat('goes', checked.tracked);
    const count = (one: Scope): number => going.filter(inScope(checked, one, selection)).length;
    return { all: going.length, visible: count('visible'), selected: count('selected') };
  }, [checked, selection]);
  const narrows = (one: Scope): boolean => counts[one] < counts.all && (one === 'visible' || counts[one] > 0);
  const offered = SCOPES.filter((one) => one === 'all' || one === scope || narrows(one));
  if (offered.length === 1) return null;
  return (
    <RadioGroup aria-label={t(REVIEW.scope)} value={scope}>
      {offered.map((one) => (
        <Radio
          key={one}
          value={one}
          label={t(REVIEW[one], { count: counts[one] })}
          onChange={() => onChange({ scope: one })}
        />
      ))}
    </RadioGroup>
  );
}

export function ContractChoice({ choices: { contract }, choice, onChange }: ChoiceProps): ReactNode {
  const { t } = usePane();
  const others = [...choice.due.otherContracts];
  const isChosen = ({ supplier, cad }: (typeof others)[number]): boolean =>
    contract?.supplier === supplier && contract.cad === cad;
  // Its rows may have been corrected since: the tick must stay in sight, so that it can be taken off.
  if (contract && !others.some(isChosen)) others.push({ ...contract, rows: [] });
  return others.map((other) => {
    const { supplier, cad, rows } = other;
    return (
      <MessageBox key={supplier + cad} intent="warning" title={t(REVIEW.contractTitle, { count: rows.length })}>
        {t(REVIEW.contract, { supplier, cad, count: rows.length, rows: someOf(rows) })}
        <Checkbox
          label={t(REVIEW.confirmContract)}
          checked={isChosen(other)}
          onChange={() => onChange({ contract: isChosen(other) ? undefined : { supplier, cad } })}
        />
      </MessageBox>
    );
  });
}

/** The held rows, or those that have left: none goes unless it is ticked. */
export function RowPicks({ decision, ...props }: ChoiceProps & { readonly decision: 'held' | 'stays' }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const { checked, choices, onChange } = props;
  const rows = useMemo(() => rowsThat(decision, checked.tracked), [decision, checked]);
  const picked = useMemo(() => pickedRows(checked, choices), [checked, choices]);
  if (rows.length === 0) return null;

  const isPicked = ({ request }: TrackedRow): boolean => picked.has(request.row);
  const ticked = rows.filter(isPicked);
  const selected = rows.filter(inScope(checked, 'selected', choices.selection)).filter((row) => !isPicked(row));
  const tick = (some: readonly TrackedRow[], on: boolean): void => {
    const picks = new Map(choices.picks);
    for (const row of some) {
      if (on) picks.set(row.request.row, sightOf(row));
      else picks.delete(row.request.row);
    }
    onChange({ picks });
  };
  const title = t(REVIEW[decision], { count: rows.length });
  return (
    <Disclosure
      label={ticked.length > 0 ? t(REVIEW.ticked, { title, count: ticked.length }) : title}
      startsOpen={decision === 'held'}
    >
      <p className={layout.hint}>{t(REVIEW[`${decision}Hint`])}</p>
      {selected.length + ticked.length > 0 && (
        <div className={layout.row}>
          {selected.length > 0 && (
            <Button size="small" onClick={() => tick(selected, true)}>
              {t(REVIEW.tickSelected, { count: selected.length })}
            </Button>
          )}
          {ticked.length > 0 && (
            <Button size="small" onClick={() => tick(ticked, false)}>
              {t(REVIEW.untick)}
            </Button>
          )}
        </div>
      )}
      <PagedList items={rows} className={mergeClasses(layout.plainList, layout.stack)}>
        {(row) => <RowPick {...props} row={row} isPicked={isPicked(row)} onTick={(on) => tick([row], on)} />}
      </PagedList>
    </Disclosure>
  );
}

interface PickProps extends ChoiceProps {
  readonly row: TrackedRow;
  readonly isPicked: boolean;
  readonly onTick: (on: boolean) => void;
}

function RowPick({ checked, choice, row, isPicked, onTick }: PickProps): ReactNode {
  const styles = useStyles();
  const { t, language } = usePane();
  const id = useId();
  const { tracked, revision } = checked;
  const number = row.request.row;
  const error = isPicked && choice.due.report.findings.find((one) => one.row === number && one.severity === 'error');
  return (
    <div className={styles.pick}>
      <Checkbox
        aria-label={t(REVIEW.send, { row: String(number) })}
        aria-describedby={id}
        checked={isPicked}
        onChange={() => onTick(!isPicked)}
      />
      <div id={id} className={styles.words}>
        <RequestLine revision={revision} request={row.request}>
          {describeStanding(row, tracked, language)}
          {error && <strong> {t(REVIEW.cannotLeave, { error: describeFinding(error, language) })}</strong>}
        </RequestLine>
      </div>
    </div>
  );
}
