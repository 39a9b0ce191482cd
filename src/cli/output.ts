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

  /** Many lines in one write. */
  lines(lines: readonly (readonly Span[])[]): void {
    this.write(lines.map((spans) => spans.map((span) => this.render(span)).join('') + '\n').join(''));
  }

  json(value: unknown): void {
    this.write(JSON.stringify(value, undefined, 2).replace(UNSAFE_IN_JSON, escaped) + '\n');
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

  private write(text: string): void {
    if (this.failure !== undefined || text === '') return;
    this.written = new Promise((resolve) => {
      this.stream.write(text, (error) => {
        this.failure ??= error ?? undefined;
        resolve();
      });
    });
  }
}
