import { showDate } from '../../base/calendar';
import { translator, wording, type Language, type Localised, type Text } from '../../base/wording';
import { describeCode } from '../../replies/wording/describe-reply';
import { describeTracked } from '../../replies/wording/describe-tracked';
import { STATES, type State } from '../../sheet/result-columns/state-columns';
import { FIELD_WORDING } from '../../validation/guide/field-wording';
import type { Attempt } from '../attempt';
import { QUIET_DAYS, type HeldReason, type Standing } from '../life-cycle';
import { hasLeft } from '../stages';
import { blamedAttempt, isDealtWith } from './blames';
import type { TrackedRow, TrackedSheet } from './track-sheet';

const REASONS = wording({
  edited: {
    fr: 'Modifiée depuis son envoi du {date} : OMEGA n’a pas reçu ce changement.',
    en: 'Changed since it was sent on {date}: OMEGA does not have this change.',
  },
  withOmega: {
    fr: 'La même demande est partie le {date} ({state}) : OMEGA l’a, ou peut l’avoir.',
    en: 'The same request left on {date} ({state}): OMEGA has it, or may have.',
  },
  identical: {
    fr: 'Identique à une demande partie le {date} ({state}).',
    en: 'Identical to a request that left on {date} ({state}).',
  },
  notLater: {
    fr: 'La même demande est partie le {date} ({state}), et celle-ci n’est pas pour une date ultérieure.',
    en: 'The same request left on {date} ({state}), and this one is not for a later date.',
  },
  tooSoon: {
    fr: 'La même demande est partie le {date} ({state}), moins de {days} jours avant celle-ci.',
    en: 'The same request left on {date} ({state}), less than {days} days before this one.',
  },
  told: {
    fr: 'Toujours retenue : la même demande est partie le {date} ({state}).',
    en: 'Still held: the same request left on {date} ({state}).',
  },
  struck: { fr: 'La ligne est barrée.', en: 'The row is struck through.' },
  unbacked: {
    fr: 'D’après son état, elle est partie ou retenue, mais son repère manque ou est illisible. Si c’est une nouvelle demande, videz ses cellules État et Repère.',
    en: 'Its State says that it has left or is held, but its mark is missing or unreadable. If it is a new request, empty its State and Mark cells.',
  },
  duplicate: { fr: 'Même demande que la ligne {row}.', en: 'The same request as row {row}.' },
}) satisfies Record<HeldReason, Text<string>>;

const WORDS = wording({
  exported: { fr: 'Exportée le {date}, sans réponse d’OMEGA.', en: 'Exported on {date}, with no answer from OMEGA.' },
  deferred: { fr: 'Exportée, à déposer le {date}.', en: 'Exported, to be deposited on {date}.' },
  sent: { fr: 'Déposée le {date}, sans compte rendu.', en: 'Sent on {date}, with no report yet.' },
  unknown: {
    fr: 'On ignore si l’envoi du {date} a abouti : cherchez la demande sur le portail OMEGA.',
    en: 'It is not known whether it arrived on {date}: look it up on the OMEGA portal.',
  },
  accepted: { fr: 'Fichier du {date} accepté{reference}.', en: 'File of {date} accepted{reference}.' },
  reference: { fr: ', référence {reference}', en: ', reference {reference}' },
  created: { fr: 'Créée le {date} par le web service.', en: 'Created on {date} by the web service.' },
  toBook: {
    fr: 'Créée le {date} ; le rendez-vous reste à prendre sur le portail.',
    en: 'Created on {date}; its appointment is still to be booked on the portal.',
  },
  admissible: { fr: 'Jugée recevable le {date}.', en: 'Found admissible on {date}.' },
  neverSent: { fr: 'L’envoi du {date} n’a pas eu lieu.', en: 'The sending of {date} never took place.' },
  blamed: { fr: 'Refusée par OMEGA.', en: 'Refused by OMEGA.' },
  blameless: {
    fr: 'À renvoyer : fichier refusé, sans erreur sur cette ligne.',
    en: 'To send again: the file was refused, with no error on this row.',
  },
  blame: { fr: '{field} : {code}', en: '{field}: {code}' },
  dealtWith: { fr: '{blame} (corrigé)', en: '{blame} (dealt with)' },
  field: { fr: 'champ {number}', en: 'field {number}' },
  number: { fr: 'n° {number}', en: 'no. {number}' },
  by: { fr: 'envoi de {sender}', en: 'sent by {sender}' },
  sender: { fr: 'Envoyée par {sender}.', en: 'Sent by {sender}.' },
  senderOn: { fr: 'Envoyée par {sender} le {date}.', en: 'Sent by {sender} on {date}.' },
  askedAgain: { fr: 'Redemandée le {date}.', en: 'Asked again on {date}.' },
  repeats: { fr: 'Déjà demandée le {date} ({state}).', en: 'Already asked for on {date} ({state}).' },
  former: {
    fr: 'Cette ligne est partie le {date} avec un autre PCE ou un autre type.',
    en: 'This row left on {date} with another PCE or type.',
  },
});

/** The word of the State column. A request that never reached OMEGA is simply one to send. */
export function stateOf({ decision, stage, shown }: Standing): State {
  if (decision === 'held') return 'held';
  return stage === 'refused' && shown?.unconfirmed ? 'new' : stage;
}

/** The attempt that gives a row its stage. A done row that was typed over has none. */
export function currentAttempt({ stage, shown }: Standing): Attempt | undefined {
  return stage === shown?.stage ? shown : undefined;
}

/** An earlier attempt, for a message that names it. */
export function naming({ day, stage, number, sender }: Attempt): { date: string; state: Localised } {
  const words = (language: Language): string => {
    const t = translator(language);
    const facts = [
      t(STATES[stage]).toLowerCase(),
      number && t(WORDS.number, { number }),
      sender && t(WORDS.by, { sender }),
    ];
    return facts.filter(Boolean).join(', ');
  };
  return { date: showDate(day), state: { fr: words('fr'), en: words('en') } };
}

/** Why a row is held, or would be if it had not been picked. */
export function describeHold(
  { reason, earlier, sameAs = -1 }: Standing,
  sheet: TrackedSheet,
  language: Language,
): string {
  const about = { date: '', state: '', ...(earlier && naming(earlier)) };
  const row = String(sheet.rows[sameAs]?.request.row);
  return reason ? translator(language)(REASONS[reason], { ...about, row, days: QUIET_DAYS }) : '';
}

/** What became of an attempt, in a sentence. */
export function describeAttempt(attempt: Attempt, language: Language): string {
  const t = translator(language);
  const { stage, status, said, reference, service } = attempt;
  const date = showDate(attempt.day);
  if (said) return said;
  if (status) return `${describeTracked({ ...status, status: status.code }, language)}.`;
  if (stage === 'new') return t(WORDS.admissible, { date });
  if (stage === 'refused')
    return attempt.unconfirmed ? t(WORDS.neverSent, { date }) : t(attempt.blames ? WORDS.blamed : WORDS.blameless);
  if (stage === 'exported')
    return t(attempt.stamp.slice(0, 8) < attempt.day ? WORDS.deferred : WORDS.exported, { date });
  if (stage === 'sent' || stage === 'unknown') return t(WORDS[stage], { date });
  if (service) return t(stage === 'accepted' ? WORDS.created : WORDS.toBook, { date });
  return t(WORDS.accepted, { date, reference: reference ? t(WORDS.reference, { reference }) : '' });
}

/** The Detail cell: all that there is to say of a row. Empty for a request that is simply new. */
export function describeStanding(row: TrackedRow, sheet: TrackedSheet, language: Language): string {
  const t = translator(language);
  const { decision, shown, former, earlier, later, request } = row;
  const current = currentAttempt(row);
  const blamed = blamedAttempt(row);
  const blames = (blamed?.blames ?? []).map((one) => {
    const name = request.layout.names[one.field - 1];
    const field = name ? FIELD_WORDING[name].short : t(WORDS.field, { number: one.field });
    const isDone = isDealtWith(one, request);
    const code = isDone || blamed?.said ? one.code : describeCode(one.code, language);
    const blame = one.field === 0 ? code : t(WORDS.blame, { field, code });
    return isDone ? t(WORDS.dealtWith, { blame }) : blame;
  });
  const sentences = [
    decision === 'held' && describeHold(row, sheet, language),
    current && describeAttempt(current, language),
    blamed && shown?.stamp !== blamed.stamp && describeAttempt(blamed, language),
    blames.filter(Boolean).join(', '),
    former && hasLeft(former) && t(WORDS.former, { date: showDate(former.day) }),
    decision === 'goes' && earlier && t(WORDS.repeats, naming(earlier)),
    decision === 'stays' &&
      shown?.sender &&
      t(shown.status ? WORDS.senderOn : WORDS.sender, { sender: shown.sender, date: showDate(shown.day) }),
    later && t(WORDS.askedAgain, { date: showDate(later.day) }),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** When it was done or failed, or else the day on which it is expected: `AAAAMMJJ`. */
export function dateThatMatters({ shown, stage, decision, candidate }: TrackedRow): string | undefined {
  if (shown === undefined || !hasLeft({ stage })) return undefined;
  const { doneOn, notDoneOn, changedOn, scheduledFor, requestedFor } = shown.status ?? {};
  if (stage === 'done') return doneOn ?? changedOn;
  if (stage === 'failed') return notDoneOn ?? changedOn;
  return (
    scheduledFor ??
    requestedFor ??
    shown.requested ??
    (decision === 'stays' ? candidate.requested : undefined) ??
    shown.day
  );
}
