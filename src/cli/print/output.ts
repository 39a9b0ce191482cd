import type { Writable } from 'node:stream';

export type Environment = Readonly<Record<string, string | undefined>>;
export type Stream = Writable & { readonly isTTY?: boolean };

const STYLES = { error: 31, success: 32, warning: 33, strong: 1, faint: 2 } as const;
export type Style = keyof typeof STYLES;

/** A piece of a line. */
export type Span = string | { readonly text: string; readonly style: Style };

/** Control characters, and those that break a line or reverse its direction. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** Those of them that `JSON.stringify` leaves as they are. */
const UNSAFE_IN_JSON = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

const toJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, undefined, indent).replace(UNSAFE_IN_JSON, escaped);

const BATCH_LENGTH = 64 * 1024;

/** Standard output or standard error. A failed write never interrupts a command: `flush` reports it. */
export class Output {
  private readonly coloured: boolean;
  private written: Promise<void> = Promise.resolve();
  private failure: Error | undefined;

  constructor(
    private readonly stream: Stream,
    env: Environment,
  ) {
    this.coloured = stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
    stream.on('error', (error) => (this.failure ??= error));
  }

  /** Writes one line. Control characters, line breaks included, are shown as `\u001b`: any text is safe here. */
  line(...spans: readonly Span[]): void {
    this.lines([spans]);
  }

  /** Many lines in few writes. */
  lines(lines: Iterable<readonly Span[]>): void {
    this.writeEach(lines, (spans) => spans.map((span) => this.render(span)).join('') + '\n');
  }

  json(value: unknown): void {
    this.write(toJson(value, 2) + '\n');
  }

  /** An object that has at least one key, then a list too long to be held whole, with an item on each line. */
  jsonEndingWith(head: object, key: string, items: Iterable<unknown>): void {
    let count = 0;
    this.write(`${toJson(head, 2).slice(0, -'\n}'.length)},\n  ${toJson(key)}: [`);
    this.writeEach(items, (item) => `${count++ > 0 ? ',' : ''}\n    ${toJson(item)}`);
    this.write(count > 0 ? '\n  ]\n}\n' : ']\n}\n');
  }

  /** Waits for all that was written, and gives the first failure, if any. */
  async flush(): Promise<Error | undefined> {
    await this.written;
    return this.failure;
  }

  private render(span: Span): string {
    if (typeof span === 'string') return span.replace(UNSAFE, escaped);
    const text = this.render(span.text);
    return this.coloured ? `\x1b[${STYLES[span.style]}m${text}\x1b[0m` : text;
  }

  private writeEach<Item>(items: Iterable<Item>, textOf: (item: Item) => string): void {
    let batch = '';
    for (const item of items) {
      if ((batch += textOf(item)).length < BATCH_LENGTH) continue;
      this.write(batch);
      batch = '';
    }
    this.write(batch);
  }

  private write(text: string): void {
    if (this.failure !== undefined || text === '') return;
    this.written = new Promise((resolve) => {
      // As bytes, which wait outside the heap when the reader is slow.
      this.stream.write(Buffer.from(text), (error) => {
        this.failure ??= error ?? undefined;
        resolve();
      });
    });
  }
}
