import { parisStamp, showDate } from '../../base/calendar';
import type { FieldName } from '../../validation/guide/fields';
import { fill, type Language, type Params } from '../../base/wording';
import { valueLabel } from '../../validation/guide/value-labels';
import type { Appointment, ChfResult } from '../chf-results';
import { CHF_CAUSES, CHF_NOTES, CHF_OUTCOMES, COHERENCE_CODES } from './chf-wording';

export interface ChfResultWords {
  /** The outcome in a few words, without the request number. */
  readonly status: string;
  /** Whole sentences: what OMEGA said, what it means, and what to do next. */
  readonly details: readonly string[];
}

export function describeChfResult(result: ChfResult, language: Language): ChfResultWords {
  const details: string[] = [];
  const note = (id: keyof typeof CHF_NOTES, params?: Params): void => {
    details.push(fill(CHF_NOTES[id], language, params));
  };
  const noteSlots = (id: keyof typeof CHF_NOTES, slots: readonly Appointment[] = []): void => {
    if (slots.length > 0) note(id, { slots: slots.map((slot) => showAppointment(slot, language)).join(', ') });
  };
  const { outcome, step, cause, detail, appointment } = result;

  if (result.earlier) note('earlier', { date: showDate(parisStamp(new Date(result.time))) });
  if (result.changed) note('changed');
  if (result.settled) note('settled');
  if (cause) details.push(`${CHF_CAUSES[cause][language]}${detail ? ` (${detail})` : ''}.`);
  details.push(...result.messages.map(({ text }) => describeChfMessage(text, language)));
  if (result.forcedDate) {
    note('forcedDate', { date: showDay(result.forcedDate), requested: showDay(result.requestedDate) });
  }
  if (result.mhsIndex) note('mhsIndex', { index: result.mhsIndex });
  if (result.allowedReadingTypes && (outcome === 'admissible' || result.disallowedReadingType)) {
    const types = result.allowedReadingTypes.map((type) => labelled('readingType', type, language));
    note('allowed', { types: types.join(', ') });
  }
  if (result.disallowedReadingType) note('disallowed', { type: result.disallowedReadingType });
  if (result.registeredDate) note('registered', { date: showDay(result.registeredDate) });
  noteSlots(outcome === 'toBook' ? 'offered' : 'booked', appointment && [appointment]);
  noteSlots('offered', result.offeredSlots);
  noteSlots('others', result.otherAppointments);
  if (outcome === 'toBook' || outcome === 'notSent') note(outcome);
  if (outcome === 'refused' && step === 'check') note('refusedCheck');
  if (outcome === 'unknown') note(step === 'check' ? 'unknownCheck' : 'unknownCreate');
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
