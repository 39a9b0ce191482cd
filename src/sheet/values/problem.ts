import type { Finding } from '../../validation/finding';
import { type Details, type Message } from '../../validation/finding';

/** A cell that could not be read without a remark. An error here is never lowered, since that would be a guess. */
export interface CellProblem extends Pick<Finding, 'code' | 'severity' | 'message' | 'params' | 'fix'> {
  /** What the cell holds. */
  readonly value: string;
  /** What the file will carry, if it differs. */
  readonly written?: string;
}

/** A value as the file spells it. One that makes no sense comes back as it was typed, for the rules to refuse. */
export type Read = string | CellProblem;

export function unreadableCell<Name extends string = never>(
  code: CellProblem['code'],
  message: Message<Name>,
  value: string,
  ...[details]: Details<Name>
): CellProblem {
  return { code, severity: 'error', message: message as Message, value, ...details };
}
