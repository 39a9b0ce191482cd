import { defineErrors } from '../../base/error';
import { ConnectionError, OutcomeUnknownError } from '../failure';

export const ftpError = defineErrors({
  FTP_CA_FILE: {
    fr: 'Le fichier désigné par ftp.caFile ne contient pas de certificat au format PEM (« BEGIN CERTIFICATE »).',
    en: 'The file named by ftp.caFile holds no certificate in PEM form ("BEGIN CERTIFICATE").',
  },
  FTP_FOLDER: {
    fr: 'Le serveur n’ouvre pas le dossier {folder} ({reason}). Vérifiez le réglage ftp.{key}.',
    en: 'The server does not open the folder {folder} ({reason}). Check the setting ftp.{key}.',
  },
  FTP_UPLOAD_REFUSED: {
    fr: 'Le serveur refuse {name} ({reason}), qui n’a pas été déposé. Réessayer ne changera rien : vérifiez ftp.depositDir, et les droits du compte auprès de GRDF.',
    en: 'The server refuses {name} ({reason}), which was not deposited. Trying again will not help: check ftp.depositDir, and the account’s rights with GRDF.',
  },
  FTP_DOWNLOAD_REFUSED: {
    fr: 'Le serveur refuse de livrer ce fichier ({reason}).',
    en: 'The server refuses to hand over this file ({reason}).',
  },
  FTP_DOWNLOAD_TOO_LARGE: {
    fr: 'Ce fichier dépasse {megabytes} Mo et n’a pas été téléchargé.',
    en: 'This file is over {megabytes} MB and was not downloaded.',
  },
  FTP_DOWNLOAD_INCOMPLETE: {
    fr: '{received} octets reçus pour {size} annoncés. Le fichier n’a pas été gardé, et sera redemandé la prochaine fois.',
    en: '{received} bytes came where {size} were listed. The file was not kept, and will be asked for again next time.',
  },
  DEPOSIT_NOT_NAMED: {
    fr: 'Indiquez le fichier dont vous tranchez le sort : dmas deposits NOM --settle …',
    en: 'Name the file to settle: dmas deposits NAME --settle …',
  },
  DEPOSIT_NOT_RECORDED: {
    fr: 'Le registre ne connaît aucun dépôt nommé {name}. « dmas deposits » en donne la liste.',
    en: 'The ledger has no deposit named {name}. "dmas deposits" lists them.',
  },
  DEPOSIT_UNDER_WAY: {
    fr: 'Une autre exécution envoie {name} en ce moment. Attendez qu’elle ait fini.',
    en: 'Another run is sending {name} now. Wait until it has finished.',
  },
  DEPOSIT_ANSWERED: {
    fr: 'Un compte rendu d’OMEGA a déjà tranché pour {name} ; il ne peut pas être contredit à la main.',
    en: 'A report from OMEGA has already settled {name}; it cannot be overruled by hand.',
  },
});

export const sendRefusal = defineErrors({
  SEND_REPEAT: {
    fr: '{name} reprend des demandes envoyées le {date} dans {other} (nombre : {count} ; lignes : {lines}). Retirez-les, ou ajoutez --force pour les envoyer une seconde fois.',
    en: '{name} repeats requests that were sent on {date} in {other} (count: {count}; lines: {lines}). Take them out, or add --force to send them a second time.',
  },
  SEND_ELSEWHERE: {
    fr: '{name} reprend des demandes qu’OMEGA avait déjà le {date} d’après un fichier SDEM, faites sur le portail ou ailleurs (nombre : {count} ; lignes : {lines}). Retirez-les, ou ajoutez --force pour les envoyer quand même.',
    en: '{name} repeats requests that an SDEM file shows OMEGA to have had on {date}, made on the portal or elsewhere (count: {count}; lines: {lines}). Take them out, or add --force to send them all the same.',
  },
  SEND_TWICE_IN_FILE: {
    fr: '{name} contient deux fois les mêmes demandes (nombre : {count} ; lignes : {lines}). Retirez ces lignes et exportez de nouveau, ou ajoutez --force pour les envoyer deux fois.',
    en: '{name} holds the same requests twice (count: {count}; lines: {lines}). Take those lines out and export again, or add --force to send them twice.',
  },
  SEND_CREATED: {
    fr: '{name} reprend des demandes envoyées par le web service le {date} (nombre : {count} ; lignes : {lines}). Retirez-les, ou ajoutez --force pour les envoyer une seconde fois.',
    en: '{name} repeats requests that were sent through the web service on {date} (count: {count}; lines: {lines}). Take them out, or add --force to send them a second time.',
  },
  SEND_OVERLAP: {
    fr: '{name} reprend des demandes de {other} (nombre : {count} ; lignes : {lines}). N’envoyez que l’un des deux, ou ajoutez --force.',
    en: '{name} repeats requests that are in {other} (count: {count}; lines: {lines}). Send only one of the two, or add --force.',
  },
  SEND_NAME_TWICE: {
    fr: 'Deux des fichiers indiqués s’appellent {name}. N’en indiquez qu’un.',
    en: 'Two of the files given are named {name}. Give only one.',
  },
  SEND_NAME_USED: {
    fr: 'Le registre connaît déjà un fichier nommé {name}. Exportez de nouveau pour obtenir un autre nom.',
    en: 'The ledger already has a file named {name}. Export again to get a new name.',
  },
  SEND_NAME_ON_SERVER: {
    fr: 'Le serveur a déjà un dépôt ou un compte rendu au nom de {name}, qui n’est jamais écrasé. Lancez « dmas fetch » ; si ces demandes doivent vraiment repartir, exportez de nouveau.',
    en: 'The server already has a deposit or a report for {name}, which is never overwritten. Run "dmas fetch"; if these requests really must go again, export again.',
  },
});

/** Scripts know a repeat by its code, but its words must not call an exported or queued file sent. */
export const waitingFileRefusal = defineErrors({
  SEND_REPEAT: {
    fr: '{name} reprend des demandes de {other}, exporté ou mis en attente d’envoi le {date} (nombre : {count} ; lignes : {lines}). Retirez-les, ou ajoutez --force pour les envoyer quand même.',
    en: '{name} repeats requests of {other}, which was exported or queued on {date} (count: {count}; lines: {lines}). Take them out, or add --force to send them all the same.',
  },
});

/** What the user should hear of, although it stops nothing. */
export const ftpNotice = defineErrors({
  DEPOSIT_REFUSED: {
    fr: 'OMEGA a refusé {name}, envoyé le {date} ({codes}) : aucune de ses demandes n’a été traitée. Corrigez-les, puis exportez de nouveau.',
    en: 'OMEGA refused {name}, sent on {date} ({codes}): none of its requests was processed. Correct them, then export again.',
  },
  DEPOSIT_COUNT_DIFFERS: {
    fr: 'OMEGA a accepté {name}, mais le nombre de demandes diffère. Dans le fichier : {requests}. Comptées par OMEGA : {counted}. Cherchez-les sur le portail avant d’en renvoyer une.',
    en: 'OMEGA accepted {name}, but the number of requests differs. In the file: {requests}. Counted by OMEGA: {counted}. Look for them on the portal before you send any again.',
  },
  DEPOSIT_NEVER_ARRIVED: {
    fr: '{name}, dont l’envoi du {date} a été coupé, n’est jamais arrivé. Envoyez-le de nouveau si ce n’est pas déjà fait.',
    en: '{name}, which was cut off on {date}, never arrived. Send it again if that is not done yet.',
  },
  FTP_STRAY_REFUSAL: {
    fr: '{name} refuse ce qu’un envoi interrompu a laissé sur le serveur, et non vos demandes. Ne l’importez pas dans le volet ; « dmas deposits » dit où elles en sont.',
    en: '{name} refuses what a broken upload left on the server, not your requests. Do not import it in the pane; "dmas deposits" tells where they stand.',
  },
  FTP_LISTING_CUT: {
    fr: 'Le serveur n’a listé qu’une partie du dossier {folder}. Les comptes rendus attendus sont demandés par leur nom, mais d’autres fichiers peuvent manquer : demandez à GRDF de le purger.',
    en: 'The server listed only part of the folder {folder}. Awaited reports are asked for by name, but other files may be missed: ask GRDF to clear it.',
  },
  SEND_AGAIN: {
    fr: '{name} renouvelle des demandes du {date}, closes ou sans nouvelles depuis longtemps (nombre : {count} ; lignes : {lines}).',
    en: '{name} makes again requests of {date}, which are closed or long without news (count: {count}; lines: {lines}).',
  },
});

export const connectionError = defineErrors(
  {
    FTP_CONNECTION: {
      fr: 'La liaison avec {server} a échoué ({reason}). Vérifiez le réseau et les réglages ftp.host, ftp.port et ftp.protocol, puis réessayez.',
      en: 'The connection with {server} failed ({reason}). Check the network and the settings ftp.host, ftp.port and ftp.protocol, then try again.',
    },
    FTP_TIMEOUT: {
      fr: '{server} n’a pas répondu en {seconds} s. Vérifiez que le pare-feu laisse passer le FTP passif, ainsi que ftp.port et ftp.protocol.',
      en: '{server} did not answer within {seconds} s. Check that the firewall lets passive FTP through, and check ftp.port and ftp.protocol.',
    },
    FTP_CERTIFICATE: {
      fr: 'Le certificat de {server} n’est pas reconnu ({reason}). Vérifiez ftp.host ; si GRDF a sa propre autorité, indiquez-la dans ftp.caFile.',
      en: 'The certificate of {server} is not trusted ({reason}). Check ftp.host; if GRDF has its own authority, name it in ftp.caFile.',
    },
    FTP_NO_TLS: {
      fr: '{server} refuse le chiffrement ({reason}), et rien ne passe en clair sans que vous le demandiez. Vérifiez ftp.port et ftp.protocol.',
      en: '{server} refuses encryption ({reason}), and nothing goes in the clear unless you ask for it. Check ftp.port and ftp.protocol.',
    },
    FTP_CLIENT_CERTIFICATE: {
      fr: '{server} exige un certificat client, ou refuse le vôtre ({reason}). Vérifiez ftp.certFile et ftp.keyFile, ou ftp.pfxFile.',
      en: '{server} demands a client certificate, or turns yours down ({reason}). Check ftp.certFile and ftp.keyFile, or ftp.pfxFile.',
    },
    FTP_BUSY: {
      fr: '{server} n’accepte pas de connexion supplémentaire pour l’instant ({reason}). Réessayez plus tard.',
      en: '{server} takes no more connections for now ({reason}). Try again later.',
    },
    FTP_LOGIN: {
      fr: '{server} refuse l’identification ({reason}). S’il n’en donne pas d’autre cause, vérifiez ftp.user et ftp.password.',
      en: '{server} refuses the login ({reason}). Unless it gives another cause, check ftp.user and ftp.password.',
    },
    FTP_UPLOAD_FAILED: {
      fr: '{name} n’a pas été déposé ({reason}). Vous pouvez l’envoyer de nouveau sans risque.',
      en: '{name} was not deposited ({reason}). It is safe to send it again.',
    },
  },
  ConnectionError,
);

export const outcomeUnknown = defineErrors(
  {
    FTP_OUTCOME_UNKNOWN: {
      fr: 'Impossible de savoir si {name} est arrivé ({reason}). Ne le renvoyez pas : « dmas fetch » tranchera dès qu’OMEGA aura publié son compte rendu. À défaut, voyez « dmas deposits --help ».',
      en: 'Whether {name} arrived is unknown ({reason}). Do not send it again: "dmas fetch" settles this as soon as OMEGA publishes its report. Failing that, see "dmas deposits --help".',
    },
    SEND_MAYBE_SENT: {
      fr: '{name} reprend des demandes de {other} (nombre : {count} ; lignes : {lines}), dont on ne sait pas si l’envoi du {date} a abouti. Attendez son compte rendu, ou tranchez avec « dmas deposits ».',
      en: '{name} repeats requests of {other} (count: {count}; lines: {lines}), and whether that arrived on {date} is unknown. Wait for its report, or settle it with "dmas deposits".',
    },
    SEND_MAYBE_CREATED: {
      fr: '{name} reprend des demandes envoyées par le web service le {date} (nombre : {count} ; lignes : {lines}), dont l’issue est inconnue. Tranchez avec « dmas chf settle ».',
      en: '{name} repeats requests that were sent through the web service on {date} (count: {count}; lines: {lines}), and whose outcome is unknown. Settle them with "dmas chf settle".',
    },
    FTP_REPORT_OVERDUE: {
      fr: '{name}, envoyé le {date}, est sans compte rendu depuis plus de 24 heures : on ne sait pas si OMEGA a ses demandes. Cherchez-les sur le portail, puis tranchez avec « dmas deposits ».',
      en: '{name}, sent on {date}, has had no report for over 24 hours: whether OMEGA has its requests is unknown. Look for them on the portal, then settle it with "dmas deposits".',
    },
    FTP_SEND_STOPPED: {
      fr: 'L’envoi s’est arrêté en route : ne renvoyez que les fichiers indiqués comme non envoyés. {cause}',
      en: 'Sending stopped part of the way: send again only the files shown as not sent. {cause}',
    },
    FTP_NO_REPORT: {
      fr: 'Pas de compte rendu lisible pour {names}. Ne renvoyez rien ; lancez « dmas fetch » plus tard.',
      en: 'No readable report for {names}. Send nothing again; run "dmas fetch" later.',
    },
  },
  OutcomeUnknownError,
);
