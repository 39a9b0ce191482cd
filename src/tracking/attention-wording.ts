import { wording } from '../base/wording';
import type { AttentionReason } from './attention';

/** What to do about a request that needs a person. */
export const NEXT_STEPS = wording({
  refused: {
    fr: 'OMEGA l’a refusée, seule ou avec son fichier. Corrigez ce qu’il signale, puis renvoyez-la.',
    en: 'OMEGA refused it, alone or with its file. Correct what it blames, then send it again.',
  },
  failed: {
    fr: 'Elle n’a pas été réalisée. Lisez le motif, puis refaites la demande s’il le faut.',
    en: 'It was not carried out. Read the reason, then ask again if need be.',
  },
  unknown: {
    fr: 'OMEGA l’a peut-être reçue. Ne la renvoyez pas : vérifiez sur le portail, puis faites trancher un administrateur.',
    en: 'OMEGA may have it. Do not send it again: look on the portal, then have an administrator settle it.',
  },
  doubled: {
    fr: 'La même demande est en cours deux fois. Ne déposez pas la seconde, ou annulez-en une sur le portail.',
    en: 'The same request is live twice. Do not deposit the second, or cancel one on the portal.',
  },
  needsAction: {
    fr: 'OMEGA attend une action de votre part. Ouvrez-la sur le portail.',
    en: 'OMEGA is waiting for you to act. Open it on the portal.',
  },
  queued: {
    fr: 'Elle attend à la passerelle et partira d’elle-même. Si cela dure, prévenez votre administrateur.',
    en: 'It is waiting at the gateway, and will leave by itself. If that lasts, tell your administrator.',
  },
  noReport: {
    fr: 'Son fichier n’a pas de compte rendu. Vérifiez sur le portail qu’il a bien été déposé.',
    en: 'Its file has had no report. Check on the portal that it was deposited.',
  },
  datePassed: {
    fr: 'Sa date est passée, et elle n’est pas terminée. Vérifiez-la sur le portail.',
    en: 'Its date has passed, and it is not done. Look it up on the portal.',
  },
  noStatus: {
    fr: 'OMEGA l’a acceptée, mais n’a donné aucun statut. Vérifiez-la sur le portail.',
    en: 'OMEGA accepted it, but has given no status. Look it up on the portal.',
  },
}) satisfies Record<AttentionReason, unknown>;
