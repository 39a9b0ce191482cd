import { phrase, type Localised } from '../../../base/wording';

export interface FieldWording {
  /** The column title: in French, the guide's own. */
  readonly label: Localised;
  /** A name that fits in a list. */
  readonly short: Localised;
  readonly help: Localised;
}

type French = readonly [label: string, short: string, help: string];
type English = readonly [label: string, help: string];

export const word = (fr: French, en: English): FieldWording => ({
  label: { fr: fr[0], en: en[0] },
  short: phrase({ fr: fr[1], en: en[0] }),
  help: phrase({ fr: fr[2], en: en[1] }),
});
