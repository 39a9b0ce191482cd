import { runSteps, subJob, type Job } from '../../base/job';
import { eachInSteps } from '../../base/steps';
import { checkRequests } from '../../validation/check';
import type { Encoding } from '../../validation/encoding';
import type { Finding } from '../../validation/finding';
import { messages, saying } from '../../validation/finding';
import { withFindings, type CheckOptions, type Report } from '../../validation/report';
import type { Request } from '../../validation/request';
import type { RuleSettings } from '../../validation/rule-settings';
import { allowanceOf, sizeFindings } from '../check-export';
import { exportError } from '../errors';
import { fileFinding } from './file-finding';
import { readDeposit } from './read-deposit';

const MESSAGES = messages({
  fileOtherEncoding: {
    fr: 'Ce fichier est écrit en {found}, et vos réglages prévoient {expected}. OMEGA pourrait mal lire ses accents : vérifiez l’encodage convenu avec GRDF.',
    en: 'This file is written in {found}, and your settings say {expected}. OMEGA could misread its accents: check the encoding agreed with GRDF.',
  },
  fileFieldCount: {
    fr: 'Cette ligne a {found} champs, et une demande {type} en a {expected}. Cherchez un « ; » en trop ou en moins, en fin de ligne aussi.',
    en: 'This line has {found} fields, and a {type} request has {expected}. Look for one “;” too many or too few, at the end of the line too.',
  },
  fileNotRecord: {
    fr: 'Cette ligne est vide ou ne contient aucun « ; ». Retirez-la, ou séparez ses champs par « ; ».',
    en: 'This line is blank or holds no “;”. Remove it, or separate its fields with “;”.',
  },
  fileUnusedField: {
    fr: 'Une demande {type} doit laisser ce champ vide, et il contient « {value} ». Videz-le, et vérifiez que les champs ne sont pas décalés.',
    en: 'A {type} request should leave this field blank, and it holds “{value}”. Empty it, and check that the fields have not shifted.',
  },
});

/** The supplier and the CAD are those of the file's name, and the encoding that of its bytes. */
export interface DepositOptions extends Pick<CheckOptions, 'today'>, RuleSettings, Job {
  /** The encoding that OMEGA is thought to read. A file in another gets a warning. */
  readonly encoding?: Encoding;
  readonly quota?: number;
}

/**
 * Judges a finished ZIP as OMEGA would read it, with nothing tidied: the file as a whole, then its records.
 * `name` has no folder. A finding's `row` is a line of the CSV, whose header is line 1.
 */
export async function checkDeposit(name: string, bytes: Uint8Array, options: DepositOptions = {}): Promise<Report> {
  const { quota, encoding: expected } = options;
  const { parts, flux, encoding, requests, findings } = await readDeposit(name, bytes, subJob(options, 0, 0.4));
  if (requests.length === 0 && findings.every(({ severity }) => severity !== 'error')) {
    throw exportError('DEPOSIT_EMPTY');
  }
  const more = [...findings, ...sizeFindings(requests.length, allowanceOf({ settings: { quota } }))];
  if (expected && encoding !== 'ascii' && encoding !== expected) {
    more.push({
      ...fileFinding('CTRL_CHARACTER', MESSAGES.fileOtherEncoding, { found: encoding, expected }),
      severity: 'warning',
    });
  }
  // After a missing or extra separator every field is shifted, so such a line is not checked further.
  const whole: Request[] = [];
  const sort = eachInSteps(requests, (request) => {
    const finding = countFinding(request);
    if (finding) more.push(finding);
    else whole.push(request);
  });
  await runSteps(sort, subJob(options, 0.4, 0.45));
  const file = { ...options, supplier: parts?.supplier, cad: parts?.cad, encoding };
  const rules = checkRequests(flux, whole, file, asFinished);
  const report = await runSteps(rules, subJob(options, 0.45, 1));
  return withFindings({ ...report, requests }, more);
}

/** A sheet's unused field is exported blank. In a finished file it is too late for that. */
function asFinished(finding: Finding): Finding {
  return finding.code === 'CTRL_UNUSED_FIELD'
    ? { ...finding, ...saying(MESSAGES.fileUnusedField, { type: finding.params?.type ?? '' }), fix: undefined }
    : finding;
}

function countFinding({ row, layout: { type, size }, values }: Request): Finding | undefined {
  if (values.length === 1) return { ...fileFinding('CTRL_FIELD_COUNT', MESSAGES.fileNotRecord), row };
  if (type === undefined || values.length === size) return undefined;
  return {
    ...fileFinding('CTRL_FIELD_COUNT', MESSAGES.fileFieldCount, { type, found: values.length, expected: size }),
    row,
  };
}
