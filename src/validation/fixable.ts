import type { Finding } from './finding';

export type Fixable = Finding & Required<Pick<Finding, 'row' | 'column' | 'fix'>>;

export function isFixable(finding: Finding): finding is Fixable {
  return finding.fix !== undefined && finding.row !== undefined && finding.column !== undefined;
}

/**
 * For a finding, all those that "fix all like this" would take: the same mistake in the same column.
 * A PCE stands alone, since each corrected one must be looked at: a wrong one names another customer's meter.
 */
export function alikeFixes(findings: readonly Finding[]): (finding: Fixable) => readonly Fixable[] {
  const kinds = new Map<string, Map<number, Fixable[]>>();
  for (const finding of findings) {
    if (!isFixable(finding) || finding.name === 'pce') continue;
    const byColumn = kinds.get(finding.message.id) ?? new Map<number, Fixable[]>();
    kinds.set(finding.message.id, byColumn);
    if (!byColumn.get(finding.column)?.push(finding)) byColumn.set(finding.column, [finding]);
  }
  return (finding) =>
    (finding.name === 'pce' ? undefined : kinds.get(finding.message.id)?.get(finding.column)) ?? [finding];
}
