/** The exit codes. Suppliers' scripts rely on them. */
export const EXIT = {
  done: 0,
  /** The data has errors, by our check or by OMEGA's answer. */
  dataErrors: 1,
  /** An unusable file, argument or setting. A `DmasError` that leaves a command ends this way. */
  unusable: 2,
  /** A connection failed and nothing was sent. */
  notSent: 3,
  outcomeUnknown: 4,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];
