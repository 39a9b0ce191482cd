/** The stand-in's answers to the web service: sections 3.2.2 and 3.3.2 of its guide, with the texts of annex A. */
import * as z from 'zod/mini';
import { addDays, asUtc, fromIsoDay, toIsoDay } from '../../src/base/calendar';
import { POINTS } from './points';
import type { Requests } from './requests';
import type { SoapCall } from './soap-server';

export function answer(status: string, code: string, messages: readonly string[], more: object = {}): object {
  return { TypeRetourDialogue: status, Retour: { CodeRetour: code, MessageRetour: messages }, ...more };
}

export function admissible(site: object = {}): object {
  const RetourRecupererDonneesObjet = { ListePrestationsAutorisees: ['3', '12'], ...site };
  return answer('P', 'Message', ['Demande recevable'], { RetourRecupererDonneesObjet });
}

export function created(number: string, message = 'Enregistrée.'): object {
  return answer('T', 'DmdOkDD', [message], { ReponseCreerDemandeObjet: { NumeroDemande: number } });
}

export function refused(...messages: string[]): object {
  return answer('A', 'DmdKo', messages);
}

const called = z.object({
  Utilisateur: z.object({ Login: z.string() }),
  Demande: z.optional(z.object({ PremierRdvDemande: z.optional(z.object({ Date: z.date() })) })),
});

export function answerCall(requests: Requests, { step, pce, args }: SoapCall): object {
  const { Utilisateur, Demande } = called.parse(args);
  const requestedDate = fromIsoDay(Demande?.PremierRdvDemande?.Date.toISOString().slice(0, 10) ?? '') ?? '';
  const request = { type: 'CHF', pce, login: Utilisateur.Login, requestedDate };
  if (pce === POINTS.unknown) {
    // Even a check leaves a request behind when it is refused (section 2.1.1).
    requests.add(request);
    return refused('Numéro de PCE incorrect ou inconnu');
  }
  if (step === 'check') return admissible(pce === POINTS.notReadRemotely ? { ListePrestationsAutorisees: ['3'] } : {});
  if (pce !== POINTS.shutOff) {
    return created(requests.add(request), 'La demande sans intervention a été enregistrée correctement dans OMEGA.');
  }

  const message =
    'La date et la plage horaire demandées ne sont pas disponibles. Choisissez une nouvelle date et ou plage horaire dans la liste.';
  const NumeroDemande = requests.add({ ...request, unbooked: true });
  const ListeDatePlage = twoWorkingDaysAfter(requestedDate || requests.today).flatMap((day) =>
    ['MAT', 'APM'].map((Plage) => ({ Date: toIsoDay(day), Plage })),
  );
  return answer('P', 'ListeDP', [message], { ReponseCreerDemandeObjet: { NumeroDemande, ListeDatePlage } });
}

function twoWorkingDaysAfter(day: string): string[] {
  const following = [1, 2, 3, 4].map((days) => addDays(day, days));
  return following.filter((one) => asUtc(one).getUTCDay() % 6 !== 0).slice(0, 2);
}
