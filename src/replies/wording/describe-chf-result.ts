import { showDate, showDayOf } from '../../base/calendar';
import { fill, type Given, type Language, type Text } from '../../base/wording';
import type { FieldName } from '../../validation/guide/fields';
import { valueLabel } from '../../validation/guide/value-labels';
import type { Appointment, ChfResult } from '../chf-results';
import { CHF_CAUSES, CHF_NOTES, CHF_NOTES_FOR_CLERKS, CHF_OUTCOMES, COHERENCE_CODES } from './chf-wording';

export interface ChfResultWords {
  /** The outcome in a few words, without the request number. */
  readonly status: string;
  /** Whole sentences: what OMEGA said, what it means, and what to do next. */
  readonly details: readonly string[];
}

/** @param forClerk Leave out commands and technical causes. */
export function describeChfResult(result: ChfResult, language: Language, { forClerk = false } = {}): ChfResultWords {
  const advice = forClerk ? CHF_NOTES_FOR_CLERKS : CHF_NOTES;
  const details: string[] = [];
  const note = <Name extends string = never>(text: Text<Name>, ...given: Given<Name>): void => {
    details.push(fill(text, language, ...given));
  };
  const noteSlots = (text: Text<'slots'>, slots: readonly Appointment[] = []): void => {
    if (slots.length > 0) note(text, { slots: slots.map((slot) => showAppointment(slot, language)).join(', ') });
  };
  const { outcome, step, cause, detail, appointment } = result;

  if (result.earlier) note(CHF_NOTES.earlier, { date: showDayOf(result.time) });
  if (result.changed) note(advice.changed);
  if (result.settled) note(CHF_NOTES.settled);
  const isUnreachable = cause === 'connection' || cause === 'serverCertificate' || cause === 'clientCertificate';
  if (forClerk && (isUnreachable || cause === 'fault'))
    note(CHF_NOTES_FOR_CLERKS[isUnreachable ? 'unreachable' : 'fault']);
  else if (cause) details.push(`${CHF_CAUSES[cause][language]}${detail && !forClerk ? ` (${detail})` : ''}.`);
  details.push(...result.messages.map(({ text }) => describeChfMessage(text, language)));
  if (result.forcedDate) {
    note(CHF_NOTES.forcedDate, { date: showDay(result.forcedDate), requested: showDay(result.requestedDate) });
  }
  if (result.mhsIndex) note(CHF_NOTES.mhsIndex, { index: result.mhsIndex });
  if (result.allowedReadingTypes && (outcome === 'admissible' || result.disallowedReadingType)) {
    const types = result.allowedReadingTypes.map((type) => labelled('readingType', type, language));
    note(CHF_NOTES.allowed, { types: types.join(', ') });
  }
  if (result.disallowedReadingType) note(CHF_NOTES.disallowed, { type: result.disallowedReadingType });
  if (result.registeredDate) note(CHF_NOTES.registered, { date: showDay(result.registeredDate) });
  noteSlots(outcome === 'toBook' ? CHF_NOTES.offered : CHF_NOTES.booked, appointment && [appointment]);
  noteSlots(CHF_NOTES.offered, result.offeredSlots);
  noteSlots(CHF_NOTES.others, result.otherAppointments);
  if (outcome === 'toBook') note(CHF_NOTES.toBook);
  if (outcome === 'notSent') note(advice.notSent);
  if (outcome === 'refused' && step === 'check') note(CHF_NOTES.refusedCheck);
  if (outcome === 'unknown') note(step === 'check' ? advice.unknownCheck : advice.unknownCreate);
  return { status: CHF_OUTCOMES[outcome][language], details };
}

/** One of OMEGA's messages as it came, followed by the meaning of the codes in it that we know. */
export function describeChfMessage(text: string, language: Language): string {
  const meanings = (text.match(/DEM_COH\d+/g) ?? []).flatMap((code) => COHERENCE_CODES.get(code)?.[language] ?? []);
  return [fill(CHF_NOTES.message, language, { text }), ...new Set(meanings)].join(' ');
}

function showDay(day: string): string {
  return showDate(day.replaceAll('-', ''));
}

function labelled(name: FieldName, value: string, language: Language): string {
  const label = valueLabel(name, value);
  return label ? `${value} (${label[language]})` : value;
}

function showAppointment({ date, slot, from, to }: Appointment, language: Language): string {
  const hours = [from, to].filter(Boolean).join('-');
  return [showDay(date), slot && labelled('timeSlot', slot, language), hours].filter(Boolean).join(' ');
}
