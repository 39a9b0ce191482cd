import { defineErrors } from '../../base/error';

export const alertError = defineErrors({
  GATEWAY_ALERTS_NOWHERE: {
    fr: 'La section « alerts » ne dit pas qui prévenir. Indiquez alerts.webhook, ou alerts.mailHost, alerts.mailFrom et alerts.mailTo.',
    en: 'The “alerts” section does not say whom to tell. Set alerts.webhook, or alerts.mailHost, alerts.mailFrom and alerts.mailTo.',
  },
  GATEWAY_ALERTS_CA_FILE: {
    fr: 'Le fichier désigné par alerts.caFile ne contient pas de certificat au format PEM (« BEGIN CERTIFICATE »).',
    en: 'The file named by alerts.caFile holds no certificate in PEM form ("BEGIN CERTIFICATE").',
  },
  GATEWAY_ALERTS_DAMAGED: {
    fr: '{file} est illisible ; il n’a pas été modifié. Restaurez-le, ou supprimez-le : les alertes en attente seront perdues, et d’autres pourront partir une seconde fois.',
    en: '{file} cannot be read; it was left as it is. Restore it, or delete it: the alerts that were waiting will be lost, and others may be sent a second time.',
  },
  GATEWAY_ALERTS_NEWER: {
    fr: '{file} vient d’une version plus récente de dmas (format {version}) ; il n’a pas été modifié. Mettez dmas à jour.',
    en: '{file} comes from a newer dmas (format {version}); it was left as it is. Update dmas.',
  },
});
