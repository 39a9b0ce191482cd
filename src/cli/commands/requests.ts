import { fromIsoDay } from '../../base/calendar';
import { wording } from '../../base/wording';
import { readLedgerSettings } from '../../omega/config';
import { withExistingLedger } from '../../omega/ledger/open';
import { searchRequests } from '../../omega/ledger/search';
import { CURSOR, LONGEST_SEARCH, MOST_REQUESTS, type SearchQuery } from '../../protocol/requests';
import { STAGE_NAMES } from '../../tracking/stages';
import { REQUEST_TYPES } from '../../validation/guide/fields';
import type { Register } from '../context';
import { cliError } from '../errors';
import { EXIT } from '../exit';
import { checkedOption, choiceOption, countOption, jsonOption } from '../options';
import { printRequests } from '../print/requests';
import { configOption } from './delivery';

interface Flags extends SearchQuery {
  readonly config?: string;
  readonly json?: boolean;
}

const TEXTS = wording({
  description: {
    fr: 'chercher des demandes dans le registre, les plus récentes d’abord',
    en: 'find requests in the ledger, the newest first',
  },
  text: {
    fr: 'un PCE, un numéro OMEGA, un nom, une référence fournisseur ou un traceur (par défaut : toutes)',
    en: 'a PCE, OMEGA’s number, a name, a supplier’s reference or a tracer (default: all)',
  },
  attention: { fr: 'seulement celles dont quelqu’un doit s’occuper', en: 'only those that need a person' },
  type: { fr: 'seulement ce type', en: 'only that type' },
  stage: { fr: 'seulement à cette étape', en: 'only at that stage' },
  by: { fr: 'seulement celles de cet expéditeur', en: 'only those of that sender' },
  from: { fr: 'parties ce jour-là ou après', en: 'sent on that day or later' },
  to: { fr: 'parties ce jour-là ou avant', en: 'sent on that day or earlier' },
  date: { fr: 'une date telle que 2027-01-31', en: 'a date such as 2027-01-31' },
  limit: { fr: 'demandes par page (par défaut : 50)', en: 'requests on a page (default: 50)' },
  after: { fr: 'la page suivante de la même recherche', en: 'the next page of the same search' },
  cursor: { fr: 'ce qu’a donné la page précédente', en: 'what the page before gave' },
});

export const registerRequests: Register = (program, context) => {
  const { text, stdout } = context;
  const day = (value: string): string | undefined => fromIsoDay(value) && value;
  program
    .command('requests')
    .description(text(TEXTS.description))
    .argument('[text...]', text(TEXTS.text))
    .option('--attention', text(TEXTS.attention))
    .addOption(choiceOption('--type <type>', text(TEXTS.type), REQUEST_TYPES))
    .addOption(choiceOption('--stage <stage>', text(TEXTS.stage), STAGE_NAMES))
    .option('--by <name>', text(TEXTS.by))
    .addOption(checkedOption('--from <date>', text(TEXTS.from), TEXTS.date, day))
    .addOption(checkedOption('--to <date>', text(TEXTS.to), TEXTS.date, day))
    .addOption(countOption('--limit <n>', text(TEXTS.limit), { min: 1, max: MOST_REQUESTS }))
    .addOption(checkedOption('--after <next>', text(TEXTS.after), TEXTS.cursor, (value) => CURSOR.exec(value)?.[0]))
    .addOption(configOption(context))
    .addOption(jsonOption(context))
    .action(
      context.action(async (words: string[], { config, json, ...filters }: Flags) => {
        const query = { ...filters, text: words.join(' ') };
        if (query.text.length > LONGEST_SEARCH) throw cliError('SEARCH_TOO_LONG', { most: LONGEST_SEARCH });
        const settings = await readLedgerSettings({ file: config, env: context.env });
        const answer = await withExistingLedger(settings, (ledger) => searchRequests(ledger, query));
        if (json) stdout.json(answer);
        else printRequests(answer, context);
        return EXIT.done;
      }),
    );
};
