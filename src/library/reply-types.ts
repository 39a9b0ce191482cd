/** OMEGA's answers, as the library gives them and the command line prints them. Names here can never change. */

export interface NamedFile {
  /** Without its folder. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ReplyOptions {
  /** Of messages and labels. Default: `en`. */
  readonly language?: 'fr' | 'en';
  /** The ZIP that was deposited. Each record error then names its request. */
  readonly deposit?: NamedFile;
}

export interface AcceptedReply {
  readonly kind: 'CROK';
  readonly reference: string;
  readonly requests: number;
  /** What is left of the day's quota. */
  readonly quota: number;
}

export interface RefusedReply {
  readonly kind: 'CRKO';
  readonly errors: readonly {
    /** Line 1 of an FTP file is its header. Absent, like `field`, when the whole file is at fault. */
    readonly line?: number;
    readonly field?: number;
    readonly code: string;
    readonly message: string;
    /** Only with `deposit`. */
    readonly type?: string;
    readonly pce?: string;
  }[];
}

export interface TrackingReply {
  readonly kind: 'SDEM';
  readonly requests: readonly {
    readonly pce: string;
    readonly type: string;
    readonly number: string;
    /** Three digits, which `label` puts into words. */
    readonly status: string;
    readonly label: string;
    /** Dates are written `2027-01-31`. */
    readonly changedOn?: string;
    readonly requestedFor?: string;
    readonly scheduledFor?: string;
    readonly doneOn?: string;
    readonly notDoneOn?: string;
    /** The code of the reason why it was cancelled or not carried out. */
    readonly reason?: string;
    readonly reasonLabel?: string;
    readonly comment?: string;
    /** The CROK reference and the name of the bulk file that it came from. */
    readonly reference?: string;
    readonly file?: string;
    /** The code of the appointment's time slot, and that of the kind of visit, which `visit` puts into words. */
    readonly slot?: string;
    readonly intervention?: string;
    readonly visit?: string;
    /** The index read when it was carried out, which opens a new contract, and the meter's serial number. */
    readonly index?: string;
    readonly meter?: string;
    /** What OMEGA kept, which may differ from what was asked. */
    readonly tariff?: string;
    readonly car?: string;
  }[];
  /** The lines of the file that could not be read, each with the field at fault if that is known. */
  readonly unreadable?: readonly { readonly line: number; readonly field?: number }[];
}

/** The result file of `dmas chf`. */
export interface WebServiceReply {
  readonly kind: 'CHF';
  readonly requests: readonly {
    readonly pce: string;
    readonly outcome: 'admissible' | 'created' | 'toBook' | 'refused' | 'unknown' | 'notSent';
    readonly number?: string;
    readonly label: string;
    readonly details: readonly string[];
  }[];
}

export type ReplyResult = AcceptedReply | RefusedReply | TrackingReply | WebServiceReply;
