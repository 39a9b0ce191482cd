import { ApiError } from './api/object';
import { namedObject, workbookObject } from './api/root';
import { Members, notImplemented, type Target } from './members';
import type { Session } from './session';

/** The body that office.js sends at each `sync()`: ways to reach objects, then what to do with them. */
interface Request {
  readonly ObjectPaths: Readonly<Record<number, ObjectPath>>;
  readonly Actions: readonly Action[];
}

interface Call {
  readonly Name: string;
  readonly ArgumentInfo?: { readonly Arguments: unknown[]; readonly ReferencedObjectPathIds?: number[] };
}

interface ObjectPath extends Call {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId: number;
}

interface Action extends Call {
  readonly Id: number;
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: { readonly Select?: string[] };
}

const PATH = { workbook: 1, named: 2, method: 3, property: 4, item: 5, nullObject: 7 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

/** Runs a batch and gives the body of its response. As in Excel, what ran before a failure is not rolled back. */
export function runRequest(session: Session, body: string): string {
  const { ObjectPaths, Actions } = JSON.parse(body) as Request;
  const members = new Members(session);
  // A path such as `Add` has an effect, so each is followed once.
  const reached = new Map<number, Target>();

  function reach(id: number): Target {
    if (!reached.has(id)) reached.set(id, follow(ObjectPaths[id]));
    return reached.get(id) ?? null;
  }

  function argumentsOf({ ArgumentInfo: info }: Call): unknown[] {
    return (info?.Arguments ?? []).map((value, index) => {
      const id = info?.ReferencedObjectPathIds?.[index];
      return id ? reach(id) : value;
    });
  }

  function follow(path: ObjectPath | undefined): Target {
    switch (path?.ObjectPathType) {
      case PATH.workbook:
        return workbookObject(session);
      case PATH.nullObject:
        return null;
      case PATH.method:
        return members.call(reach(path.ParentObjectPathId), path.Name, argumentsOf(path)) as Target;
      case PATH.property:
        return members.get(reach(path.ParentObjectPathId), path.Name) as Target;
    }
    const object =
      path?.ObjectPathType === PATH.item
        ? reach(path.ParentObjectPathId)?.$item?.(String(argumentsOf(path)[0]))
        : namedObject(session, path?.Name ?? '');
    if (object === undefined) throw notImplemented(`the object path ${JSON.stringify(path)}`);
    return object;
  }

  function perform(action: Action): unknown {
    // A Trace action needs a result too: without one, event handlers never attach.
    if (action.ActionType === ACTION.trace) return null;
    const target = reach(action.ObjectPathId);
    switch (action.ActionType) {
      case ACTION.instantiate:
        return target && { ...target.$identity };
      case ACTION.load:
        return members.load(target, action.QueryInfo?.Select ?? []);
      case ACTION.call:
        return action.Name === '_KeepReference' ? null : members.call(target, action.Name, argumentsOf(action));
      case ACTION.set:
        members.set(target, action.Name, argumentsOf(action)[0]);
        return null;
      default:
        throw notImplemented(`actions of type ${action.ActionType}`);
    }
  }

  const Results: { ActionId: number; Value: unknown }[] = [];
  const TraceIds: number[] = [];
  for (const [ActionIndex, action] of Actions.entries()) {
    try {
      Results.push({ ActionId: action.Id, Value: perform(action) });
      if (action.ActionType === ACTION.trace) TraceIds.push(action.Id);
    } catch (error) {
      // A formula that does not parse is a SyntaxError. Anything else is a fault of the stand-in itself.
      if (!(error instanceof ApiError || error instanceof SyntaxError)) throw error;
      const Code = error instanceof ApiError ? error.code : 'InvalidArgument';
      const failure = { Code, Message: error.message, HttpStatusCode: 400, ActionIndex };
      return JSON.stringify({ Error: failure, ProcessedResults: { Results }, TraceIds });
    }
  }
  return JSON.stringify({ Results, TraceIds });
}
