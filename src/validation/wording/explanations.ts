import type { Code } from '../guide/codes';
import type { Explanation } from './explanations/explanation';
import { FILE_EXPLANATIONS } from './explanations/file';
import { OWN_EXPLANATIONS } from './explanations/own';
import { RECORD_EXPLANATIONS } from './explanations/record';

export const EXPLANATIONS: Readonly<Record<Code, Explanation>> = {
  ...FILE_EXPLANATIONS,
  ...RECORD_EXPLANATIONS,
  ...OWN_EXPLANATIONS,
};
