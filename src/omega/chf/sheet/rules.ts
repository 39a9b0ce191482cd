/** The rules that only the web service has. Where it judges a shared rule otherwise, that rule reads `byWebService`. */
import { messages } from '../../../validation/finding';
import { F } from '../../../validation/guide/fields';
import type { Rule } from '../../../validation/row';
import { pointOf } from '../../../validation/rules/pce';
import { ELEMENTS } from '../elements';
import type { Caller } from '../settings';

const MESSAGES = messages({
  phoneDigitsOnly: {
    fr: 'Le web service n’accepte que des chiffres dans ce numéro, et « {value} » contient autre chose. Ne gardez que les chiffres.',
    en: 'The web service takes digits only in this number, and “{value}” holds something else. Keep the digits alone.',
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

export function serviceRules({ serviceVersion }: Caller): readonly Rule[] {
  return [
    {
      source: 'ours: characters that XML forbids',
      appliesTo: ['CHF'],
      check(row) {
        for (const { field } of ELEMENTS) {
          if (/[\ufffe\uffff]/.test(row.value(F[field]))) row.error(F[field], CODE, MESSAGES.notXml);
        }
      },
    },
    {
      source: 'web-service guide 3.3.1.1, ContactIntervention.Telephone',
      appliesTo: serviceVersion >= 'V8' ? ['CHF'] : [],
      check(row) {
        const phone = row.value(F.contactPhone);
        if (!/\D/.test(phone)) return;
        const fix = /^\+\d+$/.test(phone) ? `00${phone.slice(1)}` : undefined;
        row.error(F.contactPhone, CODE, MESSAGES.phoneDigitsOnly, { fix });
      },
    },
    {
      source: 'web-service guide 3.3.1.1, PremierRdvDemande.Plage',
      appliesTo: ['CHF'],
      check(row) {
        if (pointOf(row) === 'DISCO' && row.valid(F.readingType) === '1' && row.value(F.timeSlot) === '') {
          row.warn(F.timeSlot, CODE, MESSAGES.slotNeeded);
        }
      },
    },
    {
      source: 'web-service guide 3.3.1.2, ContactIntervention',
      appliesTo: ['CHF'],
      check(row) {
        const accessCode = row.value(F.accessCode);
        if (accessCode.length > ACCESS_CODE_SHOWN && !row.value(F.contactAddress).includes(accessCode)) {
          row.warn(F.accessCode, CODE, MESSAGES.accessCodeCut, { params: { max: ACCESS_CODE_SHOWN } });
        }
      },
    },
  ];
}
