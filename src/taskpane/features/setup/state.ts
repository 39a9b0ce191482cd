import { defineSlice } from '../../kernel/store';
import type { SetupDraft } from '../../../sheet/preset/draft';

/** The set-up under way, which outlives a change of view. For this feature alone. */
export const setupForm = defineSlice<{ readonly draft?: SetupDraft }>({});
