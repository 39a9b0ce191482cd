import { defineErrors } from '../base/error';

export const omegaError = defineErrors({
  CONFIG_UNREADABLE: {
    fr: 'Le fichier de configuration {file} ne peut pas être lu ({reason}). Vérifiez son chemin et vos droits.',
    en: 'The configuration file {file} cannot be read ({reason}). Check its path and your permissions.',
  },
  CONFIG_DAMAGED: {
    fr: '{file} n’est pas un objet JSON valide. Vérifiez les virgules et les guillemets, et doublez chaque \\ des chemins Windows.',
    en: '{file} is not a valid JSON object. Check its commas and quotes, and double each \\ in Windows paths.',
  },
  CONFIG_NEWER: {
    fr: '{file} est écrit pour une version plus récente de dmas (format {version}). Mettez dmas à jour.',
    en: '{file} is written for a newer dmas (format {version}). Update dmas.',
  },
  CONFIG_INVALID: {
    fr: 'La configuration est inutilisable (fichier {file} et variables DMAS_*) : {problems}.',
    en: 'The configuration cannot be used (file {file} and DMAS_* variables): {problems}.',
  },
  CONFIG_PATH_UNREADABLE: {
    fr: 'Le fichier désigné par le réglage {key} ne peut pas être lu ({reason}). Vérifiez son chemin et vos droits.',
    en: 'The file named by the setting {key} cannot be read ({reason}). Check its path and your permissions.',
  },
  FTP_CERTIFICATE_MISSING: {
    fr: 'Pour un certificat client, indiquez soit ftp.certFile et ftp.keyFile, soit ftp.pfxFile seul.',
    en: 'For a client certificate, set either ftp.certFile and ftp.keyFile, or ftp.pfxFile alone.',
  },
  FTP_CERTIFICATE_UNUSABLE: {
    fr: 'Le certificat client est inutilisable ({reason}). Vérifiez ftp.passphrase, et que la clé est bien celle du certificat.',
    en: 'The client certificate cannot be used ({reason}). Check ftp.passphrase, and that the key belongs to the certificate.',
  },
  CHF_CERTIFICATE_MISSING: {
    fr: 'Le web service exige un certificat client. Indiquez soit chf.certFile et chf.keyFile, soit chf.pfxFile seul. Rien n’a été envoyé.',
    en: 'The web service demands a client certificate. Set either chf.certFile and chf.keyFile, or chf.pfxFile alone. Nothing was sent.',
  },
  CHF_CERTIFICATE_UNUSABLE: {
    fr: 'Le certificat client est inutilisable ({reason}). Vérifiez chf.passphrase, et que la clé est bien celle du certificat. Rien n’a été envoyé.',
    en: 'The client certificate cannot be used ({reason}). Check chf.passphrase, and that the key belongs to the certificate. Nothing was sent.',
  },
  RECORD_UNUSABLE: {
    fr: 'Le registre {file} ne peut pas être lu ou écrit ({reason}), et rien ne part sans lui. Vérifiez vos droits et l’espace disque.',
    en: 'The ledger {file} cannot be read or written ({reason}), and nothing is sent without it. Check your permissions and the disk space.',
  },
  RECORD_DAMAGED: {
    fr: 'Le registre {file} est endommagé {place} ; il n’a pas été modifié. Restaurez-le depuis une sauvegarde : sans lui, une demande pourrait partir deux fois.',
    en: 'The ledger {file} is damaged {place}; it was left as it is. Restore it from a backup: without it, a request could be sent twice.',
  },
  RECORD_MISSING: {
    fr: 'Le registre {file} a disparu. Restaurez-le depuis une sauvegarde : sans lui, une demande pourrait partir deux fois. Pour repartir de zéro, supprimez aussi ftp-record.jsonl et chf-record.jsonl.',
    en: 'The ledger {file} is gone. Restore it from a backup: without it, a request could be sent twice. To start afresh, delete ftp-record.jsonl and chf-record.jsonl too.',
  },
  RECORD_NONE: {
    fr: 'Il n’y a pas de registre dans {folder}. Vérifiez --config et recordDir.',
    en: 'There is no ledger in {folder}. Check --config and recordDir.',
  },
  RECORD_NEWER: {
    fr: 'Le registre {file} vient d’une version plus récente de dmas (format {version}) ; il n’a pas été modifié. Mettez dmas à jour.',
    en: 'The ledger {file} comes from a newer dmas (format {version}); it was left as it is. Update dmas.',
  },
  RECORD_BUSY: {
    fr: 'Un autre programme occupe le registre {file}. Réessayez quand il aura fini.',
    en: 'Another program is holding the ledger {file}. Try again when it has finished.',
  },
  RECORD_LOCK_LOST: {
    fr: 'La réservation de {name} a été levée, à la main ou après un long silence de cette exécution, qui s’arrête. Relancez la commande.',
    en: 'The reservation of {name} was lifted, by hand or after a long silence of this run, which stops here. Run the command again.',
  },
});
