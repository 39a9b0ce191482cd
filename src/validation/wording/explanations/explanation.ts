import type { Language } from '../../../base/wording';

export type Explanation = Readonly<Record<Language, readonly [meaning: string, nextStep: string]>>;
