/** 1 gives `A`, 27 gives `AA`. */
export function columnLetters(column: number): string {
  const before = Math.floor((column - 1) / 26);
  return (before > 0 ? columnLetters(before) : '') + String.fromCharCode(65 + ((column - 1) % 26));
}

/** `A` gives 1, `AA` gives 27. */
export function columnNumber(letters: string): number {
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return column;
}

/** The address of a finding's cell, such as `E3`, if it has one. */
export function cellAddress({ row, column }: { readonly row?: number; readonly column?: number }): string | undefined {
  return row === undefined || column === undefined ? undefined : `${columnLetters(column)}${row}`;
}
