import { UniverSheetsCorePreset, type FWorkbook } from '@univerjs/preset-sheets-core';
import coreEnglish from '@univerjs/preset-sheets-core/locales/en-US';
import coreFrench from '@univerjs/preset-sheets-core/locales/fr-FR';
import { UniverSheetsDataValidationPreset } from '@univerjs/preset-sheets-data-validation';
import listsEnglish from '@univerjs/preset-sheets-data-validation/locales/en-US';
import listsFrench from '@univerjs/preset-sheets-data-validation/locales/fr-FR';
import { UniverSheetsSortPreset } from '@univerjs/preset-sheets-sort';
import sortEnglish from '@univerjs/preset-sheets-sort/locales/en-US';
import sortFrench from '@univerjs/preset-sheets-sort/locales/fr-FR';
import { createUniver, DateSystem, LocaleType, mergeLocales } from '@univerjs/presets';
import type { FUniver, ILanguagePack, INumfmtLocaleTag, Univer } from '@univerjs/presets';
import type { Language } from '../../src/base/wording';
import type { Workbook } from '../host/workbook';
import { gridSheet } from './convert';
import '@univerjs/preset-sheets-core/lib/index.css';
import '@univerjs/preset-sheets-data-validation/lib/index.css';

/** Univer's protection means nothing to the stand-in, and its sort would take the header row along. */
const HIDDEN_MENUS = [
  'sheet.contextMenu.permission',
  'sheet.command.add-range-protection-from-sheet-bar',
  'sheet.command.view-sheet-permission-from-sheet-bar',
  'sheet.menu.sheets-sort-ctx',
];

/** Starts Univer on a copy of the workbook's cells. */
export function startUniver(
  container: HTMLElement,
  workbook: Workbook,
  language: Language,
): { univer: Univer; api: FUniver; book: FWorkbook } {
  const locale = language === 'fr' ? LocaleType.FR_FR : LocaleType.EN_US;
  const { univer, univerAPI: api } = createUniver({
    locale,
    locales: {
      [LocaleType.EN_US]: mergeLocales(coreEnglish as ILanguagePack, listsEnglish, sortEnglish),
      [LocaleType.FR_FR]: mergeLocales(coreFrench as ILanguagePack, listsFrench, sortFrench),
    },
    presets: [
      UniverSheetsCorePreset({
        container,
        menu: Object.fromEntries(HIDDEN_MENUS.map((id) => [id, { hidden: true }])),
        toolbar: false,
        footer: { menus: false, statisticBar: false },
        disableTextFormatAlert: true,
        disableTextFormatMark: true,
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
      UniverSheetsSortPreset(),
    ],
  });
  const book = api.createWorkbook({
    locale,
    dateSystem: workbook.date1904 ? DateSystem.Date1904 : DateSystem.Date1900,
    sheetOrder: workbook.sheets.map(({ id }) => id),
    sheets: Object.fromEntries(workbook.sheets.map((sheet) => [sheet.id, gridSheet(sheet)])),
  });
  // Dates are typed day first in both languages. Univer has `en_GB`, although its types leave it out.
  book.setNumfmtLocal(language === 'fr' ? 'fr' : ('en_GB' as INumfmtLocaleTag));
  return { univer, api, book };
}
