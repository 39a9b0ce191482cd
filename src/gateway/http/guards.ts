/** Who may call, and from where. */
import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import helmet from 'helmet';
import { hasRole, type Role } from '../../protocol/roles';
import { callError, roleRefused } from '../errors';
import { userWithKey } from '../users';

const WRONG_KEYS = { limit: 20, windowMs: 15 * 60_000 };

/** Every frame above the pane in Excel on the web must be here. */
const EXCEL_ON_THE_WEB = [
  'https://*.cloud.microsoft',
  'https://*.officeapps.live.com',
  'https://*.office.com',
  'https://*.microsoft365.com',
  'https://*.sharepoint.com',
  'https://onedrive.live.com',
  'https://teams.microsoft.com',
];

const COMMON = {
  referrerPolicy: { policy: 'same-origin' },
  strictTransportSecurity: { includeSubDomains: false },
} as const;

/** The rest of the pane's policy is in its page. Excel on the web shows the ribbon's icons from its own origin. */
export const pageHeaders: RequestHandler = helmet({
  ...COMMON,
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: helmet.contentSecurityPolicy.dangerouslyDisableDefaultSrc,
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
      frameAncestors: ["'self'", ...EXCEL_ON_THE_WEB],
    },
  },
  crossOriginResourcePolicy: { policy: 'cross-origin' },
  xFrameOptions: false,
});

const noStore: RequestHandler = (_request, response, next) => {
  response.set('Cache-Control', 'no-store');
  next();
};

export const apiHeaders: RequestHandler[] = [
  helmet({
    ...COMMON,
    contentSecurityPolicy: { useDefaults: false, directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] } },
    xFrameOptions: { action: 'deny' },
  }),
  noStore,
];

/** Trusts `Sec-Fetch-Site` first, since a proxy may change `Host`. A script sends neither header, and is let through. */
export const sameOriginOnly: RequestHandler = (request, _response, next) => {
  const origin = request.get('Origin');
  const site = request.get('Sec-Fetch-Site');
  const isOwn = origin === undefined || (URL.canParse(origin) && new URL(origin).host === request.host);
  const isAllowed = site === undefined ? isOwn : site === 'same-origin' || site === 'none';
  next(isAllowed ? undefined : callError('ORIGIN_REFUSED'));
};

/**
 * Gives the guard for a role, which leaves the user in `response.locals`. The limit is on wrong keys alone, so that
 * one forgotten pane cannot lock out an office that shares its address; a key is too long to be guessed meanwhile.
 */
export function keyGuards(recordDir: string): (role: Role) => RequestHandler {
  const countWrongKey = rateLimit({
    ...WRONG_KEYS,
    standardHeaders: true,
    legacyHeaders: false,
    validate: false,
    handler: (_request, _response, next) => next(callError('TOO_MANY_KEYS')),
  });
  return (role) => (request, response, next) => {
    const given = request.get('Authorization');
    if (!given) return next(callError('KEY_REFUSED'));
    const user = userWithKey(recordDir, /^Bearer +(\S+)$/i.exec(given)?.[1] ?? '');
    if (!user) return countWrongKey(request, response, (error?: unknown) => next(error ?? callError('KEY_REFUSED')));
    response.locals.user = user;
    return next(hasRole(user.role, role) ? undefined : roleRefused(role));
  };
}
