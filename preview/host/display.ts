import { dateOf } from './dates';
import type { Conventions } from './entry';
import type { FullCell } from './workbook';

/** What a cell shows. It knows General, dates, percentages and padded zeros, and takes other formats for General. */
export function displayed({ value, format = 'General' }: FullCell, { french, date1904 }: Conventions): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return (french ? ['FAUX', 'VRAI'] : ['FALSE', 'TRUE'])[Number(value)] ?? '';
  if (/^[dmy/ .-]+$/i.test(format))
    return dateText(dateOf(value, date1904), french && format === 'm/d/yyyy' ? 'dd/mm/yyyy' : format);
  if (/^0+$/.test(format)) return String(Math.round(value)).padStart(format.length, '0');
  if (format === '0%') return `${Math.round(value * 100)}%`;
  const general =
    Math.abs(value) >= 1e11 ? value.toExponential(5).toUpperCase() : String(Number(value.toPrecision(11)));
  return french ? general.replace('.', ',') : general;
}

function dateText(date: Date, format: string): string {
  return format.toLowerCase().replace(/y+|m+|d+/g, (code) => {
    if (code.startsWith('y')) return String(date.getUTCFullYear()).slice(code.length > 2 ? 0 : 2);
    return String(code.startsWith('m') ? date.getUTCMonth() + 1 : date.getUTCDate()).padStart(
      Math.min(2, code.length),
      '0',
    );
  });
}
