import { showDate } from '../../base/calendar';
import { FIRST_MES_BANDS } from '../guide/annex';
import { F } from '../guide/fields';
import { pointAgainstFrequency } from './pce';
import type { Rule } from './rule';
import { tariffAgainstFrequency } from './tariff';

export const PREHEATING_RULES: readonly Rule[] = [
  {
    source: 'rule 43 of section 3.2.1.2',
    appliesTo: ['OPRE'],
    check(row) {
      const date = row.valid(F.requestedDate);
      const { commonDate } = row.file;
      if (date && commonDate && date !== commonDate) {
        row.error(F.requestedDate, 'CTRL_OPRE_DATE', 'opreDate', { params: { common: showDate(commonDate) } });
      }
    },
  },
  {
    source: 'ours: rules 29, 30 and 71 are stated for DMAS only',
    appliesTo: ['OPRE'],
    check(row) {
      const point = pointAgainstFrequency(row);
      const message = point === 'SAM' ? 'samPceFrequency' : 'discoPceFrequency';
      if (point) row.warn(F.pce, 'CTRL_OPRE_FREQUENCY', message, { params: { frequency: row.value(F.frequency) } });
      const params = tariffAgainstFrequency(row);
      if (params) row.warn(F.tariff, 'CTRL_OPRE_FREQUENCY', 'tariffFrequency', { params });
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
        row.warn(F.car, 'CTRL_OPRE_FREQUENCY', 'firstMesFrequency', { params });
      }
    },
  },
];
