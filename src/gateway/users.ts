/** One file for each user, named after the hash of the key. It is read at each call, so deleting it revokes at once. */
import { createHash, randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { openStored } from '../base/stored';
import { replaceFile } from '../omega/ledger/folder';
import type { Author } from '../omega/ledger/words';
import { ROLES, type Role } from '../protocol/roles';
import { setupError } from './errors';
import { gatewayFolder, ifPresent, onDisk } from './store/folder';

const NAME = /^[\p{L}\d][\p{L}\d ._@'’-]{0,59}$/u;

const userSchema = z.object({ name: z.string(), role: z.enum(ROLES), added: z.iso.datetime() });

export type User = Readonly<z.output<typeof userSchema>>;

/** Gives the key, which is kept nowhere. */
export function addUser(recordDir: string, givenName: string, role: Role): string {
  const name = givenName.trim().normalize();
  if (!NAME.test(name)) throw setupError('USER_BAD_NAME');
  if (listUsers(recordDir).some((user) => isNamed(user, name))) throw setupError('USER_EXISTS', { name });
  const key = `dmas_${randomBytes(32).toString('hex')}`;
  const file = fileOf(recordDir, key);
  const stored = { version: 1, name, role, added: new Date().toISOString() };
  onDisk(file, () => replaceFile(file, `${JSON.stringify(stored)}\n`));
  return key;
}

export function listUsers(recordDir: string): User[] {
  return userFiles(recordDir)
    .flatMap((file) => readUser(file) ?? [])
    .sort((a, b) => a.name.localeCompare(b.name, 'fr'));
}

/** Another user's damaged file does not stand in the way. */
export function removeUser(recordDir: string, name: string): void {
  let unreadable: unknown;
  const own = userFiles(recordDir).filter((file) => {
    try {
      return isNamed(readUser(file), name);
    } catch (error) {
      unreadable = error;
      return false;
    }
  });
  if (own.length === 0) throw (unreadable as Error | undefined) ?? setupError('USER_UNKNOWN', { name });
  for (const file of own) onDisk(file, () => rmSync(file, { force: true }));
}

export function userWithKey(recordDir: string, key: string): User | undefined {
  return readUser(fileOf(recordDir, key));
}

/** A key is 256 random bits, so a fast hash with no salt leaves nothing to guess. */
function fileOf(recordDir: string, key: string): string {
  return join(gatewayFolder(recordDir, 'users'), `${createHash('sha256').update(key).digest('hex')}.json`);
}

function userFiles(recordDir: string): string[] {
  const folder = gatewayFolder(recordDir, 'users');
  return onDisk(folder, () => readdirSync(folder)).flatMap((name) =>
    name.endsWith('.json') ? join(folder, name) : [],
  );
}

function readUser(file: string): User | undefined {
  const newer = (version: number) => setupError('USER_NEWER', { file, version });
  const format = { schema: userSchema, migrations: [], newer, damaged: () => setupError('USER_DAMAGED', { file }) };
  return ifPresent(file, () => openStored(format, readFileSync(file, 'utf8')));
}

function isNamed(user: User | undefined, name: string): boolean {
  return user?.name.toLowerCase() === name.trim().normalize().toLowerCase();
}

export function authorOf({ name, role }: User): Author {
  return { author: name, isAdmin: role === 'admin' };
}
