/** Where a request stands, in our words. The names are those of the JSON, and are stored: never rename one. */
// prettier-ignore
export const STAGES = {
  new:         'notLeft',
  exported:    'withOmega', // It is in a file, and we know no more.
  sent:        'withOmega', // The server took the file; no report yet.
  unknown:     'withOmega', // A deposit or a creation was cut off.
  accepted:    'withOmega',
  underWay:    'withOmega',
  needsAction: 'withOmega',
  done:        'done',
  failed:      'failed',
  refused:     'notLeft',   // Refused with its file or by the web service, or known never to have left.
} as const;

export type Stage = keyof typeof STAGES;

/** `withOmega`: OMEGA has the request, or may have it. */
export type Phase = (typeof STAGES)[Stage];

export const STAGE_NAMES = Object.keys(STAGES) as readonly Stage[];

const BY_STATUS: ReadonlyMap<string, Stage> = new Map([
  ['010', 'done'],
  ['006', 'failed'],
  ['022', 'failed'],
  ['023', 'failed'],
  ['044', 'needsAction'],
  ['045', 'needsAction'],
]);

/** Any other SDEM status, known or not, means that the request is under way. */
export function stageOfStatus(code: string): Stage {
  return BY_STATUS.get(code) ?? 'underWay';
}

/** Whether OMEGA has the request, may have it, or had it. */
export function hasLeft({ stage }: { readonly stage: Stage }): boolean {
  return STAGES[stage] !== 'notLeft';
}
