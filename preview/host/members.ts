import { ApiError, type ApiObject } from './api/object';
import type { Session } from './session';

/** Null is the API's null object. */
export type Target = ApiObject | null;

export function notImplemented(what: string): ApiError {
  return new ApiError('NotImplemented', `The stand-in host does not have ${what}.`);
}

/** Uses the members of API objects, refusing those that do not exist or are above the API level claimed. */
export class Members {
  constructor(private readonly session: Session) {}

  get(target: Target, name: string): unknown {
    const value = this.check(target, name)[name];
    if (value === undefined) throw notImplemented(`a readable ${target?.$type}.${name}`);
    return this.reported(target, name, value);
  }

  set(target: Target, name: string, value: unknown): void {
    const object = this.check(target, name);
    const holder = Object.hasOwn(object, name) ? object : (Object.getPrototypeOf(object) as object);
    if (!Object.getOwnPropertyDescriptor(holder, name)?.set) throw notImplemented(`a writable ${object.$type}.${name}`);
    const heard = this.session.conditions.mishear?.(`${object.$type}.${name}`, [value]) ?? [value];
    if (heard !== 'ignore') Reflect.set(object, name, heard[0]);
  }

  call(target: Target, name: string, args: readonly unknown[]): unknown {
    const method = this.check(target, name)[name];
    if (typeof method !== 'function') throw notImplemented(`a method ${target?.$type}.${name}`);
    const heard = this.session.conditions.mishear?.(`${target?.$type}.${name}`, args) ?? args;
    return heard === 'ignore' ? null : this.reported(target, name, Reflect.apply(method, target, heard) ?? null);
  }

  /** `paths` are camelCase, with `/` between levels. The result's keys are PascalCase. */
  load(target: Target, paths: readonly string[]): object | null {
    if (target === null) return null;
    if (paths.length === 0) throw notImplemented('load() without property names');
    if (target.$items) {
      const ofItems = paths.map((path) => path.replace(/^items\//, ''));
      return { _Items: target.$items().map((item) => this.load(item, ofItems)) };
    }
    const result: Record<string, unknown> = { ...target.$identity };
    for (const head of new Set(paths.map((path) => path.split('/')[0] ?? ''))) {
      const name = head.charAt(0).toUpperCase() + head.slice(1);
      const below = paths.filter((path) => path.startsWith(`${head}/`)).map((path) => path.slice(head.length + 1));
      const value = this.get(target, name);
      result[name] = below.length === 0 ? value : this.load(value as Target, below);
    }
    return result;
  }

  private reported(target: Target, name: string, value: unknown): unknown {
    const { misreport } = this.session.conditions;
    return misreport ? misreport(`${target?.$type}.${name}`, value) : value;
  }

  private check(target: Target, name: string): ApiObject {
    if (target === null) throw new ApiError('InvalidObjectPath', `${name} was used on a null object.`);
    const member = `${target.$type}.${name}`;
    if (!/^_?[A-Z]/.test(name) || !(name in target)) throw notImplemented(member);
    const since = target.$since?.[name];
    if (since !== undefined && !this.session.supports(since))
      throw new ApiError('ApiNotFound', `${member} needs ExcelApi ${since}.`);
    const code = this.session.conditions.beforeCall?.(member);
    if (code) throw new ApiError(code, `${member} was made to fail.`);
    return target;
  }
}
