import { LIMITS } from '../../base/limits';
import { fileError } from '../errors';
import { inMegabytes } from '../size';
import type { ArchiveEntry } from '../zip';
import { isOn, readXml, type Attributes } from './xml';

/** Excel writes the characters that XML cannot hold as `_x000D_`. */
export function decodeEscapes(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Which kinds of runs a rich text has. A run with a font of its own is struck or clear whatever the cell's font. */
export type Runs = Partial<Record<'struck' | 'clear' | 'asCell', true>>;

/** Gathers the text of one string or value after another: all its runs, and none of its phonetic hints. */
export class TextCollector {
  private content = '';
  private collecting = false;
  private phonetic = false;
  private total = 0;
  private run: keyof Runs | undefined;
  /** Those of the text being gathered, if it is rich text. */
  runs: Runs | undefined;

  open(name: string, attributes: () => Attributes): void {
    if (name === 'r') this.run = 'asCell';
    if (name === 'rPr') this.run = 'clear';
    if (name === 'strike' && isOn(attributes())) this.run = 'struck';
    if (name === 'rPh') this.phonetic = true;
    this.collecting = name === 'v' || (name === 't' && !this.phonetic);
  }

  close(name: string): void {
    if (name === 'r') this.run = undefined;
    if (name === 'rPh') this.phonetic = false;
    this.collecting = false;
  }

  text(text: string): void {
    if (!this.collecting) return;
    if (this.run !== undefined && text.trim() !== '') (this.runs ??= {})[this.run] = true;
    // One character past the limit is enough for the cell to be refused by its address.
    if (this.content.length <= LIMITS.cellLength * '_x0000_'.length) this.content += text;
    if ((this.total += text.length) > LIMITS.fileBytes) {
      throw fileError('ARCHIVE_TOO_LARGE', { megabytes: inMegabytes(LIMITS.fileBytes) });
    }
  }

  take(): string {
    const content = this.content;
    this.content = '';
    this.runs = undefined;
    return content;
  }
}

/** A cell's text. It is copied, since a slice of the XML would keep all of the XML in memory. */
export function xmlText(xml: string): string {
  const text = decodeEscapes(xml);
  return text.length < 13 ? text : (JSON.parse(JSON.stringify(text)) as string);
}

export interface SharedStrings {
  readonly strings: readonly string[];
  /** By index, for those that are rich text. */
  readonly runs: ReadonlyMap<number, Runs>;
}

export async function readSharedStrings(part: ArchiveEntry): Promise<SharedStrings> {
  const runs = new Map<number, Runs>();
  const strings: string[] = [];
  const collector = new TextCollector();
  await readXml(part, {
    open: (name, attributes) => collector.open(name, attributes),
    text: (text) => collector.text(text),
    close(name) {
      collector.close(name);
      if (name !== 'si') return;
      if (collector.runs) runs.set(strings.length, collector.runs);
      if (strings.push(xmlText(collector.take())) > LIMITS.cells) {
        throw fileError('TOO_MANY_CELLS', { limit: LIMITS.cells });
      }
    },
  });
  return { strings, runs };
}
