/** What was told and what waits to be sent, in one file of the gateway's folder. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { openStored, versionOf, type StoredFormat } from '../../base/stored';
import { replaceFile } from '../../omega/ledger/folder';
import { factsOfFailure, type Log } from '../log';
import { gatewayFolder, ifPresent, onDisk } from '../store/folder';
import { alertError } from './errors';

/** A webhook's `event`. They are stored, and other programs read them: never rename one. */
const EVENTS = ['refused', 'unknown', 'unreachable', 'password', 'noSdem', 'digest'] as const;

const messageSchema = z.object({
  id: z.string(),
  event: z.enum(EVENTS),
  subject: z.string(),
  text: z.string(),
  written: z.iso.datetime(),
  /** The ids of the recipients that have it. */
  sentTo: z.array(z.string()),
});

const recordSchema = z.object({
  /** When alerts were first switched on. A file that was refused before then is left to the digest. */
  since: z.iso.datetime(),
  /** By an incident's key, when its message was written. */
  told: z.record(z.string(), z.iso.datetime()),
  /** The last day whose digest was written, or found needless: `AAAAMMJJ`. */
  digestDay: z.optional(z.string()),
  /** The messages that some recipient lacks, oldest first. */
  waiting: z.array(messageSchema),
});

export type AlertEvent = (typeof EVENTS)[number];
export type Message = Readonly<z.output<typeof messageSchema>>;
type Content = Readonly<z.output<typeof recordSchema>>;

export class AlertRecord {
  private readonly file: string;
  private readonly format: StoredFormat<Content>;
  private current: Content;
  /** The text that the file holds. */
  private saved: string | undefined;
  private isFailing = false;

  constructor(
    recordDir: string,
    private readonly log: Log,
  ) {
    const file = (this.file = join(gatewayFolder(recordDir), 'alerts.json'));
    this.format = {
      schema: recordSchema,
      migrations: [],
      newer: (version) => alertError('GATEWAY_ALERTS_NEWER', { file, version }),
      damaged: () => alertError('GATEWAY_ALERTS_DAMAGED', { file }),
    };
    this.saved = ifPresent(file, () => readFileSync(file, 'utf8'));
    this.current =
      this.saved === undefined
        ? { since: new Date().toISOString(), told: {}, waiting: [] }
        : openStored(this.format, this.saved);
  }

  get content(): Content {
    return this.current;
  }

  /** Writes only what differs. If the disk fails, alerts go on from memory, and the next call tries it again. */
  update(changes: Partial<Content>): void {
    this.current = { ...this.current, ...changes };
    const text = `${JSON.stringify({ version: versionOf(this.format), ...this.current })}\n`;
    if (text === this.saved) return;
    try {
      onDisk(this.file, () => replaceFile(this.file, text));
      this.saved = text;
      this.isFailing = false;
    } catch (error) {
      if (!this.isFailing) this.log('alerts-not-saved', factsOfFailure(error));
      this.isFailing = true;
    }
  }
}
