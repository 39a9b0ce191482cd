/** Every route of the gateway, with the least role that may call it. The server and the pane both go by this table. */
import * as z from 'zod/mini';
import { attemptsAnswerSchema, attemptsQuerySchema, statusesSchema } from './attempts';
import {
  callWordSchema,
  chfClosureSchema,
  chfOrderSchema,
  chfRunViewSchema,
  chfSheetSchema,
  chfValidationSchema,
} from './chf';
import { declarationSchema, depositQuerySchema, depositViewSchema, depositWordSchema } from './deposits';
import { problemSchema } from './problem';
import {
  dealtWithOrderSchema,
  erasureOrderSchema,
  erasureSchema,
  searchAnswerSchema,
  searchQuerySchema,
  storyQuerySchema,
  storySchema,
} from './requests';
import { ROLES, type Role } from './roles';

export const API_ROOT = '/api/v1';

const nothing = z.object({});

const meSchema = z.object({
  name: z.string(),
  role: z.enum(ROLES),
  environment: z.string(),
  /** Which of OMEGA's channels are configured. */
  ftp: z.boolean(),
  chf: z.boolean(),
  /** What is left of today's quota. Absent until a report or `--quota` tells. */
  quotaLeft: z.optional(z.int()),
  /** When OMEGA's files were last fetched. */
  fetchedAt: z.optional(z.iso.datetime()),
  /** Why the last exchange with OMEGA's FTP server failed. */
  problem: z.optional(problemSchema),
});

const openItemsSchema = z.object({
  /** Those that are overdue or unknown, and the queued ones that have a `problem`. */
  deposits: z.array(depositViewSchema),
  /** The creations whose outcome is unknown. */
  calls: z.array(z.object({ pce: z.string(), requestedDate: z.iso.date(), by: z.string(), sentAt: z.iso.datetime() })),
});

export interface Route {
  readonly method: 'GET' | 'PUT' | 'POST' | 'DELETE';
  /** Under `API_ROOT`. `:name` is a file's name, or the id that the caller chose for a run: 16 to 64 of `[\w-]`. */
  readonly path: string;
  /** Absent: it needs no key. */
  readonly role?: Role;
  readonly query?: z.ZodMiniType;
  /** A ZIP's bytes, or JSON. */
  readonly body?: z.ZodMiniType | 'zip';
  readonly answer: z.ZodMiniType;
}

// prettier-ignore
export const ROUTES = {
  health:        { method: 'GET',    path: '/health',                                   answer: nothing },
  me:            { method: 'GET',    path: '/me',                        role: 'viewer', answer: meSchema },
  attempts:      { method: 'POST',   path: '/attempts',                  role: 'viewer', answer: attemptsAnswerSchema, body: attemptsQuerySchema },
  deposit:       { method: 'GET',    path: '/deposits/:name',            role: 'viewer', answer: depositViewSchema },
  send:          { method: 'PUT',    path: '/deposits/:name',            role: 'sender', answer: depositViewSchema, body: 'zip', query: depositQuerySchema },
  declare:       { method: 'PUT',    path: '/declarations/:name',        role: 'sender', answer: depositViewSchema, body: declarationSchema },
  addStatuses:   { method: 'POST',   path: '/statuses',                  role: 'sender', answer: nothing, body: statusesSchema },
  validateChf:   { method: 'POST',   path: '/chf/validation',            role: 'viewer', answer: chfValidationSchema, body: chfSheetSchema },
  startChf:      { method: 'PUT',    path: '/chf/runs/:name',            role: 'sender', answer: chfRunViewSchema, body: chfOrderSchema },
  chfRun:        { method: 'GET',    path: '/chf/runs/:name',            role: 'sender', answer: chfRunViewSchema },
  stopChf:       { method: 'DELETE', path: '/chf/runs/:name',            role: 'sender', answer: chfRunViewSchema },
  closeChf:      { method: 'POST',   path: '/chf/runs/:name/closure',    role: 'sender', answer: chfClosureSchema },
  openItems:     { method: 'GET',    path: '/open-items',                role: 'admin',  answer: openItemsSchema },
  settleDeposit: { method: 'POST',   path: '/deposits/:name/settlement', role: 'admin',  answer: depositViewSchema, body: depositWordSchema },
  settleCall:    { method: 'POST',   path: '/chf/settlement',            role: 'admin',  answer: nothing, body: callWordSchema },
  search:        { method: 'POST',   path: '/requests/search',           role: 'viewer', answer: searchAnswerSchema, body: z.prefault(searchQuerySchema, {}) },
  story:         { method: 'POST',   path: '/requests/story',            role: 'viewer', answer: storySchema, body: storyQuerySchema },
  markDealtWith: { method: 'POST',   path: '/requests/dealt-with',       role: 'sender', answer: z.object({ marked: z.int() }), body: dealtWithOrderSchema },
  erase:         { method: 'POST',   path: '/requests/erasure',          role: 'admin',  answer: erasureSchema, body: erasureOrderSchema },
} as const satisfies Record<string, Route>;

export type RouteName = keyof typeof ROUTES;

export type AnswerOf<Name extends RouteName> = z.output<(typeof ROUTES)[Name]['answer']>;

export type BodyOf<Name extends RouteName> = (typeof ROUTES)[Name] extends { readonly body: infer Body }
  ? Body extends z.ZodMiniType
    ? z.output<Body>
    : Uint8Array
  : undefined;

export type QueryOf<Name extends RouteName> = (typeof ROUTES)[Name] extends { readonly query: infer Query }
  ? z.output<Query>
  : undefined;
