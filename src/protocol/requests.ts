/** A customer's details travel in bodies alone: addresses end up in logs. */
import * as z from 'zod/mini';

export const erasureOrderSchema = z.object({ pce: z.string().check(z.maxLength(100)) });

export const erasureSchema = z.object({
  /** How many requests lost their details. */
  erased: z.int(),
  /** How many web-service calls keep the PCE until they are settled. */
  callsInDoubt: z.int(),
});
