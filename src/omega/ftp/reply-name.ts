/** No separator, colon, wildcard or control character: such a name is safe in a path and in a command, on any system. */
const REPLY_NAME = /^(CROK|CRKO|SDEM)_([^\p{C}\\/:*?"<>|]{1,100}\.(?:zip|csv))$/iu;

export interface ReplyName {
  readonly kind: string;
  /** For a report, the name of the deposit that it answers: section 3.2.2 of the guide. */
  readonly about: string;
}

/** What a name on the server announces. Undefined if it is not a reply's, and must not be used. */
export function parseReplyName(name: string): ReplyName | undefined {
  const [, kind, about] = REPLY_NAME.exec(name) ?? [];
  return kind && about ? { kind: kind.toUpperCase(), about } : undefined;
}
