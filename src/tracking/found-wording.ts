/** The words that the command line and the gateway's page share for the requests that a search finds. */
import { wording, type Language } from '../base/wording';
import { STATES } from '../sheet/result-columns/state-columns';
import type { Attempt } from './attempt';

export const FOUND = wording({
  none: { fr: 'Aucune demande ne correspond.', en: 'No request matches.' },
  noPce: { fr: '(PCE non conservé)', en: '(PCE not kept)' },
  queued: { fr: 'En attente d’envoi', en: 'Queued' },
  neverSent: { fr: 'Non envoyée', en: 'Not sent' },
  dealtWith: { fr: 'Traitée par {by} le {date}.', en: 'Dealt with by {by} on {date}.' },
  statuses: { fr: 'Derniers statuts d’OMEGA : {date}.', en: 'OMEGA’s latest statuses: {date}.' },
  noStatuses: {
    fr: 'Le registre n’a reçu aucun statut d’OMEGA (SDEM) : il ignore ce que devient une demande acceptée.',
    en: 'The ledger has had no status from OMEGA (SDEM): it does not know what becomes of an accepted request.',
  },
});

export function describeStage(
  { stage, queued, unconfirmed }: Pick<Attempt, 'stage' | 'queued' | 'unconfirmed'>,
  language: Language,
): string {
  if (queued) return FOUND.queued[language];
  return stage === 'refused' && unconfirmed ? FOUND.neverSent[language] : STATES[stage][language];
}
