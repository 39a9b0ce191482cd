/** What the gateway says of this workbook's files. It is heard at any time, and taken into the journal only by a flow. */
import { parisToday } from '../../../base/calendar';
import type { Job } from '../../../base/job';
import { stemOf } from '../../../export/file-name';
import type { DepositView } from '../../../protocol/deposits';
import { importReplies } from '../../../tracking/import/import-replies';
import { entryNamed, learntAfter, type ExportEntry } from '../../../tracking/journal/entries';
import { QUIET_DAYS } from '../../../tracking/life-cycle';
import type { Survey } from '../../../tracking/rows/track-sheet';
import { journalOf } from '../../flows/journal';
import type { Pane } from '../../state/pane';
import type { PaneState, Source } from '../../state/state';
import { changeLink, type Linked } from '../link';
import { callGateway, Declined } from '../wire/call';

const DAY_MS = 86_400_000;
const MOST_ASKED = 20;
/** A report may reach the gateway's answer a little after the stage that it gave. */
const REPORT_LAG_MS = 5_000;

/** The files that may yet have news. A file that was given up may have been on its way all the same. */
export function awaitedFiles(entries: readonly ExportEntry[] = []): ExportEntry[] {
  const isAwaited = ({ gateway, state, time, learnt, declared }: ExportEntry): boolean => {
    if (state !== 'exported') return gateway === 'offered' && Date.now() - learnt < DAY_MS;
    return gateway !== undefined || (declared === learnt && Date.now() - time < QUIET_DAYS * DAY_MS);
  };
  return entries.filter(isAwaited);
}

/** The newest, and those that went by the gateway before any other. */
export async function askAboutFiles(pane: Linked, job: Job = {}): Promise<void> {
  const awaited = awaitedFiles(pane.store.get().exports);
  const asking = [...awaited.filter(({ gateway }) => !gateway), ...awaited.filter(({ gateway }) => gateway)].slice(
    -MOST_ASKED,
  );
  await Promise.all(asking.map(({ name }) => askAboutFile(pane, name, job)));
}

/** Undefined if the gateway has no such file. */
export async function askAboutFile(pane: Linked, name: string, job: Job = {}): Promise<DepositView | undefined> {
  const view = await callGateway(pane, 'deposit', { ...job, name }).catch((error: unknown) => {
    if (error instanceof Declined && error.status === 404) return undefined;
    throw error;
  });
  noteHeard(pane, name, view);
  return view;
}

export function noteHeard(pane: Linked, name: string, view: DepositView | undefined): void {
  changeLink(pane, ({ heard }) => {
    const before = heard[name];
    const since = before && before.view?.stage === view?.stage ? before.since : Date.now();
    return { heard: { ...heard, [name]: { view, since } } };
  });
}

/** An entry as the gateway's word leaves it, which is the very same object if that says nothing new. */
export function entryAsHeard(entry: ExportEntry, view: DepositView | undefined): ExportEntry {
  if (!view || awaitedFiles([entry]).length === 0) return entry;
  const { stage, unconfirmed, reference } = view;
  const learnt = learntAfter(entry, new Date());
  if (stage === 'exported' || stage === 'sent' || stage === 'unknown') {
    const gateway = entry.gateway && (stage === 'exported' ? 'queued' : stage);
    return gateway === entry.gateway ? entry : { ...entry, state: 'exported', marked: undefined, gateway, learnt };
  }
  const state = stage !== 'refused' ? 'accepted' : unconfirmed ? 'neverSent' : 'refused';
  const whose = entry.gateway ? ({ gateway: 'sent' } as const) : { declared: learnt };
  return { ...entry, state, marked: unconfirmed || undefined, reference, learnt, ...whose };
}

export interface News {
  readonly entry: ExportEntry;
  readonly view: DepositView;
  /** It is more than the file's progress. */
  readonly isAnswer: boolean;
}

/** What was heard and is not in the journal yet. */
export function newsIn({ gateway, exports }: Pick<PaneState, 'gateway' | 'exports'>): News[] {
  return awaitedFiles(exports).flatMap((entry) => {
    const { view, since = 0 } = gateway?.heard[entry.name] ?? {};
    const next = entryAsHeard(entry, view);
    if (!view || next === entry) return [];
    const isAnswer = next.state !== 'exported';
    const lacksReport = isAnswer && !view.unconfirmed && !view.reply && Date.now() - since < REPORT_LAG_MS;
    return lacksReport ? [] : { entry, view, isAnswer };
  });
}

/** Notes the news in the journal. A report goes the way of one that the user drops on the pane. */
export async function takeNews(
  reader: Pick<Pane, 'store' | 'host' | 'language'>,
  source: Source,
  survey: Survey,
): Promise<void> {
  const { store, language } = reader;
  const journal = journalOf(reader);
  for (const { entry, view, isAnswer } of newsIn(store.get())) {
    const { name } = entry;
    if (view.reply?.kind === (view.stage === 'refused' ? 'CRKO' : 'CROK') && isAnswer && !view.unconfirmed) {
      const reply = { ...view.reply, file: stemOf(name) };
      const [outcome] = (await importReplies([reply], survey, journal, { today: parisToday(), language })).outcomes;
      // The rows of another sheet are not lost: they get their answers when it is their turn.
      if (entry.source?.sheetId !== source.sheet.id) outcome?.gone.splice(0);
      const told = outcome && reply.kind === 'CRKO' ? { [name]: { name, outcome, revision: source.revision } } : {};
      changeLink(reader, ({ refusals }) => ({ refusals: { ...refusals, ...told } }));
    }
    journal.note({ entries: [entryAsHeard(entryNamed(journal.entries, name) ?? entry, view)] });
    const sheetId = entry.source?.sheetId ?? source.sheet.id;
    if (isAnswer) changeLink(reader, ({ unwritten }) => ({ unwritten: [...new Set([...unwritten, sheetId])] }));
  }
  store.set({ exports: journal.entries });
}
