import { showDate } from '../../../../base/calendar';
import { describeError } from '../../../../replies/wording/describe-reply';
import { firstLine, leavesByHand, type TrackedFile } from '../../../../tracking/history/files';
import type { Context } from '../../../kernel/pane';
import type { IconKind } from '../../../ui/status-icon';
import type { Obstacles } from './use-obstacles';
import { FILE_HINTS, FILES } from './wording';

const MOST_ERRORS = 5;

// prettier-ignore
const ICONS = {
  exported: 'waiting', queued: 'waiting', sent: 'waiting', overdue: 'warning', unconfirmed: 'warning', missing: 'warning',
  unknown: 'warning', accepted: 'success', refused: 'error', neverSent: 'void',
} as const;

interface Description {
  readonly icon: IconKind;
  readonly title: string;
  readonly hints: readonly string[];
  readonly alerts: readonly { readonly intent: 'warning' | 'error'; readonly title?: string; readonly text: string }[];
}

function standingOf({ stage, unconfirmed, ledger }: TrackedFile, isMissing: boolean): keyof typeof ICONS {
  if (stage === 'refused') return unconfirmed ? 'neverSent' : 'refused';
  if (stage === 'exported') return ledger?.queued ? 'queued' : 'exported';
  if (stage === 'sent') return ledger?.overdue ? 'overdue' : 'sent';
  if (stage === 'unknown') return ledger ? 'unknown' : isMissing ? 'missing' : 'unconfirmed';
  return 'accepted';
}

/** What a file's card says. */
export function describeFile(
  { t, language }: Context,
  file: TrackedFile,
  found: Partial<Obstacles> & { isMissing: boolean },
): Description {
  const { reference, word, ledger, counted, references, requests } = file;
  const standing = standingOf(file, found.isMissing);
  let title = t(FILES[standing]);
  if (reference) title = t(FILES.withReference, { state: title, reference });
  if (word !== undefined && standing !== 'exported' && (leavesByHand(file) || ledger?.settledBy))
    title = t(FILES.byUser, { state: title });

  const errors = standing === 'refused' ? file.reports.flatMap((report) => report.errors ?? []) : [];
  const onFile = errors.filter(({ line = 0 }) => line < firstLine(file) || line >= firstLine(file) + requests);
  const isSilent = leavesByHand(file) && (standing === 'accepted' || standing === 'neverSent');
  const hints = [
    standing === 'exported'
      ? !found.barsDeposit && t(file.kinds.has('download') ? FILES.downloaded : FILES.notDownloaded)
      : !isSilent && t(ledger?.problem?.wording ?? FILE_HINTS[standing === 'neverSent' ? 'refused' : standing]),
    errors.length > onFile.length && t(FILES.blamed, { count: errors.length - onFile.length }),
    ...onFile.slice(0, MOST_ERRORS).map((error) => describeError(error, language)),
  ];

  const alerts: Description['alerts'][number][] = (found.doubles ?? []).map(
    ({ name, day, requests: count, isAccepted, isMeant }) => {
      const other = name ?? t(FILES.otherWay, { day: showDate(day) });
      const advice = isMeant
        ? FILES.doubleMeant
        : standing === 'exported'
          ? FILES.doubleWaiting
          : isAccepted
            ? FILES.doubleAccepted
            : FILES.doubleOther;
      const title =
        !isMeant && standing === 'exported' ? t(isAccepted ? FILES.overtakenTitle : FILES.onlyOneTitle) : undefined;
      return {
        intent: isMeant ? 'warning' : 'error',
        title,
        text: `${t(FILES.double, { count, other })} ${t(advice)}`,
      };
    },
  );
  if (found.isStale) alerts.push({ intent: 'warning', title: t(FILES.staleTitle), text: t(FILES.stale) });
  if (counted !== undefined) alerts.push({ intent: 'warning', text: t(FILES.otherCount, { counted, requests }) });
  if (references.length > 1)
    alerts.push({ intent: 'error', text: t(FILES.twice, { references: references.join(', ') }) });
  return { icon: ICONS[standing], title, hints: hints.filter((hint) => hint !== false), alerts };
}
