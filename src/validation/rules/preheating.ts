import { showDate } from '../../base/calendar';
import { messages } from '../finding';
import { FIRST_MES_BANDS } from '../guide/annex';
import { F } from '../guide/fields';
import type { Rule } from '../row';
import { PCE_MESSAGES, pointAgainstFrequency } from './pce';
import { TARIFF_MESSAGES, tariffAgainstFrequency } from './tariff';

const MESSAGES = messages({
  opreDate: {
    fr: 'La date « {value} » diffère de celle des autres lignes, le {common}. Un fichier OPRE n’a qu’une date : corrigez-la, ou mettez cette ligne dans une autre feuille.',
    en: 'The date “{value}” differs from that of the other rows, {common}. An OPRE file has one date: correct it, or move this row to another sheet.',
  },
  firstMesFrequency: {
    fr: 'Pour une première mise en service, la CAR « {value} » va avec {allowed}, et non avec {frequency}. Vérifiez la CAR (en kWh) et la fréquence.',
    en: 'For a first move-in, the CAR “{value}” goes with {allowed}, not with {frequency}. Check the CAR (in kWh) and the frequency.',
  },
});

export const PREHEATING_RULES: readonly Rule[] = [
  {
    source: 'rule 43 of section 3.2.1.2',
    appliesTo: ['OPRE'],
    check(row) {
      const date = row.valid(F.requestedDate);
      const { commonDate } = row.file;
      if (date && commonDate && date !== commonDate) {
        row.error(F.requestedDate, 'CTRL_OPRE_DATE', MESSAGES.opreDate, { params: { common: showDate(commonDate) } });
      }
    },
  },
  {
    source: 'ours: rules 29, 30 and 71 are stated for DMAS only',
    appliesTo: ['OPRE'],
    check(row) {
      const point = pointAgainstFrequency(row);
      const message = point === 'SAM' ? PCE_MESSAGES.samPceFrequency : PCE_MESSAGES.discoPceFrequency;
      if (point) row.warn(F.pce, 'CTRL_OPRE_FREQUENCY', message, { params: { frequency: row.value(F.frequency) } });
      const params = tariffAgainstFrequency(row);
      if (params) row.warn(F.tariff, 'CTRL_OPRE_FREQUENCY', TARIFF_MESSAGES.tariffFrequency, { params });
    },
  },
  {
    source: 'annex A, CAR of a first MES',
    appliesTo: ['OPRE'],
    check(row) {
      const frequency = row.valid(F.frequency);
      const value = row.valid(F.car);
      if (!frequency || !value) return;
      const car = Number(value);
      const allowed = FIRST_MES_BANDS.flatMap(({ min, max, frequencies }) =>
        car >= min && car <= max ? frequencies : [],
      );
      if (allowed.length > 0 && !allowed.includes(frequency)) {
        const params = { frequency, allowed: [...new Set(allowed)].join(', ') };
        row.warn(F.car, 'CTRL_OPRE_FREQUENCY', MESSAGES.firstMesFrequency, { params });
      }
    },
  },
];
