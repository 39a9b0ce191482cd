/** The answers of sections 3.2.2.1 and 3.3.2.1 of the web-service guide, as the soap package hands them over. */
import * as z from 'zod/mini';

/** An element that has attributes comes as an object, with its text under `$value`. */
const text = z.pipe(
  z.transform((node) => (typeof node === 'object' && node !== null && '$value' in node ? node.$value : node)),
  z.string(),
);

/** An `xs:date` may carry a time zone, which must not move the day. */
const day = z.pipe(
  z.pipe(
    text,
    z.transform((date) => date.slice(0, 10)),
  ),
  z.iso.date(),
);

const isEmpty = (node: unknown): boolean => node === undefined || node === null || node === '';

function maybe<Value>(schema: z.ZodMiniType<Value>): z.ZodMiniType<Value | undefined> {
  return z.optional(
    z.pipe(
      z.transform((node): unknown => (isEmpty(node) ? undefined : node)),
      z.optional(schema),
    ),
  );
}

/** One occurrence of a repeated element comes bare. */
function many<Value>(schema: z.ZodMiniType<Value>): z.ZodMiniType<Value[] | undefined> {
  return maybe(
    z.pipe(
      z.transform((nodes): unknown => [nodes].flat().filter((node) => !isEmpty(node))),
      z.array(schema),
    ),
  );
}

/** For the details of a creation: an odd one must not cost us the request's number. */
function lenient<Value>(schema: z.ZodMiniType<Value | undefined>): z.ZodMiniType<Value | undefined> {
  return z.catch(schema, undefined);
}

const slot = z.object({
  Date: day,
  Plage: maybe(text),
  PlageHoraire: maybe(text),
  HeureMin: maybe(text),
  HeureMax: maybe(text),
  RetourSynchroIntervention: maybe(text),
});

export const answerSchema = z.object({
  TypeRetourDialogue: z.pipe(text, z.enum(['P', 'A', 'T'])),
  Retour: maybe(z.object({ CodeRetour: maybe(text), MessageRetour: many(text) })),
  RetourRecupererDonneesObjet: maybe(
    z.object({
      ListePrestationsAutorisees: lenient(many(text)),
      DateDemandeeMHS: maybe(day),
      DateProgrammeeMHS: maybe(day),
      IndexMHS: lenient(many(text)),
      // Its name in section 3.2.2.2.
      ReleveIndexMHS: lenient(many(text)),
    }),
  ),
  ReponseCreerDemandeObjet: maybe(
    z.object({
      NumeroDemande: maybe(text),
      ListeDatePlage: lenient(many(slot)),
      DateProgrammee: lenient(maybe(slot)),
      DateDemandee: lenient(maybe(day)),
      RetourSynchroInterventions: lenient(many(z.object({ DatePlage: many(slot) }))),
    }),
  ),
});

export const faultSchema = z.object({
  root: z.object({ Envelope: z.object({ Body: z.object({ Fault: z.object({ faultstring: maybe(text) }) }) }) }),
});

export type ServiceResponse = z.output<typeof answerSchema>;
export type AppointmentSlot = z.output<typeof slot>;
