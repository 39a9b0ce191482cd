/**
 * Watches the ledger and the FTP worker, and writes a message for whatever people must hear of. It only reads them, on a
 * timer of its own: no deposit waits for it, and it also sees what the command line has recorded.
 */
import { randomUUID } from 'node:crypto';
import { parisStamp } from '../../base/calendar';
import type { ConfigSource } from '../../omega/config';
import { codeOfFailure, factsOfFailure } from '../log';
import type { Services } from '../services';
import { currentIncidents, isOmegaReached, OUTAGE_KEYS } from './incidents';
import { countNeeds } from './needs';
import { recipientsOf } from './recipients';
import { AlertRecord, type Message } from './record';
import { Sender } from './sender';
import { readAlertSettings, type AlertSettings } from './settings';
import { describeIncidents, describeNeeds, type Letterhead, type Wording } from './texts';

const LOOK_EVERY_MS = 2_000;
/** For so long a refusal is news, and an incident that is over is remembered as told. */
const MEMORY_MS = 30 * 24 * 3_600_000;

/** Undefined if no alerts are configured. */
export async function openAlerts(source: ConfigSource, services: Services): Promise<Alerts | undefined> {
  const settings = await readAlertSettings(source);
  return settings && new Alerts(settings, services);
}

class Alerts {
  private readonly record: AlertRecord;
  private readonly sender: Sender;
  private head: Letterhead | undefined;
  private timer: NodeJS.Timeout | undefined;
  private digesting: Promise<void> | undefined;
  /** By task, the code of the failure that was logged, until that task works again. */
  private readonly failures = new Map<string, string>();

  constructor(
    private readonly settings: AlertSettings,
    private readonly services: Services,
  ) {
    const { recordDir, log, stopping } = services;
    this.record = new AlertRecord(recordDir, log);
    this.sender = new Sender(recipientsOf(settings), this.record, log, stopping);
  }

  /** `link` is the gateway's address, as its users know it. */
  start(link: string): void {
    this.head = { language: this.settings.language, environment: this.services.environment, link };
    this.timer = setInterval(() => this.look(), LOOK_EVERY_MS);
    this.look();
  }

  /** Records what is new, and starts sending. It never fails, and does not wait for any recipient. */
  look(): void {
    const { head } = this;
    if (head === undefined || this.services.stopping.aborted) return;
    void this.attempt('incidents', () => this.noteIncidents(head));
    this.digesting ??= this.attempt('digest', () => this.noteDigest(head)).finally(() => (this.digesting = undefined));
    this.sender.sendDue();
  }

  /** Resolves once the messages under way have ended. The rest wait for the next start. Call it after `stopping`. */
  async finished(): Promise<void> {
    clearInterval(this.timer);
    await Promise.all([this.digesting, this.sender.finished()]);
  }

  /** An incident is marked as told in the same write that queues its message. */
  private noteIncidents(head: Letterhead): void {
    const { since, told, waiting } = this.record.content;
    const oldest = Date.now() - MEMORY_MS;
    const incidents = currentIncidents(this.services, Date.parse(since), oldest);
    const current = new Set(incidents.map(({ key }) => key));
    const remembered = Object.entries(told).filter(([key, time]) =>
      OUTAGE_KEYS.includes(key) ? !isOmegaReached(this.services) : current.has(key) || Date.parse(time) >= oldest,
    );
    const fresh = incidents.filter(({ key }) => told[key] === undefined);
    const now = new Date().toISOString();
    this.record.update({
      told: Object.fromEntries([...remembered, ...fresh.map(({ key }) => [key, now] as const)]),
      waiting: [...waiting, ...describeIncidents(fresh, head).map(toMessage)],
    });
  }

  /** A gateway that was stopped at the digest's hour writes it when it starts. */
  private async noteDigest(head: Letterhead): Promise<void> {
    const { ledger, stopping } = this.services;
    const stamp = parisStamp(new Date());
    const today = stamp.slice(0, 8);
    if (today === this.record.content.digestDay || Number(stamp.slice(8, 10)) < this.settings.digestHour) return;
    const needs = await countNeeds(ledger, stopping);
    if (stopping.aborted) return;
    // An earlier digest that is still waiting is out of date.
    const waiting = this.record.content.waiting.filter(({ event }) => event !== 'digest');
    if (needs.size > 0) waiting.push(toMessage(describeNeeds(needs, today, head)));
    this.record.update({ digestDay: today, waiting });
    this.sender.sendDue();
  }

  /** A task that fails, as when the ledger is busy, is done at the next look. */
  private async attempt(task: string, work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
      this.failures.delete(task);
    } catch (error) {
      const code = codeOfFailure(error);
      if (code !== this.failures.get(task)) this.services.log('alerts-failed', { task, ...factsOfFailure(error) });
      this.failures.set(task, code);
    }
  }
}

function toMessage(wording: Wording): Message {
  return { id: randomUUID(), ...wording, written: new Date().toISOString(), sentTo: [] };
}
