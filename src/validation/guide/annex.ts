/** The tables of the guides' annexes. JM counts as JJ in each of them. */

export interface CarRange {
  readonly min: number;
  readonly warningMax: number;
  readonly blockingMax: number;
}

/** From the annex's megawatt-hours, where a maximum of 0 means none, to kilowatt-hours. */
const megawattHours = (min: number, warningMax: number, blockingMax: number): CarRange => ({
  min: min * 1000,
  warningMax: warningMax * 1000 || Infinity,
  blockingMax: blockingMax * 1000 || Infinity,
});

/** Annex A, CAR by tariff outside a first MES. */
const CAR_BY_TARIFF: ReadonlyMap<string, CarRange> = new Map([
  ['T1', megawattHours(0, 6, 1_000)],
  ['T2', megawattHours(6, 300, 10_000)],
  ['T3', megawattHours(300, 5_000, 200_000)],
  ['T4', megawattHours(5_000, 0, 600_000)],
  ['TP', megawattHours(5_000, 0, 0)],
]);

/** The CAR that suits a tariff. `t1Limit`, in kilowatt-hours, replaces the annex's limit between T1 and T2. */
export function carRange(tariff: string, t1Limit?: number): CarRange | undefined {
  const range = CAR_BY_TARIFF.get(tariff);
  if (range === undefined || t1Limit === undefined) return range;
  if (tariff === 'T1') return { ...range, warningMax: t1Limit };
  return tariff === 'T2' ? { ...range, min: t1Limit } : range;
}

const DAILY: readonly string[] = ['JJ', 'JM'];
/** The frequencies of large sites, whose PCE starts with GI, and of the others. */
export const SAM_FREQUENCIES: readonly string[] = ['MM', ...DAILY];
export const DISCO_FREQUENCIES: readonly string[] = ['6M', '1M'];

/** Annex A, frequencies by CAR in kilowatt-hours for a first MES. A bound belongs to both its bands. */
export const FIRST_MES_BANDS: readonly { min: number; max: number; frequencies: readonly string[] }[] = [
  { min: 0, max: 300_000, frequencies: ['6M', 'MM'] },
  { min: 300_000, max: 5_000_000, frequencies: SAM_FREQUENCIES },
  { min: 5_000_000, max: Infinity, frequencies: DAILY },
];

/** Annex B of the web-service guide; "toléré" counts as allowed. */
export const FREQUENCIES_BY_TARIFF: ReadonlyMap<string, readonly string[]> = new Map([
  ['T1', [...DISCO_FREQUENCIES, 'MM']],
  ['T2', [...DISCO_FREQUENCIES, 'MM']],
  ['T3', [...DISCO_FREQUENCIES, ...SAM_FREQUENCIES]],
  ['T4', DAILY],
  ['TP', DAILY],
]);

/** Annex A, the consumption profiles. */
export const DISCO_PROFILES: readonly string[] = ['P000', 'P011', 'P012'];
export const SAM_PROFILES: readonly string[] = ['P013', 'P014', 'P015', 'P016', 'P017', 'P018', 'P019'];
