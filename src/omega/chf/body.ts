import { toIsoDay } from '../../base/calendar';
import type { ChfResult } from '../../replies/chf-results';
import { F } from '../../validation/guide/fields';
import { valueOf, type Request } from '../../validation/request';
import { ELEMENTS, type Element } from './elements';
import type { Caller } from './settings';

export type CallStep = ChfResult['step'];

/** The content of an XML element, by the names of its children. */
export interface Body {
  [name: string]: string | Body | Body[];
}

/** What a call sends for one checked row, under the guide's names. Empty elements are left out. */
export function bodyOf(step: CallStep, request: Request, caller: Caller): Body {
  const body: Body = {
    ...(caller.companyDn && { DNEntreprise: caller.companyDn }),
    NumeroVersion: caller.serviceVersion,
  };
  const groups = new Map<string, Body>([['', body]]);

  const groupAt = (path: string): Body => {
    const known = groups.get(path);
    if (known) return known;
    const [parentPath, name] = splitLast(path);
    const parent = groupAt(parentPath);
    const group: Body = {};
    const repeated = /^(.+)\[\d+\]$/.exec(name)?.[1];
    if (repeated === undefined) parent[name] = group;
    else parent[repeated] = [...((parent[repeated] as Body[] | undefined) ?? []), group];
    groups.set(path, group);
    return group;
  };

  for (const element of ELEMENTS) {
    const path = step === 'create' ? element.path : element.checkPath;
    const value = valueOf(request, F[element.field]);
    if (path === undefined || value === '') continue;
    const [parentPath, name] = splitLast(path);
    groupAt(parentPath)[name] = spell(element, value);
  }
  return body;
}

function spell({ field, codes }: Element, value: string): string {
  const { kind } = F[field];
  return kind === 'date' || kind === 'month' ? toIsoDay(value) : (codes?.[value] ?? value);
}

function splitLast(path: string): [string, string] {
  const dot = path.lastIndexOf('.');
  return [path.slice(0, Math.max(dot, 0)), path.slice(dot + 1)];
}
