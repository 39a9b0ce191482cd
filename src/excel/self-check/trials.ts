/** Each trial goes through the code that relies on its assumption, where it can. */
import { batch, batchWithoutEvents, send, sharedBatch } from '../host/batch';
import { onSheet, queueUsedArea } from '../host/ranges';
import { supports } from '../host/start';
import { askDateSystem, dateSerial, shownDateSystem } from '../read/date-system';
import { readTables } from '../read/sheet-structure';
import { listRules, updateRules } from '../result-columns/colour-rules';
import { cellRules, CHECK_RULES, onlyInColumn, sampleFormulas } from '../result-columns/formats';
import { fromXmlText, rootElement, toXmlText } from '../storage/xml-text';
import { hasHiddenColumn } from '../write/template';
import { queueWrites, TEXT_FORMAT } from '../write/write-cells';
import type { Assumption } from './assumptions';
import type { Scratch } from './scratch-sheet';

/** Resolves to whether the assumption holds; to undefined if this Excel gives no way to tell. */
type Trial = (scratch: Scratch) => Promise<boolean | undefined>;

const NAMESPACE = 'urn:dmas-excel:self-check';
const same = (found: unknown, expected: unknown): boolean => JSON.stringify(found) === JSON.stringify(expected);
const down = <Item>(...items: Item[]): Item[][] => items.map((item) => [item]);

export const TRIALS: Readonly<Record<Assumption, Trial>> = {
  async usedArea(scratch) {
    await scratch.change((range) => {
      range(1, 1).values = [['a']];
      range(3, 3).numberFormat = [[TEXT_FORMAT]];
    });
    return same(await onSheet(scratch.sheetId, scratch.job, queueUsedArea), scratch.area(1, 1));
  },

  async text(scratch) {
    const texts = ['0123', '=1+1', '+33 6 39 98 00 01', '1/2'];
    const writes = texts.map((value, index) => ({
      row: scratch.row(index + 1),
      column: 1,
      value,
      enterAs: TEXT_FORMAT,
    }));
    await scratch.change((_, sheet) => queueWrites(sheet, writes, false));
    return same(await scratch.column('values', texts.length), texts);
  },

  async untouched(scratch) {
    await scratch.change((range) => Object.assign(range(2, 1), { numberFormat: [['0%']], values: [[7]] }));
    const writes = [1, 3].map((row) => ({ row: scratch.row(row), column: 1, value: 'a', enterAs: TEXT_FORMAT }));
    await scratch.change((_, sheet) => queueWrites(sheet, writes, false));
    const [values, formats] = await Promise.all([scratch.column('values', 3), scratch.column('numberFormat', 3)]);
    return same([values, formats[1]], [['a', 7, 'a'], '0%']);
  },

  async dates(scratch) {
    const date1904 = await askDateSystem({ rows: [] }, scratch.job);
    const cell = { value: dateSerial('20270215', date1904), format: 'dd/mm/yyyy' };
    await scratch.change((range) =>
      Object.assign(range(1, 1), { numberFormat: [[cell.format]], values: [[cell.value]] }),
    );
    const [[text], [format], shown] = await Promise.all([
      scratch.column('text', 1),
      scratch.column('numberFormat', 1),
      shownDateSystem(scratch.sheetId, { rows: [[cell]], firstRow: scratch.row(1) }, scratch.job),
    ]);
    const day = String(text)
      .match(/\d+/g)
      ?.map(Number)
      .sort((a, b) => a - b);
    return same(day, [2, 15, 2027]) && /yy/i.test(String(format)) && shown === date1904;
  },

  async errors(scratch) {
    await scratch.change((range) => (range(1, 1, 2).values = down('=1/0', "'#N/A")));
    const { cell } = await scratch.read();
    return typeof cell(1, 1) === 'object' && typeof cell(2, 1) === 'string';
  },

  async struck(scratch) {
    await scratch.change((range) => {
      range(1, 1, 2, 2).values = [
        ['a', 'b'],
        ['c', 'd'],
      ];
      range(2, 2).format.font.strikethrough = true;
    });
    return same((await scratch.read()).grid.struck, [{ row: scratch.row(2), column: 2 }]);
  },

  async merges(scratch) {
    if (!supports('1.13')) return false;
    await scratch.change((range) => {
      range(1, 1, 3).values = down('a', '', 'b');
      range(1, 1, 2).merge();
    });
    return same((await scratch.read()).grid.merges, [scratch.area(1, 1, 2)]);
  },

  async colours(scratch) {
    const { sheetId, job } = scratch;
    const wanted = cellRules({ check: 2 }, { check: [1] });
    const update = async (groups: typeof wanted): Promise<string[] | undefined> => {
      const done = await updateRules(
        sheetId,
        (await listRules(sheetId, job)) ?? [],
        { samples: sampleFormulas(CHECK_RULES), wanted: groups },
        job,
      );
      return done ? (await listRules(sheetId, job))?.map(({ formula }) => formula ?? '') : undefined;
    };
    // No API shows the colour that a rule gives, so its formula is also computed in a cell.
    const computed = CHECK_RULES.map(({ condition }) =>
      onlyInColumn(`$A${scratch.row(3)}`, condition(`$B${scratch.row(1)}`, 1)),
    );
    await scratch.change((range) => {
      range(1, 2).values = [['✖ A: CODE_A']];
      range(1, 1, 2).values = down(...computed);
    });
    // A second update must find them right, and add nothing.
    const counts = [(await update(wanted))?.length, (await update(wanted))?.length, (await update([]))?.length];
    return same(
      [counts, await scratch.column('values', 2)],
      [
        [2, 2, 0],
        [false, true],
      ],
    );
  },

  async parts({ job }) {
    const text = 'é <&> ✖\n';
    const id = await batch(job, ({ workbook }) => {
      const part = workbook.customXmlParts.add(`<check xmlns="${NAMESPACE}">${toXmlText(text)}</check>`).load('id');
      return () => part.id;
    });
    try {
      return await sharedBatch(job, ({ workbook: { customXmlParts } }) => {
        const all = customXmlParts.load('items/id,items/namespaceUri');
        const xml = customXmlParts.getItem(id).getXml();
        const ours = customXmlParts.getByNamespace(NAMESPACE).load('items/id');
        return () => {
          const root = rootElement(xml.value);
          const isListed = all.items.some((part) => part.id === id && part.namespaceUri === NAMESPACE);
          return (
            isListed && ours.items.some((part) => part.id === id) && root !== undefined && fromXmlText(root) === text
          );
        };
      });
    } finally {
      await send({ timeoutMs: job.timeoutMs }, ({ workbook }) => workbook.customXmlParts.getItem(id).delete());
    }
  },

  async edits(scratch) {
    const heard = await listenTo(scratch, 'onChanged');
    await scratch.change((range) => (range(1, 1).values = [['a']]));
    return (await heard(`A${scratch.row(1)}`)) !== undefined;
  },

  async quiet(scratch) {
    const heard = await listenTo(scratch, 'onChanged');
    await scratch.change((range) => (range(1, 1).values = [['a']]), batchWithoutEvents);
    // Events come in order: once this one has, the first write's would have.
    await scratch.change((range) => (range(2, 1).values = [['b']]));
    const addresses = await heard(`A${scratch.row(2)}`);
    return addresses && !addresses.includes(`A${scratch.row(1)}`);
  },

  async sorts(scratch) {
    if (!supports('1.10')) return undefined;
    const heard = await listenTo(scratch, 'onRowSorted');
    await scratch.change((range) => {
      range(1, 1, 2).values = down('b', 'a');
      range(1, 1, 2).sort.apply([{ key: 0 }]);
    });
    return (await heard()) !== undefined;
  },

  async tables(scratch) {
    const { sheetId, job } = scratch;
    await scratch.change((range, sheet) => {
      range(1, 1, 2).values = down('a', 'b');
      sheet.tables.add(range(1, 1, 2), true);
    });
    await scratch.change((range) => (range(1, 2, 2).values = down('c', 'd')));
    const [table] = await readTables(sheetId, job);
    // If the table did not grow over our column, there is no column to remove from it.
    if (table?.area.right !== 2) return table !== undefined;
    await scratch.change((_, sheet) => sheet.tables.getItem(table.id).columns.getItemAt(1).delete());
    const [[after], left] = await Promise.all([readTables(sheetId, job), scratch.column('values', 2, 2)]);
    return same([after?.area, left], [scratch.area(1, 1, 2), ['', '']]);
  },

  async filter(scratch) {
    await scratch.change((range, sheet) => {
      range(1, 1, 4).values = down('title', 'in', 'out', 'in');
      sheet.autoFilter.apply(range(1, 1, 4, 2), 0, { filterOn: 'Values', values: ['in'] });
    });
    const writes = [2, 3, 4].map((row) => ({ row: scratch.row(row), column: 2, value: row }));
    await scratch.change((_, sheet) => queueWrites(sheet, writes, true));
    const { grid, cell } = await scratch.read();
    return same([grid.hiddenRows, [2, 3, 4].map((row) => cell(row, 2))], [[scratch.row(3)], [2, 3, 4]]);
  },

  async columns(scratch) {
    await scratch.change((range) => {
      Object.assign(range(1, 4).getEntireColumn(), { numberFormat: [[TEXT_FORMAT]], columnHidden: true });
      range(1, 4).values = [['0123']];
    });
    const [isHidden, values] = await Promise.all([
      hasHiddenColumn(scratch.sheetId, [4], scratch.job),
      scratch.column('values', 1, 4),
    ]);
    return isHidden && same(values, ['0123']);
  },
};

/** How long an event may take to come, as a share of the time that a call may take. */
const EVENT_PATIENCE = 0.4;

/**
 * Listens to the scratch sheet, and gives the function that waits for an event, at some address if one is given. That
 * resolves to the addresses heard so far, or to undefined if the event never comes.
 * The handler is left in place, idle: removing it could switch the event off for the pane too.
 */
async function listenTo(
  { sheetId, job }: Scratch,
  event: 'onChanged' | 'onRowSorted',
): Promise<(address?: string) => Promise<string[] | undefined>> {
  const heard: string[] = [];
  let onHeard = (): void => {};
  const handler = ({ worksheetId, address }: { worksheetId: string; address: string }): Promise<void> => {
    if (worksheetId === sheetId) heard.push(address.replace(/^.*!|\$/g, ''));
    return Promise.resolve(onHeard());
  };
  await send(job, ({ workbook }) => workbook.worksheets[event].add(handler));
  return (address) =>
    new Promise((resolve) => {
      const timer = setTimeout(resolve, (job.timeoutMs ?? 0) * EVENT_PATIENCE, undefined);
      onHeard = () => {
        if (!heard.some((other) => other === (address ?? other))) return;
        clearTimeout(timer);
        resolve(heard);
      };
      onHeard();
    });
}
