import type { Session } from '../session';
import type { Sheet } from '../workbook';

/**
 * An object of the Excel API. Its members are named as on the wire, in PascalCase: getters and setters for
 * properties, functions for methods. What it does not declare does not exist.
 */
export interface ApiObject {
  readonly $type: string;
  /** What office.js needs to find the object again in a later batch. */
  readonly $identity?: Readonly<Record<string, string>>;
  /** A collection's items, and its look-up by key. */
  readonly $items?: () => ApiObject[];
  readonly $item?: (key: string) => ApiObject;
  /** The ExcelApi set of each member that is newer than 1.6. */
  readonly $since?: Readonly<Record<string, string>>;
  readonly [member: string]: unknown;
}

/** A refusal, which office.js hands to the add-in under this code. */
export class ApiError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function found<Item>(item: Item | null | undefined): Item {
  if (item === undefined || item === null) throw new ApiError('ItemNotFound', 'The requested resource does not exist.');
  return item;
}

export function checkArgument(valid: boolean, problem: string): asserts valid {
  if (!valid) throw new ApiError('InvalidArgument', problem);
}

export function checkWritable(session: Session, sheet?: Sheet): void {
  if (session.workbook.readOnly || sheet?.protected)
    throw new ApiError('AccessDenied', 'You cannot perform the requested operation.');
}

export function rangeAreas(ranges: ApiObject[]): ApiObject {
  return { $type: 'RangeAreas', Areas: { $type: 'RangeCollection', $items: () => ranges } };
}
