/** The library's public surface: see docs/library.md. Nothing else can be imported from the package. */
export { DmasError } from './base/error';
export { readReply } from './library/reply';
export type { NamedFile, ReplyOptions, ReplyResult } from './library/reply-types';
export { exportRows, validateRows } from './library/rows';
export type {
  CellValue,
  ExportedFile,
  ExportOptions,
  ExportResult,
  LeftOutRow,
  ValidateOptions,
  ValidationFinding,
  ValidationResult,
} from './library/types';
