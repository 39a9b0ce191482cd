/** Where the web service is stricter than the flat file, and where it is less so. */
import type { Finding } from '../../../validation/finding';
import { messages } from '../../../validation/finding';
import { F } from '../../../validation/guide/fields';
import type { Row } from '../../../validation/row';
import { pointOf } from '../../../validation/rules/pce';
import { ELEMENTS } from '../elements';
import type { Caller } from '../settings';

const MESSAGES = messages({
  phoneDigitsOnly: {
    fr: 'Le web service n’accepte que des chiffres dans ce numéro, et « {value} » contient autre chose. Ne gardez que les chiffres.',
    en: 'The web service takes digits only in this number, and “{value}” holds something else. Keep the digits alone.',
  },
  pceTwice: {
    fr: 'La ligne {first} demande déjà un changement de fournisseur pour le PCE « {value} ». Supprimez l’une des deux lignes.',
    en: 'Row {first} already asks for a change of supplier on PCE “{value}”. Delete one of the two rows.',
  },
  notXml: {
    fr: '« {value} » contient un caractère invisible que XML ne peut pas transporter. Ressaisissez la cellule.',
    en: '“{value}” holds an invisible character that XML cannot carry. Type the cell again.',
  },
  slotNeeded: {
    fr: 'Une relève spéciale demande une visite, et OMEGA ne peut pas fixer de rendez-vous sans plage horaire. Indiquez-en une.',
    en: 'A special reading needs a visit, and OMEGA cannot book one without a time slot. Give one.',
  },
  accessCodeCut: {
    fr: 'Le bon du technicien ne reprend que les {max} premiers caractères du code « {value} ». Répétez-le dans le complément d’adresse.',
    en: 'The technician’s work order shows only the first {max} characters of the code “{value}”. Repeat it in the address details.',
  },
});

const CODE = 'CTRL_WEB_SERVICE';
const ACCESS_CODE_SHOWN = 5;

/** What a finding of the shared rules becomes here, if anything. */
export function reconsider(finding: Finding): Finding[] {
  switch (finding.code) {
    case 'CTRL_DUPLICATE': // An error of our own takes its place.
      return [];
    // RG1, RG2, RG3 and RG6 are this service's own rules, and it enforces them.
    case 'CTRL_CJA_DATE':
      return [{ ...finding, code: CODE, severity: 'error' }];
    default:
      return [finding];
  }
}

/** `firstRows` gathers the first row of each PCE. */
export function checkForService(row: Row, caller: Caller, firstRows: Map<string, number>): void {
  const pce = row.valid(F.pce);
  const first = pce ? firstRows.get(pce) : undefined;
  if (first !== undefined) row.error(F.pce, CODE, MESSAGES.pceTwice, { params: { first: String(first) } });
  else if (pce) firstRows.set(pce, row.request.row);

  for (const { field } of ELEMENTS) {
    if (/[\ufffe\uffff]/.test(row.value(F[field]))) row.error(F[field], CODE, MESSAGES.notXml);
  }
  // Section 3.3.1.1, ContactIntervention.Telephone.
  const phone = row.value(F.contactPhone);
  if (caller.serviceVersion >= 'V8' && /\D/.test(phone)) {
    const fix = /^\+\d+$/.test(phone) ? `00${phone.slice(1)}` : undefined;
    row.error(F.contactPhone, CODE, MESSAGES.phoneDigitsOnly, { fix });
  }
  // Section 3.3.1.1, PremierRdvDemande.Plage.
  if (pointOf(row) === 'DISCO' && row.valid(F.readingType) === '1' && row.value(F.timeSlot) === '') {
    row.warn(F.timeSlot, CODE, MESSAGES.slotNeeded);
  }
  // Section 3.3.1.2, ContactIntervention.
  const accessCode = row.value(F.accessCode);
  if (accessCode.length > ACCESS_CODE_SHOWN && !row.value(F.contactAddress).includes(accessCode)) {
    row.warn(F.accessCode, CODE, MESSAGES.accessCodeCut, { params: { max: ACCESS_CODE_SHOWN } });
  }
}
