const MEGABYTE = 1024 * 1024;

/** What we take on. Input past a limit is refused with a message; findings past theirs are counted, not listed. */
export const LIMITS = {
  /** Rows from a sheet's first filled row to its last: 200,000 requests, with room for titles and blank rows. */
  rows: 210_000,
  columns: 256,
  /** Rows times their width up to the last filled cell. */
  cells: 20_000_000,
  cellLength: 32_767,
  fileBytes: 100 * MEGABYTE,
  /** Of one workbook, whose XML is read as a stream. A zipped CSV is held to `fileBytes`. */
  unpackedBytes: 1024 * MEGABYTE,
  archiveEntries: 2_000,
  findingsPerSeverity: 200_000,
} as const;
