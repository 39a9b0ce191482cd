import { CommanderError } from 'commander';
import { DmasError } from '../../base/error';
import { phrase } from '../../base/wording';
import { outcomeOfFailure } from '../../omega/failure';
import type { Context } from '../context';
import { EXIT, type ExitCode } from '../exit';
import { describeUsageError } from './usage';

const OUR_FAULT = phrase({
  fr: 'Erreur interne : ce défaut vient de dmas, pas de vos données. Merci de le signaler, avec ce qui suit.',
  en: 'Internal error: this is a fault in dmas, not in your data. Please report it, with what follows.',
});

/** Prints what was thrown, and gives the exit code of its kind. Only a fault of ours shows a stack trace. */
export function reportFailure(error: unknown, context: Context): ExitCode {
  const complain = (message: string): void => context.stderr.line({ text: 'dmas: ', style: 'error' }, message);
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return EXIT.done;
    if (error.code !== 'commander.help') complain(describeUsageError(error, context));
  } else if (error instanceof DmasError) {
    complain(error.wording[context.language]);
  } else {
    complain(context.text(OUR_FAULT));
    const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
    context.stderr.lines(trace.split('\n').map((line) => [line]));
  }
  return EXIT[outcomeOfFailure(error)];
}
