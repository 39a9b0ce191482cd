/** Where each file stands, by its facts and by what a ledger last said of it. */
import { isDate } from '../../base/calendar';
import { groupBy } from '../../base/groups';
import type { Localised } from '../../base/wording';
import { isSameFile } from '../../export/file-name';
import type { Blame } from '../attempt';
import { byStrength, compareText, isOmegasWord, type Claim } from '../claims';
import { fingerprint } from '../fingerprint';
import { claimOfWord, type Word } from '../words';
import { ofKind, type FactOf, type FileFact } from './facts';

/** So that a mark always fits its cell, whatever a report says. */
const MOST_BLAMES = 70;

type FileClaim = Claim & { readonly reference?: string };
type Report = FactOf<'report'>;

/** A ledger's last answer about a file. */
export interface LedgerFile extends FileClaim {
  readonly name: string;
  readonly stamp: string;
  readonly words?: readonly number[];
  /** The `digest` of the file's facts that it had acknowledged when it answered. */
  readonly knew?: string;
  readonly queued: boolean;
  /** It leaves by hand: the gateway has not taken its bytes. */
  readonly declared: boolean;
  readonly overdue: boolean;
  readonly mayGiveWord: boolean;
  readonly settledBy?: string;
  readonly counted?: number;
  readonly problem?: { readonly wording: Localised };
}

/** All that is known under one stamp. A report may come for a file that only the rows' marks know. */
export interface FileState {
  readonly made?: FactOf<'file'>;
  /** The claim that gives the stage of the file, and of its lines until they have statuses. */
  readonly claim?: FileClaim;
  readonly words: readonly Word[];
  /** Those that fit the file. */
  readonly reports: readonly Report[];
  readonly ledger?: LedgerFile;
  /** Sums up what there is to tell a ledger, and whether one has acknowledged that. */
  readonly digest: string;
  readonly isDeclared: boolean;
  readonly kinds: ReadonlySet<FileFact['kind']>;
}

/** A file as the pane lists it. A `refused` one that is `unconfirmed` never reached OMEGA. */
export interface TrackedFile extends Omit<FactOf<'file'>, 'kind'>, FileClaim, Omit<FileState, 'made' | 'claim'> {
  /** What OMEGA's report said of the quota. */
  readonly quota?: number;
  /** How many requests OMEGA's acceptance counts, if that is not `requests`. */
  readonly counted?: number;
  /** Of all its acceptances: more than one means that it was deposited twice. */
  readonly references: readonly string[];
}

/** A year has hundreds of files, and an export changes one. By the first of a file's facts. */
const worked = new WeakMap<FileFact, { facts: readonly FileFact[]; heard?: LedgerFile; state: FileState }>();

/** By stamp. */
export function fileStates(facts: readonly FileFact[], ledger: readonly LedgerFile[] = []): Map<string, FileState> {
  const byStamp = groupBy(facts, ({ stamp }) => stamp);
  const answers = new Map(ledger.map((file) => [file.stamp, file]));
  const stamps = new Set([...byStamp.keys(), ...answers.keys()]);
  return new Map([...stamps].map((stamp) => [stamp, stateOnce(byStamp.get(stamp) ?? [], answers.get(stamp))]));
}

function stateOnce(facts: readonly FileFact[], heard: LedgerFile | undefined): FileState {
  const [first] = facts;
  const last = first && worked.get(first);
  const isSame = last?.facts.length === facts.length && last.facts.every((fact, index) => fact === facts[index]);
  if (isSame && last.heard === heard) return last.state;
  const state = fileState(facts, heard);
  if (first) worked.set(first, { facts, heard, state });
  return state;
}

function fileState(facts: readonly FileFact[], heard: LedgerFile | undefined): FileState {
  const made = ofKind(facts, 'file').sort((a, b) => richness(b) - richness(a) || a.time - b.time)[0];
  const words = [...new Map(ofKind(facts, 'word').map((word) => [word.id, word])).values()];
  const all = ofKind(facts, 'report');
  const blamesNoLine = made !== undefined && all.some((report) => blamesMissingLine(report, made));
  const reports = all.filter(
    ({ name, verdict }) => (!made || isSameFile(name, made.name)) && !(blamesNoLine && verdict === 'refused'),
  );
  const told = [...words.map(({ id }) => id), ...reports.map(({ verdict, reference }) => verdict + reference)];
  const digest = told.length === 0 ? '' : fingerprint([...new Set(told)].sort().join(), 8);
  const isDeclared = ofKind(facts, 'declared').some((fact) => fact.digest === digest);
  const kinds = new Set(facts.map(({ kind }) => kind));

  // Another computer may have made a file in the same hundredth of a second.
  const isAnothers = kinds.has('declined') || (made && heard && !isSameFile(made.name, heard.name));
  const ledger = isAnothers ? undefined : heard;
  const claims: FileClaim[] = reports.map(({ verdict, reference }) => ({ stage: verdict, reference }));
  if (ledger) {
    // The ledger alone judges, but for the words that it has yet to hear.
    const unheard =
      ledger.knew === digest || !ledger.declared ? [] : words.filter(({ id }) => !ledger.words?.includes(id));
    const { stage, unconfirmed, word, reference } = ledger;
    claims.push({ stage, unconfirmed, word, reference }, ...unheard.map(claimOfWord));
  } else {
    claims.push(...words.map(claimOfWord));
    if (made) claims.push({ stage: made.byGateway ? 'unknown' : 'exported' });
    if (kinds.has('transfer')) claims.push({ stage: 'sent' });
  }
  const [first, ...others] = byStrength(claims);
  const reference =
    first?.stage === 'refused' ? undefined : [first, ...others].find((one) => one?.reference)?.reference;
  const claim = first && { stage: first.stage, unconfirmed: first.unconfirmed, word: first.word, reference };
  return { made, claim, words, reports, ledger, digest, isDeclared, kinds };
}

/** One file may be learnt from its ZIP, from its workbook and from having been made here. */
function richness({ source, workbook }: FactOf<'file'>): number {
  return Number(source !== undefined) * 2 + Number(workbook !== undefined);
}

/** The line of a file's first request: an FTP file starts with its header. */
export function firstLine({ channel }: Pick<FactOf<'file'>, 'channel'>): number {
  return channel === 'ftp' ? 2 : 1;
}

/** Such a refusal is about a file that was edited before its deposit, so it frees no row. */
export function blamesMissingLine({ errors = [] }: Report, file: Omit<FactOf<'file'>, 'kind'>): boolean {
  return errors.some(({ line = 0 }) => line > file.requests + 2 * (firstLine(file) - 1));
}

/** Gives what a refusal's errors blame on each line of its file. */
export function blamesByLine(errors: Readonly<Report['errors']> = []): (line: number) => Blame[] | undefined {
  const distinct = [...new Map(errors.map((one) => [`${one.line} ${one.field} ${one.code}`, one])).values()];
  distinct.sort((a, b) => (a.field ?? 0) - (b.field ?? 0) || compareText(a.code, b.code));
  const byLine = groupBy(distinct, ({ line }) => line);
  return (line) =>
    byLine
      .get(line)
      ?.slice(0, MOST_BLAMES)
      .map(({ field = 0, code }) => ({ field, code }));
}

/** Oldest first. */
export function trackedFiles(states: ReadonlyMap<string, FileState>): TrackedFile[] {
  const files = [...states.values()].flatMap(({ made, claim, ...state }): TrackedFile[] => {
    if (!made || !claim) return [];
    const deciding = state.reports.filter(({ verdict }) => verdict === claim.stage);
    const quotas = deciding.flatMap(({ quota }) => quota ?? []);
    const counts = claim.stage === 'accepted' ? deciding.map(({ requests }) => requests) : [];
    return [
      {
        ...made,
        ...claim,
        ...state,
        day: dayOfFile(made, claim),
        quota: quotas.length > 0 ? Math.min(...quotas) : undefined,
        counted: counts.find((count) => count !== undefined && count !== made.requests) ?? state.ledger?.counted,
        references: [...new Set(deciding.flatMap(({ reference }) => reference ?? []))].sort(),
      },
    ];
  });
  return files.sort((a, b) => a.time - b.time);
}

/** The day whose quota a file takes. OMEGA's reference starts with the day on which it took the file. */
export function dayOfFile({ stamp, day }: FactOf<'file'>, claim: FileClaim | undefined): string {
  const taken = claim && isOmegasWord(claim) ? (claim.reference?.slice(0, 8) ?? '') : '';
  return isDate(taken) && taken >= stamp.slice(0, 8) ? taken : day;
}

export function fileNamed(files: readonly TrackedFile[], name: string): TrackedFile | undefined {
  return files.find((file) => isSameFile(file.name, name));
}

/** Whether it is for the user to deposit, as far as we know. */
export function leavesByHand({ byGateway, ledger }: TrackedFile): boolean {
  return ledger ? ledger.declared : !byGateway;
}

/** Nobody overrules OMEGA or a server. With a ledger, a sender does not overrule a colleague either. */
export function takesWords(file: TrackedFile): boolean {
  return leavesByHand(file) && !isOmegasWord(file) && file.stage !== 'sent' && file.ledger?.mayGiveWord !== false;
}
