import { defineSlice } from '../../kernel/store';
import type { Draft } from '../../../settings/draft';

/** What was typed in the form, which outlives a change of view. Only this feature changes it. */
export const settingsForm = defineSlice<{ readonly draft?: Draft; readonly isUnapplied?: boolean }>({});
