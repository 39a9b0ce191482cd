import { Option } from 'commander';
import type { DmasError } from '../../base/error';
import { phrase } from '../../base/wording';
import type { Context } from '../context';

export function configOption({ text }: Context): Option {
  const description = phrase({
    fr: 'fichier de configuration (par défaut : DMAS_CONFIG, sinon ~/.dmas/config.json)',
    en: 'configuration file (default: DMAS_CONFIG, else ~/.dmas/config.json)',
  });
  return new Option('--config <file>', text(description));
}

/** A failure as `--json` shows it. */
export function problemJson({ code, wording }: DmasError, { language }: Context): { code: string; message: string } {
  return { code, message: wording[language] };
}
