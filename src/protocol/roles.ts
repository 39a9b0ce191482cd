/** Each may do all that those before it may: a viewer reads, a sender sends, an admin also forces and settles. */
export const ROLES = ['viewer', 'sender', 'admin'] as const;

export type Role = (typeof ROLES)[number];

export function hasRole(role: Role, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}
