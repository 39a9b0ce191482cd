import type { Area } from '../../../src/sheet/grid';
import { overlaps } from '../cells';
import { compileFormula } from '../formula';
import { mapReferences, offsetBy } from '../references';
import type { Session } from '../session';
import type { Rule, Sheet } from '../workbook';
import { fillAndFont } from './look';
import { ApiError, checkWritable, found, rangeAreas, type ApiObject } from './object';

/** The rules that touch an area. As in Excel, a rule's id is only its rank, and moves with every add or delete. */
export function conditionalFormats(
  session: Session,
  sheet: Sheet,
  area: Area,
  toRange: (area: Area) => ApiObject,
): ApiObject {
  const touching = (): Rule[] => sheet.rules.filter((rule) => overlaps(rule.area, area));
  const change = (apply: () => void): void => {
    checkWritable(session, sheet);
    apply();
    session.tell({ by: 'addIn', kind: 'rules', sheetId: sheet.id });
  };

  function custom(rule: Rule): ApiObject {
    const rows = area.top - rule.area.top;
    const columns = area.left - rule.area.left;
    return {
      $type: 'CustomConditionalFormat',
      Format: { $type: 'ConditionalRangeFormat', ...fillAndFont((look) => change(() => Object.assign(rule, look))) },
      Rule: {
        $type: 'ConditionalFormatRule',
        // Relative references are given, and taken, as seen from the range through which the rule was fetched.
        get Formula() {
          return mapReferences(rule.formula ?? '', (reference) => offsetBy(reference, rows, columns));
        },
        set Formula(formula: string) {
          compileFormula(formula);
          change(() => (rule.formula = mapReferences(formula, (reference) => offsetBy(reference, -rows, -columns))));
        },
      },
    };
  }

  function conditionalFormat(rule: Rule): ApiObject {
    const type = (): string => found(rule.unreadable ? null : rule.type);
    return {
      $type: 'ConditionalFormat',
      $identity: { Id: String(touching().indexOf(rule)) },
      get Type() {
        return type();
      },
      get CustomOrNullObject() {
        return type() === 'Custom' ? custom(rule) : null;
      },
      get Custom() {
        if (type() !== 'Custom') throw new ApiError('InvalidOperation', 'The rule is of another type.');
        return custom(rule);
      },
      $since: { GetRanges: '1.9' },
      GetRanges: () => rangeAreas([found(rule.unreadable ? null : rule.area)].map(toRange)),
      Delete: () => change(() => sheet.rules.splice(sheet.rules.indexOf(found(rule.undeletable ? null : rule)), 1)),
    };
  }

  const at = (index: number | string): ApiObject => conditionalFormat(found(touching()[Number(index)]));
  return {
    $type: 'ConditionalFormats',
    $items: () => touching().map(conditionalFormat),
    $item: at,
    GetItemAt: at,
    GetCount: () => touching().length,
    Add(type: string) {
      const rule = { type, area };
      change(() => sheet.rules.unshift(rule));
      return conditionalFormat(rule);
    },
  };
}
