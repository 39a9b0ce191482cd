import type { Appointment, ChfResult } from '../../replies/chf-results';
import type { CallStep } from './body';
import { isInterrupted, readMessages } from './messages';
import type { AppointmentSlot, ServiceResponse } from './response-schema';

/** What one call tells of a row. */
export type CallResult = Omit<ChfResult, 'pce' | 'requestedDate' | 'time' | 'step'>;

/** Annex A of the web-service guide. An answer that contradicts it settles nothing. */
const OUTCOMES: Record<CallStep, Partial<Record<ServiceResponse['TypeRetourDialogue'], ChfResult['outcome']>>> = {
  check: { P: 'admissible', A: 'refused' },
  create: { T: 'created', P: 'toBook', A: 'refused' },
};
const REFUSAL_CODE = 'DmdKo';
const SUCCESS_CODES = ['DmdOkDP', 'DmdOkDD', 'DatePlageH', 'ListeDP'];

export function resultOf(step: CallStep, answer: ServiceResponse): CallResult {
  const { TypeRetourDialogue: status, RetourRecupererDonneesObjet: site, ReponseCreerDemandeObjet: made } = answer;
  const code = answer.Retour?.CodeRetour;
  const details = withoutBlanks({
    number: made?.NumeroDemande,
    code,
    allowedReadingTypes: site?.ListePrestationsAutorisees,
    forcedDate: site?.DateProgrammeeMHS ?? site?.DateDemandeeMHS,
    mhsIndex: (site?.IndexMHS ?? site?.ReleveIndexMHS)?.join(', '),
    registeredDate: made?.DateDemandee,
    appointment: made?.DateProgrammee && appointmentOf(made.DateProgrammee),
    offeredSlots: made?.ListeDatePlage?.map(appointmentOf),
    otherAppointments: made?.RetourSynchroInterventions?.flatMap((visit) => visit.DatePlage ?? []).map(appointmentOf),
  });
  const messages = readMessages(answer.Retour?.MessageRetour ?? []);
  if (isInterrupted(messages)) return { outcome: 'unknown', cause: 'interrupted', messages, ...details };

  const outcome = OUTCOMES[step][status];
  const contradicts = outcome === 'refused' ? SUCCESS_CODES.includes(code ?? '') : code === REFUSAL_CODE;
  if (outcome === undefined || contradicts || (outcome === 'toBook' && details.number === undefined)) {
    return { outcome: 'unknown', cause: 'unreadable', detail: `TypeRetourDialogue ${status}`, messages, ...details };
  }
  return { outcome, messages, ...details };
}

function appointmentOf(slot: AppointmentSlot): Appointment {
  return {
    date: slot.Date,
    ...withoutBlanks({
      slot: slot.Plage ?? slot.PlageHoraire,
      from: slot.HeureMin,
      to: slot.HeureMax,
      synchronised: slot.RetourSynchroIntervention,
    }),
  };
}

/** Drops empty values, so that a creation's details can be spread over those of its check without erasing any. */
function withoutBlanks<Values extends object>(values: Values): Partial<Values> {
  const filled = ([, value]: [string, unknown]): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  return Object.fromEntries(Object.entries(values).filter(filled)) as Partial<Values>;
}
