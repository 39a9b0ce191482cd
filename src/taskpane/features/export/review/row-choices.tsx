/** The controls of a review: which of the due rows, for which contract, and which others on purpose. */
import { Button, Checkbox, makeStyles, mergeClasses, Radio, RadioGroup, tokens } from '@fluentui/react-components';
import { useId, useMemo, type ReactNode } from 'react';
import { someOf } from '../../../../base/wording';
import { describeRow } from '../../../../tracking/rows/describe-row';
import { rowsThat, type TrackedRow, type TrackedSheet } from '../../../../tracking/rows/track-sheet';
import { describeFinding } from '../../../../validation/describe';
import { usePane } from '../../../ui/context';
import { Disclosure } from '../../../ui/disclosure';
import { MessageBox } from '../../../ui/message';
import { PagedList } from '../../../ui/paged-list';
import { RowLine } from '../../../ui/row-line';
import { useLayout } from '../../../ui/styles';
import type { Revision } from '../../../workbook/check';
import { REVIEW } from './wording';
import { inScope, pickedRows, pickOf, type Choice, type Choices, type Scope } from '../../../../tracking/rows/choice';
import { F } from '../../../../validation/guide/fields';
import { valueOf } from '../../../../validation/request';
import { goToRow } from '../../../workbook/go-to-row';

export interface ChoiceProps {
  /** With the rows that the destination takes. */
  readonly tracked: TrackedSheet;
  readonly revision: Revision;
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

export function ScopeChoice({ tracked, choices: { scope, selection }, onChange }: ChoiceProps): ReactNode {
  const { t } = usePane();
  const counts = useMemo(() => {
    const going = rowsThat('goes', tracked);
    const count = (one: Scope): number => going.filter(inScope(tracked, one, selection)).length;
    return { all: going.length, visible: count('visible'), selected: count('selected') };
  }, [tracked, selection]);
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
  const { tracked, choices, onChange } = props;
  const rows = useMemo(() => rowsThat(decision, tracked), [decision, tracked]);
  const picked = useMemo(() => pickedRows(tracked, choices), [tracked, choices]);
  if (rows.length === 0) return null;

  const isPicked = ({ request }: TrackedRow): boolean => picked.has(request.row);
  const ticked = rows.filter(isPicked);
  const selected = rows.filter(inScope(tracked, 'selected', choices.selection)).filter((row) => !isPicked(row));
  const tick = (some: readonly TrackedRow[], on: boolean): void => {
    const picks = new Map(choices.picks);
    for (const row of some) {
      if (on) picks.set(row.request.row, pickOf(row));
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

function RowPick({ tracked, revision, choice, row, isPicked, onTick }: PickProps): ReactNode {
  const styles = useStyles();
  const pane = usePane();
  const { t, language } = pane;
  const id = useId();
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
        <RowLine
          row={number}
          names={[row.request.layout.type, valueOf(row.request, F.pce)]}
          onSelect={() => goToRow(pane, revision, number)}
        >
          {describeRow(row, tracked, language)}
          {error && <strong> {t(REVIEW.cannotLeave, { error: describeFinding(error, language) })}</strong>}
        </RowLine>
      </div>
    </div>
  );
}
