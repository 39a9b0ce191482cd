/** Takes the waiting messages to each recipient. One that is slow or down holds back no other. */
import type { Log } from '../log';
import type { Recipient } from './recipients';
import type { AlertRecord, Message } from './record';

const FIRST_PAUSE_MS = 1_000;
const LONGEST_PAUSE_MS = 15 * 60_000;
const GIVE_UP_MS = 7 * 24 * 3_600_000;

interface Line {
  readonly recipient: Recipient;
  sending?: Promise<void> | undefined;
  /** Since its last success: why it failed last, the pause that it was given, and when that ends. */
  failure?: { readonly reason: string; readonly pause: number; readonly until: number } | undefined;
  /** When each message last failed. It then goes behind the others, so that it cannot block them. */
  readonly failedAt: Map<string, number>;
}

export class Sender {
  private readonly lines: readonly Line[];

  constructor(
    recipients: readonly Recipient[],
    private readonly record: AlertRecord,
    private readonly log: Log,
    private readonly stopping: AbortSignal,
  ) {
    this.lines = recipients.map((recipient) => ({ recipient, failedAt: new Map() }));
  }

  /** Starts whatever is due, and does not wait for it. */
  sendDue(): void {
    this.keepWaiting(this.record.content.waiting);
    for (const line of this.lines) {
      if (Date.now() < (line.failure?.until ?? 0)) continue;
      line.sending ??= this.sendAll(line).finally(() => (line.sending = undefined));
    }
  }

  /** Resolves once the messages under way have ended, and that is recorded. Call it after `stopping`. */
  async finished(): Promise<void> {
    await Promise.all(this.lines.flatMap(({ sending }) => sending ?? []));
  }

  private async sendAll(line: Line): Promise<void> {
    const { recipient, failedAt } = line;
    for (let message; !this.stopping.aborted && (message = this.nextFor(line));) {
      const { id, event } = message;
      const reason = await recipient.send(message);
      if (reason !== undefined) {
        if (reason !== line.failure?.reason) this.log('alert-failed', { alert: event, to: recipient.label, reason });
        const pause = line.failure ? Math.min(line.failure.pause * 2, LONGEST_PAUSE_MS) : FIRST_PAUSE_MS;
        line.failure = { reason, pause, until: Date.now() + pause };
        failedAt.set(id, Date.now());
        return;
      }
      line.failure = undefined;
      const { waiting } = this.record.content;
      this.keepWaiting(waiting.map((one) => (one.id === id ? { ...one, sentTo: [...one.sentTo, recipient.id] } : one)));
      this.log('alert-sent', { alert: event, to: recipient.label });
    }
    failedAt.clear();
  }

  private nextFor({ recipient, failedAt }: Line): Message | undefined {
    return this.record.content.waiting
      .filter(({ sentTo }) => !sentTo.includes(recipient.id))
      .sort((a, b) => (failedAt.get(a.id) ?? 0) - (failedAt.get(b.id) ?? 0))[0];
  }

  /** Records these messages, less those that every recipient has and those that are too old. */
  private keepWaiting(messages: readonly Message[]): void {
    const waiting = messages.filter(({ event, sentTo, written }) => {
      const lacking = this.lines.filter(({ recipient }) => !sentTo.includes(recipient.id));
      if (Date.now() - Date.parse(written) < GIVE_UP_MS) return lacking.length > 0;
      for (const { recipient } of lacking) this.log('alert-dropped', { alert: event, to: recipient.label });
      return false;
    });
    this.record.update({ waiting });
  }
}
