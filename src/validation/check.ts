import { isDate, parisToday } from '../base/calendar';
import { defineErrors } from '../base/error';
import { LIMITS } from '../base/limits';
import { mostFrequent } from '../base/most-frequent';
import { eachInSteps, type Steps } from '../base/steps';
import { checkCells } from './cells/check-cells';
import { DEFAULT_ENCODING } from './encoding';
import { messages, saying, type Finding } from './finding';
import { LOWERABLE_CODES } from './guide/codes';
import { F, type Field } from './guide/fields';
import type { Flux, Layout } from './guide/layout';
import { inSheetOrder, type CheckOptions, type Report } from './report';
import { valueOf, type Request } from './request';
import { Row, type FileContext, type Rule } from './row';
import { CAR_RULES } from './rules/car';
import { CJA_RULES } from './rules/cja';
import { CUT_OFF_RULES } from './rules/cut-off';
import { DATE_RULES, yearAfter } from './rules/dates';
import { FILE_RULES } from './rules/file';
import { MAILING_RULES } from './rules/mailing';
import { OCCUPANT_RULES } from './rules/occupant';
import { PCE_RULES } from './rules/pce';
import { PREHEATING_RULES } from './rules/preheating';
import { PROFILE_RULES } from './rules/profile';
import { READING_RULES } from './rules/reading';
import { SeenRequests } from './rules/seen-requests';
import { TARIFF_RULES } from './rules/tariff';

/** In running order: a rule is silent about a cell that an earlier one has failed, so the PCE comes first. */
const RULES: readonly Rule[] = [
  ...PCE_RULES,
  ...READING_RULES,
  ...CAR_RULES,
  ...TARIFF_RULES,
  ...PROFILE_RULES,
  ...CJA_RULES,
  ...OCCUPANT_RULES,
  ...MAILING_RULES,
  ...CUT_OFF_RULES,
  ...PREHEATING_RULES,
  ...DATE_RULES,
  ...FILE_RULES,
];

const MESSAGES = messages({
  internal: {
    fr: 'Notre contrôle a échoué sur cette ligne ({source}, {cause}). C’est un défaut du programme et non de vos données ; la ligne reste non vérifiée. Signalez-le à votre support.',
    en: 'Our check failed on this row ({source}, {cause}). The fault is the program’s, not your data’s; the row is left unchecked. Report it to your support team.',
  },
});

const validationError = defineErrors({
  CODE_NOT_LOWERABLE: {
    fr: 'Le code « {code} » ne peut pas être abaissé en avertissement : il est inconnu, ne bloque pas l’export, ou garantit un fichier bien formé.',
    en: 'The code “{code}” cannot be lowered to a warning: it is unknown, does not block the export, or keeps the file well formed.',
  },
});

/**
 * Adds its column to a finding. If it returns undefined, the finding is dropped here, and is the caller's to
 * report.
 */
type Locate = (finding: Finding, request: Request) => Finding | undefined;

/** Applies every record rule to values taken exactly as they are. */
export function* checkRequests(
  flux: Flux,
  requests: readonly Request[],
  options: CheckOptions = {},
  locate?: Locate,
): Steps<Report> {
  const checker = new Checker(flux, fileContext(flux, requests, options), options, locate);
  yield* eachInSteps(requests, (request) => checker.check(request));
  return { ...checker.outcome(), requests };
}

/** Takes the requests of one file in order, and keeps their findings. */
export class Checker {
  private readonly rulesOf: (layout: Layout) => readonly Rule[];
  private readonly findings: Finding[] = [];
  private readonly counts = { error: 0, warning: 0 };

  constructor(
    private readonly flux: Flux,
    private readonly file: FileContext,
    { serviceRules = [] }: CheckOptions,
    private readonly locate: Locate = (finding) => finding,
  ) {
    this.rulesOf = byLayout([...RULES, ...serviceRules]);
  }

  check(request: Request): void {
    const found = checkRequest(request, this.rulesOf(request.layout), this.file);
    if (found.length === 0) return;
    for (const finding of found.length > 1 ? [...found].sort(inSheetOrder) : found) {
      const located = this.locate(finding, request);
      if (located && ++this.counts[located.severity] <= LIMITS.findingsPerSeverity) this.findings.push(located);
    }
  }

  outcome(): Omit<Report, 'requests'> {
    const { flux, findings } = this;
    const { supplier, cad, encoding, lowered } = this.file;
    const { error: errors, warning: warnings } = this.counts;
    const omitted = errors + warnings - findings.length;
    return { flux, supplier, cad, encoding, findings, errors, warnings, omitted, lowered: [...lowered] };
  }
}

/** Gives the rules that apply to a layout. */
function byLayout(rules: readonly Rule[]): (layout: Layout) => readonly Rule[] {
  const known = new Map<Layout, readonly Rule[]>();
  return (layout) => {
    let own = known.get(layout);
    if (own === undefined) {
      const scope = layout.flux === 'OPRE' ? 'OPRE' : layout.type;
      own = rules.filter(({ appliesTo }) => appliesTo === 'all' || (scope !== undefined && appliesTo.includes(scope)));
      known.set(layout, own);
    }
    return own;
  };
}

function checkRequest(request: Request, rules: readonly Rule[], file: FileContext): readonly Finding[] {
  // With the wrong number of fields, a row's values are in the wrong columns, so any other finding would mislead.
  const moved = request.notes?.find(({ code }) => code === 'CTRL_FIELD_COUNT');
  if (moved !== undefined) return [moved];
  const row = new Row(request, file);
  let source = 'rules 17 to 19';
  try {
    checkCells(row);
    for (const rule of rules) {
      source = rule.source;
      rule.check(row);
    }
  } catch (error) {
    const params = { source, cause: error instanceof Error ? error.name : typeof error };
    row.push({ code: 'CTRL_INTERNAL', severity: 'error', ...saying(MESSAGES.internal, params), row: request.row });
  }
  return row.findings;
}

/** What these requests say of their file, which holds `capacity` requests at most. */
export function fileContext(
  flux: Flux,
  requests: readonly Request[],
  options: CheckOptions,
  capacity = requests.length,
): FileContext {
  const lowered = new Set(options.lowered);
  for (const code of lowered) {
    if (!(LOWERABLE_CODES as string[]).includes(code)) throw validationError('CODE_NOT_LOWERABLE', { code });
  }
  const commonest = (field: Field, fits: (value: string) => boolean): string =>
    mostFrequent(requests, (request) => {
      const value = valueOf(request, field);
      return fits(value) ? value : '';
    });
  const today = options.today ?? parisToday();
  return {
    byWebService: options.serviceRules !== undefined,
    supplier: options.supplier || commonest(F.supplier, (value) => value.length <= F.supplier.length),
    cad: options.cad || commonest(F.cad, (value) => value.length <= F.cad.length),
    encoding: options.encoding ?? DEFAULT_ENCODING,
    today,
    inAYear: yearAfter(today),
    commonDate: flux === 'OPRE' ? commonest(F.requestedDate, isDate) : '',
    lowered,
    settings: options,
    seen: new SeenRequests(capacity),
  };
}
