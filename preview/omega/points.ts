/** What the stand-in knows of meters, and no rule of ours can. Any other PCE is known, read remotely and supplied. */
export const POINTS = {
  /** A file that asks for reading type 12 on it is refused. */
  notReadRemotely: '19990000000222',
  /** A switch needs a visit, and the web service offers other days than the one asked for. */
  shutOff: '19990000000302',
  /** The web service refuses it. A file is accepted, and the request then gets status 022. */
  unknown: '19990000000303',
} as const;
