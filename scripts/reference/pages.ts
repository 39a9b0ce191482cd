import { codesPage } from './codes';
import { fieldsPage } from './fields';

/** The generated pages of the manual, by path. */
export const GENERATED_PAGES = { 'docs/reference/fields.md': fieldsPage, 'docs/reference/codes.md': codesPage };
