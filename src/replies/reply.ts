/** OMEGA's answers, as data. Dates are `AAAAMMJJ`; what a file leaves empty is absent. */
import type { ChfResult } from './chf-results';

/** OMEGA's reference for an accepted file. */
export const REFERENCE = /^\d{8}-\d{4,5}$/;

export interface RefusalError {
  /** The line of the deposited file, whose header is line 1. Absent, like `field`, when the whole file is at fault. */
  readonly line?: number;
  readonly field?: number;
  readonly code: string;
  /** OMEGA's own words, which only a refusal of the whole file has. */
  readonly text?: string;
  /** The request on that line, once `withDeposit` has looked it up. */
  readonly type?: string;
  readonly pce?: string;
}

/** A refusal: sections 3.1.4 (of the file) and 3.2.2.1 (of records) of the guide. */
export interface Refusal {
  readonly kind: 'CRKO';
  /** The deposited file, without its extension. Absent if the report was renamed and does not say. */
  readonly file?: string;
  /** Requests analysed, requests refused and the quota: only in a refusal of records. */
  readonly analysed?: number;
  readonly refused?: number;
  readonly quota?: number;
  readonly errors: readonly RefusalError[];
}

/** Section 3.2.2.2 of the guide. */
export interface Acceptance {
  readonly kind: 'CROK';
  readonly file?: string;
  readonly reference: string;
  readonly requests: number;
  /** What is left of the day's quota. */
  readonly quota: number;
}

export interface TrackedRequest {
  readonly pce: string;
  /** As the SDEM spells it, which is not always one of our types. */
  readonly type: string;
  readonly number: string;
  /** Three digits, such as `010`. */
  readonly status: string;
  readonly changedOn?: string;
  /** The date first asked for, and the one last asked for. */
  readonly firstRequestedFor?: string;
  readonly requestedFor?: string;
  readonly scheduledFor?: string;
  readonly doneOn?: string;
  readonly notDoneOn?: string;
  /** The code of the reason why it was cancelled or not carried out, and the comment on it. */
  readonly reason?: string;
  readonly comment?: string;
  /** The code of the kind of visit. */
  readonly intervention?: string;
  /** The code of the appointment's time slot. */
  readonly slot?: string;
  /** The index read when it was carried out, which opens a new contract, and the meter's serial number. */
  readonly index?: string;
  readonly meter?: string;
  /** What OMEGA kept, which may differ from what was asked. */
  readonly tariff?: string;
  readonly car?: string;
  /** The bulk file that it came from: its CROK reference, and its name. */
  readonly reference?: string;
  readonly file?: string;
}

/** The daily status of requests: the SDEM guide. */
export interface Tracking {
  readonly kind: 'SDEM';
  /** When it was made: `AAAAMMJJHHMM`. */
  readonly published: string;
  readonly sequence: number;
  readonly requests: readonly TrackedRequest[];
  /** The lines that could not be read. The others count all the same. */
  readonly unreadable: readonly UnreadableLine[];
}

export interface UnreadableLine {
  readonly line: number;
  /** The first field that makes no sense. Absent when the line has too few fields, or too many. */
  readonly field?: number;
}

/** What `dmas chf` learnt from the web service. */
export interface ChfReply {
  readonly kind: 'CHF';
  readonly results: readonly ChfResult[];
}

export type Reply = Refusal | Acceptance | Tracking | ChfReply;
