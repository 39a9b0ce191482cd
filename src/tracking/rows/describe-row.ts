import { showDate } from '../../base/calendar';
import { translator, wording, type Language, type Localised, type Text } from '../../base/wording';
import { describeCode } from '../../replies/wording/describe-reply';
import { describeTracked } from '../../replies/wording/describe-tracked';
import { STATES, type State } from '../../sheet/result-columns/state-columns';
import { FIELD_WORDING } from '../../validation/guide/field-wording';
import type { Attempt } from '../attempt';
import { isLive, QUIET_DAYS, type HeldReason, type RowDecision } from '../life-cycle';
import { typeOfKey } from '../request-key';
import { hasLeft } from '../stages';
import { blamedAttempt, isDealtWith } from './blames';
import type { TrackedRow, TrackedSheet } from './track-sheet';

const REASONS = wording({
  edited: {
    fr: 'Modifiée depuis la demande du {date} : celle-ci ne tient pas compte de ce changement.',
    en: 'Changed since the request of {date}, which does not have this change.',
  },
  withOmega: {
    fr: 'La même demande a été faite le {date} ({state}) : OMEGA l’a, ou peut la recevoir.',
    en: 'The same request was made on {date} ({state}): OMEGA has it, or may get it.',
  },
  identical: {
    fr: 'Identique à une demande faite le {date} ({state}).',
    en: 'Identical to a request made on {date} ({state}).',
  },
  notLater: {
    fr: 'La même demande a été faite le {date} ({state}), et celle-ci n’est pas pour une date ultérieure.',
    en: 'The same request was made on {date} ({state}), and this one is not for a later date.',
  },
  tooSoon: {
    fr: 'La même demande a été faite le {date} ({state}), moins de {days} jours avant celle-ci.',
    en: 'The same request was made on {date} ({state}), less than {days} days before this one.',
  },
  longAgo: {
    fr: 'Identique à une demande du {date} ({state}). Si c’en est une nouvelle, cochez-la à l’export.',
    en: 'Identical to a request of {date} ({state}). If it is a new one, tick it when you export.',
  },
  retyped: {
    fr: 'Son PCE ou son type a changé, mais sa demande du {date} tient toujours ({request}, {state}).',
    en: 'Its PCE or type has changed, but its request of {date} still stands ({request}, {state}).',
  },
  told: {
    fr: 'Toujours retenue : elle ne partira que si vous la cochez à l’export.',
    en: 'Still held: it goes only if you tick it when you export.',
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
  queued: { fr: 'En attente sur la passerelle depuis le {date}.', en: 'Waiting at the gateway since {date}.' },
  elsewhere: { fr: 'hors du complément', en: 'outside the add-in' },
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
  neverSent: { fr: 'La demande du {date} n’est jamais partie.', en: 'The request of {date} never left.' },
  blamed: { fr: 'Refusée par OMEGA.', en: 'Refused by OMEGA.' },
  blameless: {
    fr: 'À renvoyer : fichier refusé, sans erreur sur cette ligne.',
    en: 'To send again: the file was refused, with no error on this row.',
  },
  blame: { fr: '{field} : {code}', en: '{field}: {code}' },
  atFault: { fr: 'À revoir : {blame}', en: 'To check: {blame}' },
  dealtWith: { fr: '{blame} (corrigé)', en: '{blame} (dealt with)' },
  field: { fr: 'champ {number}', en: 'field {number}' },
  number: { fr: 'n° {number}', en: 'no. {number}' },
  by: { fr: 'par {sender}', en: 'by {sender}' },
  sender: { fr: 'Envoyée par {sender}.', en: 'Sent by {sender}.' },
  preparedBy: { fr: 'Préparée par {sender}.', en: 'Prepared by {sender}.' },
  senderOn: { fr: 'Envoyée par {sender} le {date}.', en: 'Sent by {sender} on {date}.' },
  askedAgain: { fr: 'Redemandée le {date}.', en: 'Asked again on {date}.' },
  repeats: { fr: 'Déjà demandée le {date} ({state}).', en: 'Already asked for on {date} ({state}).' },
  cancelIt: {
    fr: 'Si celle-ci était une erreur, annulez-la sur le portail OMEGA.',
    en: 'If that was a mistake, cancel it on the OMEGA portal.',
  },
  withdrawIt: {
    fr: 'Si son fichier n’est pas déposé, marquez-le comme jamais envoyé.',
    en: 'If its file has not been deposited, mark that as never sent.',
  },
  alsoLive: {
    fr: 'Une autre demande de cette ligne tient aussi : {date} ({state}).',
    en: 'Another request from this row also stands: {date} ({state}).',
  },
});

/** The word of the State column. A request that never reached OMEGA is simply one to send. */
export function stateOf({ decision, stage, shown }: RowDecision): State {
  if (decision === 'held') return 'held';
  return stage === 'refused' && shown?.unconfirmed ? 'new' : stage;
}

/** An earlier attempt, for a message that names it. */
export function naming({ day, stage, number, sender, elsewhere }: Attempt): { date: string; state: Localised } {
  const words = (language: Language): string => {
    const t = translator(language);
    const facts = [
      t(STATES[stage]).toLowerCase(),
      number && t(WORDS.number, { number }),
      sender && t(WORDS.by, { sender }),
      elsewhere && t(WORDS.elsewhere),
    ];
    return facts.filter(Boolean).join(', ');
  };
  return { date: showDate(day), state: { fr: words('fr'), en: words('en') } };
}

/** Why a row is held, or would be if it had not been picked. */
export function describeHold(
  { reason, earlier, sameAs = -1 }: RowDecision,
  sheet: TrackedSheet,
  language: Language,
): string {
  const about = { date: '', state: '', ...(earlier && naming(earlier)) };
  const row = String(sheet.rows[sameAs]?.request.row);
  const request = [earlier && typeOfKey(earlier.key), earlier?.pce].filter(Boolean).join(' ');
  return reason ? translator(language)(REASONS[reason], { ...about, row, request, days: QUIET_DAYS }) : '';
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
  if (attempt.queued) return t(WORDS.queued, { date });
  if (stage === 'exported')
    return t(attempt.stamp.slice(0, 8) < attempt.day ? WORDS.deferred : WORDS.exported, { date });
  if (stage === 'sent' || stage === 'unknown') return t(WORDS[stage], { date });
  if (service) return t(stage === 'accepted' ? WORDS.created : WORDS.toBook, { date });
  return t(WORDS.accepted, { date, reference: reference ? t(WORDS.reference, { reference }) : '' });
}

/** The Detail cell: all that there is to say of a row. Empty for a request that is simply new. */
export function describeRow(row: TrackedRow, sheet: TrackedSheet, language: Language): string {
  const t = translator(language);
  const { decision, reason, shown, own, earlier, later, request } = row;
  const blamed = blamedAttempt(row);
  const blames = (blamed?.blames ?? []).map((one) => {
    const name = request.layout.names[one.field - 1];
    const field = name ? FIELD_WORDING[name].short : t(WORDS.field, { number: one.field });
    const isDone = isDealtWith(one, request);
    const code = isDone || blamed?.said ? one.code : describeCode(one.code, language);
    // The web service has given its reason in words, and its code adds nothing to them.
    if (blamed?.service && (blamed.said || one.field === 0))
      return one.field === 0 ? '' : t(isDone ? WORDS.dealtWith : WORDS.atFault, { blame: field });
    const blame = one.field === 0 ? code : t(WORDS.blame, { field, code });
    return isDone ? t(WORDS.dealtWith, { blame }) : blame;
  });
  const sentences = [
    decision === 'held' && describeHold(row, sheet, language),
    reason === 'retyped' && t(earlier?.stage === 'exported' ? WORDS.withdrawIt : WORDS.cancelIt),
    shown && describeAttempt(shown, language),
    blamed && shown?.stamp !== blamed.stamp && describeAttempt(blamed, language),
    blames.filter(Boolean).join(', '),
    ...own.map((other) => other !== shown && isLive(other, sheet.today) && t(WORDS.alsoLive, naming(other))),
    (decision === 'goes' || reason === 'told') && earlier && t(WORDS.repeats, naming(earlier)),
    decision === 'stays' && shown && describeSender(shown, language),
    later && t(WORDS.askedAgain, { date: showDate(later.day) }),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** A file that was only exported, or that waits at a gateway, has not been sent. */
function describeSender({ sender, stage, status, day }: Attempt, language: Language): string {
  const words = status ? WORDS.senderOn : stage === 'exported' ? WORDS.preparedBy : WORDS.sender;
  return sender === undefined ? '' : translator(language)(words, { sender, date: showDate(day) });
}

/** When it was done or failed, or else the day on which it is expected: `AAAAMMJJ`. */
export function dateOf({ stage, status, requested, day }: Attempt, otherwise = day): string | undefined {
  const { doneOn, notDoneOn, changedOn, scheduledFor, requestedFor } = status ?? {};
  if (stage === 'done') return doneOn ?? changedOn;
  if (stage === 'failed') return notDoneOn ?? changedOn;
  return hasLeft({ stage }) ? (scheduledFor ?? requestedFor ?? requested ?? otherwise) : undefined;
}

/** Release 0.1 kept no requested date, so that of an unchanged row stands in for it. */
export function dateThatMatters({ shown, decision, candidate }: TrackedRow): string | undefined {
  return shown && dateOf(shown, decision === 'stays' ? candidate.requested : undefined);
}
