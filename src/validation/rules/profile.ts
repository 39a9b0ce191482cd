import { FORM_MESSAGES, listDetails } from '../cells/forms';
import { messages } from '../finding';
import { DISCO_PROFILES, SAM_PROFILES } from '../guide/annex';
import { F } from '../guide/fields';
import { CONTRACT_TYPES } from '../guide/layouts';
import type { Rule } from '../row';
import { PCE_MESSAGES, pointOf } from './pce';

const MESSAGES = messages({
  profileReplaced: {
    fr: 'Le profil « {value} » est inconnu : OMEGA devrait garder celui du contrat précédent. Videz la cellule, ou choisissez parmi {allowed}.',
    en: 'The profile “{value}” is unknown: OMEGA should keep that of the previous contract. Empty the cell, or choose from {allowed}.',
  },
  profileFrequency: {
    fr: 'Le profil « {value} » est réservé aux fréquences 6M et 1M. Choisissez parmi {allowed}.',
    en: 'The profile “{value}” is only for frequencies 6M and 1M. Choose from {allowed}.',
  },
  profileIgnored: {
    fr: 'Le profil « {value} » est celui d’un PCE en GI ; en 6M ou 1M, OMEGA l’ignore. Vérifiez le PCE et la fréquence, ou videz la cellule.',
    en: 'The profile “{value}” is that of a GI point; at 6M or 1M, OMEGA ignores it. Check the PCE and the frequency, or empty the cell.',
  },
});

export const PROFILE_RULES: readonly Rule[] = [
  {
    source: 'rule 57',
    appliesTo: ['MES', 'CHT'],
    check(row) {
      if (pointOf(row) === 'SAM') row.demand(F.profile, 'RG_FE_FOU_A2_063', PCE_MESSAGES.requiredForSam);
    },
  },
  {
    source: 'rule 58; in a CHF, OMEGA falls back on the previous profile',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const profile = row.value(F.profile);
      if (profile === '' || F.profile.values?.includes(profile)) return;
      const details = listDetails(F.profile.values, profile);
      if (row.layout.type === 'CHF') row.warn(F.profile, 'FE_DMASS_PROFIL', MESSAGES.profileReplaced, details);
      else row.overrule(F.profile, 'FE_DMASS_PROFIL', FORM_MESSAGES.notInList, details);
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
        row.error(F.profile, 'RG_FE_FOU_A2_077', MESSAGES.profileFrequency, {
          params: { allowed: SAM_PROFILES.join(', ') },
        });
      }
      if (point === 'DISCO' && SAM_PROFILES.includes(profile))
        row.warn(F.profile, 'RG_FE_FOU_A2_077', MESSAGES.profileIgnored);
    },
  },
];
