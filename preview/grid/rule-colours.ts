import { INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/preset-sheets-core';
import { InterceptorEffectEnum, type Univer } from '@univerjs/presets';
import { ruleTest } from '../host/colours';
import type { Workbook } from '../host/workbook';
import { styleOf } from './convert';

/**
 * Shows the workbook's conditional formats, computing their formulas for the cells on screen as they are painted.
 * Univer's own conditional formats compute every cell ahead, which freezes the page at ten thousand rows.
 */
export function showRuleColours(univer: Univer, workbook: Workbook): void {
  univer
    .__getInjector()
    .get(SheetInterceptorService)
    .intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      effect: InterceptorEffectEnum.Style,
      priority: 10,
      handler: (cell, { workbook: book, subUnitId, row, col }, next) => {
        const sheet = workbook.sheets.find(({ id }) => id === subUnitId);
        const rule = sheet?.rules.find((each) => ruleTest(sheet, each)(row + 1, col + 1));
        if (rule === undefined) return next(cell);
        // What is typed in an empty cell would keep the rule's font for good.
        const style = styleOf((cell?.v ?? '') === '' ? { fill: rule.fill } : rule);
        return next({ ...cell, s: { ...book.getStyles().getStyleByCell(cell), ...style } });
      },
    });
}
