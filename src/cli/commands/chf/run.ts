import { access, constants, mkdir } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { finish } from '../../../base/steps';
import { wording } from '../../../base/wording';
import { freshStamp } from '../../../export/stamp';
import { readTable } from '../../../files/table';
import { readRequests } from '../../../library/select-rows';
import type { CallStep } from '../../../omega/chf/body';
import { isToRetry, outcomeOfRun, type RunOptions } from '../../../omega/chf/run';
import { readCaller, readChfSettings, type ChfSettings } from '../../../omega/chf/settings';
import { checkChfSheet } from '../../../omega/chf/sheet/check-sheet';
import type { ConfigSource } from '../../../omega/config';
import { accountName } from '../../../omega/ledger/runner';
import { writeChfResults } from '../../../replies/chf-results';
import { showsStates, scanSheet } from '../../../tracking/rows/track-sheet';
import type { Context } from '../../context';
import { systemError } from '../../errors';
import { EXIT, type ExitCode } from '../../exit';
import { readInputFile } from '../../files/read-file';
import { writeNewFiles } from '../../files/write-files';
import { reportFailure } from '../../print/failure';
import { sheetOptionsOf, type SheetFlags } from '../../sheet-options';
import { printBodies, printResults, printRows, type FileChfReport } from './output';
import { runWatched } from './watch';

export interface Flags extends SheetFlags {
  readonly dryRun?: boolean;
  readonly recheck?: boolean;
  readonly resend?: readonly number[];
  readonly out?: string;
  readonly config?: string;
  readonly companyDn?: string;
  readonly serviceVersion?: string;
  readonly json?: boolean;
}

const TEXTS = wording({
  unknown: {
    fr: 'Issues inconnues : {count}. Ces lignes ne repartiront pas tant que « dmas chf settle » ne les aura pas réglées.',
    en: 'Unknown outcomes: {count}. These rows are not sent again until they are settled with “dmas chf settle”.',
  },
  notSent: {
    fr: 'Lignes non envoyées : {count}. Relancez la commande une fois la cause levée.',
    en: 'Rows not sent: {count}. Run the command again once the cause is dealt with.',
  },
});

/** `dmas chf check` and `dmas chf create`. */
export async function runOnFile(goal: CallStep, path: string, flags: Flags, context: Context): Promise<ExitCode> {
  const source = configSource(flags, context);
  const caller = await readCaller(source);
  const table = await readTable(await readInputFile(path), { sheet: flags.sheet, mapping: flags.map });
  const report = { ...finish(checkChfSheet(table, caller, sheetOptionsOf(flags))), sheet: table.sheet };
  if (!flags.json) printRows(report, context);

  if (flags.dryRun) printBodies(goal, report, caller, flags, context);
  else if (report.errors > 0 || report.requests.length === 0) printResults(report, [], undefined, flags, context);
  else {
    const scan = showsStates(report.reading)
      ? finish(scanSheet(readRequests(table, sheetOptionsOf(flags))))
      : undefined;
    return send(goal, { ...report, scan }, await readChfSettings(source), path, flags, context);
  }
  return report.errors > 0 ? EXIT.dataErrors : EXIT.done;
}

/** An option wins over the variable and the file, and is checked like them. */
function configSource({ config, companyDn, serviceVersion }: Flags, { env }: Context): ConfigSource {
  const options = {
    ...(companyDn && { DMAS_CHF_COMPANY_DN: companyDn }),
    ...(serviceVersion && { DMAS_CHF_SERVICE_VERSION: serviceVersion }),
  };
  return { file: config, env: { ...env, ...options } };
}

async function send(
  goal: CallStep,
  report: FileChfReport & Pick<RunOptions, 'scan'>,
  settings: ChfSettings,
  path: string,
  flags: Flags,
  context: Context,
): Promise<ExitCode> {
  const folder = flags.out ?? dirname(path);
  await prepareFolder(folder);
  const options = { user: accountName(), scan: report.scan, recheck: flags.recheck, resend: flags.resend };
  const { results, failure } = await runWatched(goal, report, settings, options, context);
  const failures = failure ? [failure] : [];
  const target = join(folder, `${parse(path).name}-chf-${goal}-${freshStamp(new Date(), new Set()).stamp}.json`);
  // The web service has said nothing of a row that was held, so the pane has nothing to put on it.
  const content = writeChfResults(results.filter(({ held }) => held === undefined));
  const file = await writeNewFiles([{ path: target, content }]).then(
    () => target,
    (error: Error) => void failures.push(error),
  );
  printResults(report, results, file, flags, context);
  for (const wanted of ['unknown', 'notSent'] as const) {
    const count = results.filter(wanted === 'notSent' ? isToRetry : ({ outcome }) => outcome === wanted).length;
    if (count > 0) context.stderr.line({ text: 'dmas: ', style: 'error' }, context.text(TEXTS[wanted], { count }));
  }
  for (const error of failures) reportFailure(error, context);
  return EXIT[outcomeOfRun({ results, failure: failures[0] })];
}

/** Checks the folder before any call: found read-only afterwards, it would cost the result file. */
async function prepareFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
  } catch (cause) {
    throw systemError('WRITE_FAILED', folder, cause);
  }
}
