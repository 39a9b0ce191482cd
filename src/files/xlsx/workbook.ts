import { LIMITS } from '../../base/limits';
import type { Archive, ArchiveEntry } from '../zip';
import { Parts } from './parts';
import { WorkbookSheet } from './sheet';
import { decodeEscapes, readSharedStrings } from './strings';
import { readCellStyles } from './styles';
import { damaged, decodeEntities, isTrue, readXml, type Attributes } from './xml';

/** The worksheets of an .xlsx workbook, in the order of their tabs. There is at least one. */
export async function openWorkbook(archive: Archive): Promise<WorkbookSheet[]> {
  const parts = new Parts(archive);
  const main = (await parts.relationsOf('')).find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const { tabs, ...properties } = await readWorkbookPart(parts.get(main));
  const relations = await parts.relationsOf(main);
  const [strings, styles] = ['sharedStrings', 'styles'].map((kind) => relations.find((other) => other.kind === kind));
  const tables = {
    ...properties,
    // Some writers point to shared strings that they never wrote. A cell that needs one is refused later.
    ...(strings && parts.has(strings.path)
      ? await readSharedStrings(parts.get(strings.path))
      : { strings: [], runs: new Map() }),
    styles: styles ? await readCellStyles(parts.get(styles.path)) : [],
  };
  const sheets = tabs.flatMap((tab) => {
    const id = Object.entries(tab).find(([attribute]) => attribute.endsWith(':id'))?.[1];
    if (id === '') return [];
    const relation = relations.find((other) => other.id === id);
    if (relation === undefined) throw damaged({ name: main });
    if (relation.kind !== 'worksheet') return [];
    const name = decodeEscapes(decodeEntities(tab.name ?? ''));
    return [new WorkbookSheet(name, tab.state === 'veryHidden', relation.path, parts, tables)];
  });
  if (sheets.length === 0) throw damaged({ name: main });
  return sheets;
}

async function readWorkbookPart(
  part: ArchiveEntry,
): Promise<{ tabs: Attributes[]; date1904: boolean; needsCalculation: boolean }> {
  const workbook = { tabs: [] as Attributes[], date1904: false, needsCalculation: false };
  await readXml(part, {
    open(name, attributes) {
      // An extension list may hold a second `workbookPr`, which says nothing of dates.
      if (name === 'workbookPr') workbook.date1904 ||= isTrue(attributes().date1904);
      if (name === 'calcPr') workbook.needsCalculation = isTrue(attributes().fullCalcOnLoad);
      if (name === 'sheet' && workbook.tabs.push(attributes()) > LIMITS.archiveEntries) throw damaged(part);
    },
  });
  return workbook;
}
