import { showDate } from '../../base/calendar';
import { describeError } from '../../replies/wording/describe-reply';
import { translator, type Language } from '../../base/wording';
import type { Double } from './doubles';
import { FILE_HINTS, FILE_NOTES, FILE_STATES } from './file-wording';
import { firstLine, leavesByHand, type TrackedFile } from './files';

const MOST_ERRORS = 5;

/** What stands against a file. */
export interface Obstacles {
  readonly doubles: readonly Double[];
  /** One of its rows has been edited, struck through or deleted. */
  readonly isStale: boolean;
  readonly barsDeposit: boolean;
}

interface Description {
  readonly standing: keyof typeof FILE_STATES;
  readonly title: string;
  readonly hints: readonly string[];
  readonly alerts: readonly { readonly intent: 'warning' | 'error'; readonly title?: string; readonly text: string }[];
}

function standingOf({ stage, unconfirmed, ledger }: TrackedFile, isMissing: boolean): Description['standing'] {
  if (stage === 'refused') return unconfirmed ? 'neverSent' : 'refused';
  if (stage === 'exported') return ledger?.queued ? 'queued' : 'exported';
  if (stage === 'sent') return ledger?.overdue ? 'overdue' : 'sent';
  if (stage === 'unknown') return ledger ? 'unknown' : isMissing ? 'missing' : 'unconfirmed';
  return 'accepted';
}

/** What a file's card says. */
export function describeFile(
  file: TrackedFile,
  found: Partial<Obstacles> & { readonly isMissing: boolean },
  language: Language,
): Description {
  const t = translator(language);
  const { reference, word, ledger, counted, references, requests } = file;
  const standing = standingOf(file, found.isMissing);
  let title = t(FILE_STATES[standing]);
  if (reference) title = t(FILE_NOTES.withReference, { state: title, reference });
  if (word !== undefined && standing !== 'exported' && (leavesByHand(file) || ledger?.settledBy))
    title = t(FILE_NOTES.byUser, { state: title });

  const errors = standing === 'refused' ? file.reports.flatMap((report) => report.errors ?? []) : [];
  const onFile = errors.filter(({ line = 0 }) => line < firstLine(file) || line >= firstLine(file) + requests);
  const isSilent = leavesByHand(file) && (standing === 'accepted' || standing === 'neverSent');
  const hints = [
    standing === 'exported'
      ? !found.barsDeposit && t(file.kinds.has('download') ? FILE_NOTES.downloaded : FILE_NOTES.notDownloaded)
      : !isSilent && t(ledger?.problem?.wording ?? FILE_HINTS[standing === 'neverSent' ? 'refused' : standing]),
    errors.length > onFile.length && t(FILE_NOTES.blamed, { count: errors.length - onFile.length }),
    ...onFile.slice(0, MOST_ERRORS).map((error) => describeError(error, language)),
  ];

  const alerts = (found.doubles ?? []).map((double) => describeDouble(double, standing === 'exported', language));
  if (found.isStale) alerts.push({ intent: 'warning', title: t(FILE_NOTES.staleTitle), text: t(FILE_NOTES.stale) });
  if (counted !== undefined) alerts.push({ intent: 'warning', text: t(FILE_NOTES.otherCount, { counted, requests }) });
  if (references.length > 1)
    alerts.push({ intent: 'error', text: t(FILE_NOTES.twice, { references: references.join(', ') }) });
  return { standing, title, hints: hints.filter((hint) => hint !== false), alerts };
}

function describeDouble(double: Double, isWaiting: boolean, language: Language): Description['alerts'][number] {
  const t = translator(language);
  const { name, day, requests: count, isAccepted, isMeant } = double;
  const fact = t(FILE_NOTES.double, { count, other: name ?? t(FILE_NOTES.otherWay, { day: showDate(day) }) });
  if (isMeant) return { intent: 'warning', text: `${fact} ${t(FILE_NOTES.doubleMeant)}` };
  if (!isWaiting)
    return { intent: 'error', text: `${fact} ${t(isAccepted ? FILE_NOTES.doubleAccepted : FILE_NOTES.doubleOther)}` };
  const title = t(isAccepted ? FILE_NOTES.overtakenTitle : FILE_NOTES.onlyOneTitle);
  return { intent: 'error', title, text: `${fact} ${t(FILE_NOTES.doubleWaiting)}` };
}
