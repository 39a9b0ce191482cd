import { listDetails } from '../cells/forms';
import { DISCO_PROFILES, SAM_PROFILES } from '../guide/annex';
import { F } from '../guide/fields';
import { pointOf } from './pce';
import { CONTRACT_TYPES, type Rule } from './rule';

export const PROFILE_RULES: readonly Rule[] = [
  {
    source: 'rule 57',
    appliesTo: ['MES', 'CHT'],
    check(row) {
      if (pointOf(row) === 'SAM') row.demand(F.profile, 'RG_FE_FOU_A2_063', 'requiredForSam');
    },
  },
  {
    source: 'rule 58; in a CHF, OMEGA falls back on the previous profile',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const profile = row.value(F.profile);
      if (profile === '' || F.profile.values?.includes(profile)) return;
      const details = listDetails(F.profile.values, profile);
      if (row.layout.type === 'CHF') row.warn(F.profile, 'FE_DMASS_PROFIL', 'profileReplaced', details);
      else row.overrule(F.profile, 'FE_DMASS_PROFIL', 'notInList', details);
    },
  },
  {
    source: 'rule 70 and annex A',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const profile = row.valid(F.profile);
      if (!profile || row.valid(F.frequency) === undefined) return;
      const point = pointOf(row);
      if (point === 'SAM' && DISCO_PROFILES.includes(profile)) {
        row.error(F.profile, 'RG_FE_FOU_A2_077', 'profileFrequency', { params: { allowed: SAM_PROFILES.join(', ') } });
      }
      if (point === 'DISCO' && SAM_PROFILES.includes(profile))
        row.warn(F.profile, 'RG_FE_FOU_A2_077', 'profileIgnored');
    },
  },
];
