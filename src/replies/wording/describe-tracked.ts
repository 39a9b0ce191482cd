import { valueLabel } from '../../validation/guide/value-labels';
import { showDate } from '../../base/calendar';
import { fill, type Language, type Text } from '../../base/wording';
import type { TrackedRequest } from '../reply';
import { REASONS, STATUSES, TRACKING_WORDS, VISITS } from './tracking-wording';

/** An unknown code is shown as it came. */
export function statusLabel(code: string, language: Language): string {
  return STATUSES.get(code)?.[language] ?? fill(TRACKING_WORDS.unknownStatus, language, { code });
}

export function reasonLabel(code: string, language: Language): string {
  return REASONS.get(code)?.[language] ?? code;
}

export function slotLabel(code: string, language: Language): string {
  return valueLabel('timeSlot', code)?.[language] ?? code;
}

export function visitLabel(code: string, language: Language): string {
  return VISITS.get(Number(code))?.[language] ?? code;
}

/** The status, the request's number, its dates and the reason, on one line. */
export function describeTracked(
  request: Partial<TrackedRequest> & Pick<TrackedRequest, 'status'>,
  language: Language,
): string {
  const { changedOn, reason } = request;
  const status = statusLabel(request.status, language);
  const parts = [changedOn ? fill(TRACKING_WORDS.since, language, { status, date: showDate(changedOn) }) : status];
  const add = (words: Text<'text'>, text: string | undefined): void => {
    if (text) parts.push(fill(words, language, { text }));
  };
  add(TRACKING_WORDS.number, request.number);
  for (const id of ['requestedFor', 'scheduledFor', 'doneOn', 'notDoneOn'] as const) {
    const date = request[id];
    add(TRACKING_WORDS[id], date && showDate(date));
  }
  add(TRACKING_WORDS.slot, request.scheduledFor && request.slot && slotLabel(request.slot, language));
  add(TRACKING_WORDS.reason, reason && reasonLabel(reason, language));
  add(TRACKING_WORDS.comment, request.comment);
  return parts.join(', ');
}
