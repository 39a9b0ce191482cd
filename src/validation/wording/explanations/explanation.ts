import type { Language } from '../../language';

export type Explanation = Readonly<Record<Language, readonly [meaning: string, nextStep: string]>>;
