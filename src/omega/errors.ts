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
  RECORD_UNUSABLE: {
    fr: 'Le registre {file} ne peut pas être lu ou écrit ({reason}), et rien ne part sans lui. Vérifiez vos droits et l’espace disque.',
    en: 'The record {file} cannot be read or written ({reason}), and nothing is sent without it. Check your permissions and the disk space.',
  },
  RECORD_DAMAGED: {
    fr: 'Le registre {file} est endommagé à la ligne {line} ; il n’a pas été modifié. Restaurez-le depuis une sauvegarde : sans lui, une demande pourrait partir deux fois.',
    en: 'The record {file} is damaged at line {line}; it was left as it is. Restore it from a backup: without it, a request could be sent twice.',
  },
  RECORD_NEWER: {
    fr: 'Le registre {file} vient d’une version plus récente de dmas (format {version}) ; il n’a pas été modifié. Mettez dmas à jour.',
    en: 'The record {file} comes from a newer dmas (format {version}); it was left as it is. Update dmas.',
  },
  RECORD_BUSY: {
    fr: 'Une autre exécution de dmas (processus {pid} sur {host}) utilise le registre {file}. Réessayez quand elle aura fini ; si elle a été interrompue, son verrou expire en {minutes} minutes.',
    en: 'Another run of dmas (process {pid} on {host}) is using the record {file}. Try again when it has finished; if it was killed, its lock lapses within {minutes} minutes.',
  },
  RECORD_LOCK_LOST: {
    fr: 'Cette exécution a perdu son verrou sur le registre {file}, sans doute après une mise en veille, et s’arrête. Relancez la commande.',
    en: 'This run lost its lock on the record {file}, probably while the machine slept, and stops here. Run the command again.',
  },
});
