/** What the page says to try next. */
import { showDate } from '../../src/base/calendar';
import { DmasError } from '../../src/base/error';
import { localise, type Localised } from '../../src/base/wording';
import type { LoopState } from '../controls';
import { POINTS } from '../omega/points';
import type { Book } from './books';
import { ACCOUNT } from './sample';
import { TEXTS } from './texts';

export interface Hint {
  readonly text: Localised;
  /** The page's button that it points to, which then stands out. */
  readonly next?: 'deposit' | 'hand' | 'nextDay' | 'nextMorning';
  readonly isFailure?: boolean;
}

const ACCEPTED: Hint = { text: TEXTS.accepted, next: 'nextDay' };

export function hintOnOpening(book: Book, { keys, requests }: LoopState): Hint {
  switch (book.kind) {
    case 'sample':
      if (requests > 0) return { text: keys ? TEXTS.moreWithGateway : TEXTS.more };
      return { text: keys ? TEXTS.sampleWithGateway : TEXTS.sample };
    case 'extract':
      return { text: localise(TEXTS.extract, ACCOUNT) };
    case 'file':
      return { text: localise(TEXTS.opened, { name: book.name }) };
    default:
      return { text: TEXTS[book.kind] };
  }
}

/** Given what has just happened at the stand-in OMEGA. Undefined if nothing has. */
export function hintAfter(before: LoopState, now: LoopState, book: Book): Hint | undefined {
  if (now.published && now.published !== before.published) {
    const day = showDate(now.published);
    return now.keys
      ? { text: localise(TEXTS.publishedWithGateway, { day }) }
      : { text: localise(TEXTS.published, { day }), next: 'hand' };
  }
  if (!now.keys) return now.answers.length > before.answers.length ? { text: TEXTS.reported, next: 'hand' } : undefined;

  const isSample = book.kind === 'sample';
  if (isSample && now.calls > before.calls) return { text: TEXTS.called };
  if (now.requests > before.requests) return ACCEPTED;
  return isSample && now.files > before.files
    ? { text: localise(TEXTS.refusedSampleWithGateway, { pce: POINTS.notReadRemotely }) }
    : undefined;
}

/** Once the pane has been handed the stand-in's answer of that name. */
export function hintAfterHanding(name: string, book: Book): Hint {
  if (name.startsWith('SDEM')) return { text: TEXTS.followed, next: 'nextMorning' };
  if (name.startsWith('CROK')) return ACCEPTED;
  const { notReadRemotely: pce } = POINTS;
  return { text: book.kind === 'sample' ? localise(TEXTS.refusedSample, { pce }) : TEXTS.refused };
}

export function failureOf(error: unknown): Hint {
  const reason = error instanceof DmasError ? error.wording : String(error);
  return { text: typeof reason === 'string' ? localise(TEXTS.failed, { reason }) : reason, isFailure: true };
}
