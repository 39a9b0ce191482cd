import { toIsoDay } from '../base/calendar';
import { buildExport } from '../export/build-export';
import { checkName } from '../export/check/check-name';
import { parseSettings, type Settings } from '../settings/settings';
import { screenSheet } from '../sheet/screen-sheet';
import { gridOf, parseArgument, rowOptions, type RowOptions } from './arguments';
import { selectRows } from './select-rows';
import type { CellValue, ExportOptions, ExportResult, ValidateOptions, ValidationResult } from './types';
import { validationResult } from './validation-result';

/**
 * Checks the rows of a sheet, with or without a header, as the add-in does. `rows[0][0]` is cell A1.
 * Faults in the data are findings; rows that are not requests at all, or a wrong option, throw a `DmasError`.
 */
export function validateRows(rows: readonly (readonly CellValue[])[], options: ValidateOptions = {}): ValidationResult {
  const { language, today, settings } = readOptions(options);
  const grid = gridOf(rows, { borrow: true });
  return validationResult(checkName(screenSheet(grid, { ...settings, today })), language);
}

/** Checks the rows and, if they have no error, makes the file to deposit. It writes nothing. */
export async function exportRows(
  rows: readonly (readonly CellValue[])[],
  options: ExportOptions = {},
): Promise<ExportResult> {
  const { language, today, onlyNew, skipInvalid, resend, ...how } = readOptions(options);
  const choices = { onlyNew, skipInvalid, resend, names: { onlyNew: 'onlyNew', resend: 'resend' } };
  const { report, leaving, leftOut } = await selectRows(gridOf(rows), { ...how.settings, today }, choices, how);
  const result = { ...validationResult(report, language), leftOut };
  if (!leaving?.requests.length) return { ...result, files: [], nextBatch: how.settings.batch };
  const { files, nextBatch } = await buildExport(leaving, how);
  return {
    ...result,
    files: files.map(({ name, bytes, requests, day }) => ({
      name,
      bytes,
      requests: requests.length,
      day: toIsoDay(day),
    })),
    nextBatch,
  };
}

function readOptions(options: unknown): RowOptions & { settings: Settings } {
  const { language, today, channel, split, onlyNew, skipInvalid, resend, ...settings } = parseArgument(
    'options',
    rowOptions,
    options,
  );
  return { language, today, channel, split, onlyNew, skipInvalid, resend, settings: parseSettings(settings) };
}
