/**
 * The five columns that say where each row's request stands. Four are for people. The last, the mark, is ours: plain
 * ASCII and the same in every language, so that it outlives a change of language and a save as CSV.
 */
import { LANGUAGES, type Localised } from '../../base/wording';

export const STATE_COLUMNS_VERSION = 2;

/** In the order in which they are added to a sheet. */
export const STATE_COLUMNS = ['state', 'number', 'date', 'detail', 'mark'] as const;

export type StateColumn = (typeof STATE_COLUMNS)[number];

export const STATE_TITLES: Readonly<Record<StateColumn, Localised>> = {
  state: { fr: 'État (DMAS)', en: 'State (DMAS)' },
  number: { fr: 'N° OMEGA (DMAS)', en: 'OMEGA number (DMAS)' },
  date: { fr: 'Date (DMAS)', en: 'Date (DMAS)' },
  detail: { fr: 'Détail (DMAS)', en: 'Detail (DMAS)' },
  mark: { fr: `Repère (DMAS, v${STATE_COLUMNS_VERSION})`, en: `Mark (DMAS, v${STATE_COLUMNS_VERSION})` },
};

/** `waiting`: with OMEGA, or may be. `attention`: somebody must look at it. */
export type Tone = 'plain' | 'waiting' | 'good' | 'attention' | 'bad';

/** The words of the State column. Users filter on them and colour rules name them: never change one. */
export const STATES = {
  new: { fr: 'À envoyer', en: 'To send', tone: 'plain' },
  held: { fr: 'Retenue', en: 'Held', tone: 'attention' },
  exported: { fr: 'Exportée', en: 'Exported', tone: 'waiting' },
  sent: { fr: 'Déposée', en: 'Sent', tone: 'waiting' },
  unknown: { fr: 'Issue inconnue', en: 'Outcome unknown', tone: 'attention' },
  accepted: { fr: 'Acceptée', en: 'Accepted', tone: 'waiting' },
  underWay: { fr: 'En cours', en: 'Under way', tone: 'waiting' },
  needsAction: { fr: 'Action requise', en: 'Needs action', tone: 'attention' },
  done: { fr: 'Terminée', en: 'Done', tone: 'good' },
  failed: { fr: 'En échec', en: 'Failed', tone: 'bad' },
  refused: { fr: 'Refusée', en: 'Refused', tone: 'bad' },
} as const satisfies Record<string, Localised & { readonly tone: Tone }>;

export type State = keyof typeof STATES;

const WORDS: ReadonlySet<string> = new Set(Object.values(STATES).flatMap(({ fr, en }) => [fr, en]));

export function isStateWord(text: string): boolean {
  return WORDS.has(text);
}

/** What to write in one row. An absent cell is left as it is, and an empty one is erased. `date` is `AAAAMMJJ`. */
export type StateCells = Readonly<Partial<Record<StateColumn, string>>>;

const MARK_TITLE = /^(?:Repère|Mark) \(DMAS, v(\d+)\)$/i;
const BY_TITLE: ReadonlyMap<string, StateColumn> = new Map(
  STATE_COLUMNS.flatMap((column) =>
    LANGUAGES.map((language) => [STATE_TITLES[column][language].toLowerCase(), column]),
  ),
);
const MARK = /^\{omega(\d+) ([^{}]*)\}$/;

/** The State column that a title of ours names, in either language, in any letter case and of any version. */
export function stateColumnTitled(title: string): StateColumn | undefined {
  if (MARK_TITLE.test(title)) return 'mark';
  return BY_TITLE.get(title.toLowerCase());
}

/** The format version that a mark, or the title of its column, declares; undefined for any other text. */
export function markVersion(text: string): number | undefined {
  const version = (MARK.exec(text) ?? MARK_TITLE.exec(text))?.[1];
  return version === undefined || version === '1' ? undefined : Number(version);
}

export function isMarkText(text: string): boolean {
  return text.startsWith('{omega') && markVersion(text) !== undefined;
}

/** `body` has no brace. Each `[5]` in it colours the row's cell in that column, as a cell that OMEGA blamed. */
export function markText(body: string): string {
  return `{omega${STATE_COLUMNS_VERSION} ${body}}`;
}

/** Undefined for anything but a mark of this version. */
export function markBody(text: string): string | undefined {
  const [, version, body] = MARK.exec(text) ?? [];
  return version === String(STATE_COLUMNS_VERSION) ? body : undefined;
}
