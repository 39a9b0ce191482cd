import { Option } from 'commander';
import type { DmasError } from '../../base/error';
import { phrase } from '../../base/wording';
import type { RowChoices } from '../../library/select-rows';
import type { Context } from '../context';

export function configOption({ text }: Context): Option {
  const description = phrase({
    fr: 'fichier de configuration (par défaut : DMAS_CONFIG, sinon ~/.dmas/config.json)',
    en: 'configuration file (default: DMAS_CONFIG, else ~/.dmas/config.json)',
  });
  return new Option('--config <file>', text(description));
}

/** For a command that chooses rows. The ledger's code is loaded only if it is asked. */
export function ledgerChoices(config: string | undefined, { env }: Context): Pick<RowChoices, 'known' | 'names'> {
  return {
    known: async (requests) =>
      (await import('../../omega/ledger/open')).ledgerAttempts(requests, { file: config, env }),
    names: { onlyNew: '--only-new', resend: '--resend' },
  };
}

/** What the user should hear of, although it stops nothing. */
export function printNotices(notices: readonly DmasError[], { stderr, language }: Context): void {
  stderr.lines(notices.map((notice) => [{ text: 'dmas: ', style: 'warning' }, notice.wording[language]]));
}

/** The `problems` and `notices` of `--json`. */
export function troublesJson(
  { problems, notices }: Record<'problems' | 'notices', readonly DmasError[]>,
  context: Context,
): object {
  const list = (errors: readonly DmasError[]): object[] => errors.map((error) => problemJson(error, context));
  return { problems: list(problems), ...(notices.length > 0 && { notices: list(notices) }) };
}

/** A failure as `--json` shows it. */
export function problemJson({ code, wording }: DmasError, { language }: Context): { code: string; message: string } {
  return { code, message: wording[language] };
}
