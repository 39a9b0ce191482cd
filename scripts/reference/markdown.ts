export const GENERATED =
  'This page is generated from the tables in `src/validation`: change those, then run `npm run docs`.';

export function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}

export function page(...blocks: string[]): string {
  return blocks.join('\n\n') + '\n';
}
