import type { Command } from 'commander';
import type { Language, Translate } from '../base/wording';
import type { ExitCode } from './exit';
import type { Environment, Output } from './print/output';

/** All that a command knows of the process that runs it. */
export interface Context {
  readonly language: Language;
  readonly env: Environment;
  /** For results. */
  readonly stdout: Output;
  /** For progress and failures. */
  readonly stderr: Output;
  /** Puts a text into words, in the user's language. */
  readonly text: Translate;
  /** Wraps a command's work for commander's `.action()`. What the work returns becomes the exit code. */
  readonly action: <Args extends unknown[]>(
    work: (...args: Args) => Promise<ExitCode>,
  ) => (...args: Args) => Promise<void>;
}

/** What each command’s module exports. It adds the command with `program.command(name)`. */
export type Register = (program: Command, context: Context) => void;
