import type { Localised } from '../../../base/wording';

interface Standing {
  /** What the code judges: a deposit file as a whole, a record, or the sheet that the records come from. */
  readonly scope: 'file' | 'record' | 'sheet';
  /** `omega`: it needs OMEGA's own data, or another code covers it here; it only ever comes back in a report. */
  readonly checkedBy: 'us' | 'omega';
  /** The rule's number in section 3 of the guide. */
  readonly rule?: string;
  /** Whether a user may treat it as a warning. */
  readonly lowerable: boolean;
}

export interface CodeInfo extends Standing {
  readonly meaning: Localised;
  /** It must hold wherever the code is met: in our own findings, in a refused file, or on a closed request. */
  readonly nextStep: Localised;
}

export const lowerable = (rule?: string): Standing => ({ scope: 'record', checkedBy: 'us', rule, lowerable: true });

/** A warning already, or an error without which the file would be malformed or a value guessed. */
export const notLowerable = (rule?: string): Standing => ({ ...lowerable(rule), lowerable: false });

export const onFile = (rule: string): Standing => ({ ...notLowerable(rule), scope: 'file' });

export const sheetWide = (): Standing => ({ ...notLowerable(), scope: 'sheet' });

export function omegaOnly(rule?: string, scope: Standing['scope'] = 'record'): Standing {
  return { ...notLowerable(rule), scope, checkedBy: 'omega' };
}
