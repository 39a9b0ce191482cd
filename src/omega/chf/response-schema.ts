/** The answers of sections 3.2.2.1 and 3.3.2.1 of the web-service guide, from elements whose names are folded. */
import * as z from 'zod/mini';
import { parisStamp, toIsoDay } from '../../base/calendar';
import { fold } from '../../sheet/values/text';

const text = z.string();
const instant = z.iso.datetime({ offset: true });

/** An `xs:date`'s time zone must not move the day. An instant is on the day that Paris has: its midnight is 23:00Z. */
const day = z.pipe(
  z.pipe(
    text,
    z.transform((date) => (instant.safeParse(date).success ? toIsoDay(parisStamp(new Date(date))) : date.slice(0, 10))),
  ),
  z.iso.date(),
);

const isGroup = (node: unknown): node is Record<string, unknown> =>
  typeof node === 'object' && node !== null && !Array.isArray(node);

/** An element's children, under the guide's spelling. */
function group<Shape extends z.core.$ZodShape>(shape: Shape): z.ZodMiniType<z.output<z.ZodMiniObject<Shape>>> {
  const respell = (node: unknown): unknown =>
    isGroup(node) ? Object.fromEntries(Object.keys(shape).map((name) => [name, node[fold(name)]])) : node;
  return z.pipe(z.transform(respell), z.object(shape));
}

const isEmpty = (node: unknown): boolean => node === undefined || node === null || node === '';

function maybe<Value>(schema: z.ZodMiniType<Value>): z.ZodMiniType<Value | undefined> {
  return z.optional(
    z.pipe(
      z.transform((node): unknown => (isEmpty(node) ? undefined : node)),
      z.optional(schema),
    ),
  );
}

/**
 * One occurrence of a repeated element comes bare, and .NET puts them all in one more element.
 * `onlyChild` is what an occurrence may hold alone, and so is not taken for that.
 */
function many<Value>(schema: z.ZodMiniType<Value>, onlyChild = ''): z.ZodMiniType<Value[] | undefined> {
  const items = (nodes: unknown): unknown[] => {
    const [name, ...others] = isGroup(nodes) ? Object.keys(nodes) : [];
    const wraps = isGroup(nodes) && name !== undefined && others.length === 0 && name !== fold(onlyChild);
    return [wraps ? nodes[name] : nodes].flat();
  };
  return maybe(
    z.pipe(
      z.transform((nodes): unknown => items(nodes).filter((node) => !isEmpty(node))),
      z.array(schema),
    ),
  );
}

/** For the details of a creation: an odd one must not cost us the request's number. */
function lenient<Value>(schema: z.ZodMiniType<Value | undefined>): z.ZodMiniType<Value | undefined> {
  return z.catch(schema, undefined);
}

/** Repeated, or in one `xs:list`. */
const codes = z.pipe(
  many(text),
  z.transform((lists) => lists?.flatMap((list) => list.split(/\s+/))),
);

const slot = group({
  Date: day,
  Plage: maybe(text),
  PlageHoraire: maybe(text),
  HeureMin: maybe(text),
  HeureMax: maybe(text),
  RetourSynchroIntervention: maybe(text),
});

const visit = group({ DatePlage: many(slot, 'Date') });

export const answerSchema = group({
  TypeRetourDialogue: z.pipe(text, z.enum(['P', 'A', 'T'])),
  Retour: maybe(group({ CodeRetour: maybe(text), MessageRetour: many(text) })),
  RetourRecupererDonneesObjet: maybe(
    group({
      ListePrestationsAutorisees: lenient(codes),
      DateDemandeeMHS: maybe(day),
      DateProgrammeeMHS: maybe(day),
      IndexMHS: lenient(many(text)),
      // Its name in section 3.2.2.2.
      ReleveIndexMHS: lenient(many(text)),
    }),
  ),
  ReponseCreerDemandeObjet: maybe(
    group({
      NumeroDemande: maybe(text),
      ListeDatePlage: lenient(many(slot, 'Date')),
      DateProgrammee: lenient(maybe(slot)),
      DateDemandee: lenient(maybe(day)),
      RetourSynchroInterventions: lenient(many(visit, 'DatePlage')),
    }),
  ),
});

export type ServiceResponse = z.output<typeof answerSchema>;
export type AppointmentSlot = z.output<typeof slot>;
