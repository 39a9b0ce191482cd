import { Option } from 'commander';
import { ConnectionError, OutcomeUnknownError } from '../omega/failure';
import type { DmasError } from '../validation/error';
import type { Context } from './context';
import { EXIT, type ExitCode } from './exit';

export function configOption({ text }: Context): Option {
  const description = {
    fr: 'fichier de configuration (par défaut : DMAS_CONFIG, sinon ~/.dmas/config.json)',
    en: 'configuration file (default: DMAS_CONFIG, else ~/.dmas/config.json)',
  };
  return new Option('--config <file>', text(description));
}

/** Prints a failure of one of the OMEGA clients, and gives the exit code of its kind. */
export function reportDeliveryFailure(error: DmasError, context: Context): ExitCode {
  context.stderr.line({ text: 'dmas: ', style: 'error' }, error.wording[context.language]);
  if (error instanceof OutcomeUnknownError) return EXIT.outcomeUnknown;
  return error instanceof ConnectionError ? EXIT.notSent : EXIT.unusable;
}
