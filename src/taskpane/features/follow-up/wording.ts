import { wording } from '../../../base/wording';

export const FOLLOW_UP = wording({
  title: { fr: 'Suivi des demandes', en: 'Follow-up of the requests' },
  of: { fr: 'Suivi de « {name} »', en: 'Follow-up of “{name}”' },
  chart: { fr: 'Demandes par état', en: 'Requests by stage' },
  notSent: { fr: 'Pas encore partie', en: 'Not sent yet' },
  failed: { fr: 'En échec ou refusées ({count})', en: 'Failed or refused ({count})' },
  needAction: { fr: 'Action requise ({count})', en: 'Need action ({count})' },
  late: { fr: 'En retard ({count})', en: 'Late ({count})' },
  allWell: {
    fr: 'Aucun échec, aucune action requise, aucun retard.',
    en: 'Nothing has failed, needs action or is late.',
  },
  reportName: { fr: 'suivi-dmas-{stamp}.csv', en: 'dmas-follow-up-{stamp}.csv' },
  update: { fr: 'Actualiser les statuts', en: 'Update statuses' },
  updated: { fr: 'Les lignes portent les derniers statuts reçus.', en: 'The rows have the latest statuses received.' },
  rowless: { fr: 'En cours, sans ligne à elles ({count})', en: 'Live, with no row of their own ({count})' },
});
