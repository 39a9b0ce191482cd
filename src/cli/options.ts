import { Option } from 'commander';
import { fromIsoDay } from '../base/calendar';
import { LIMITS } from '../base/limits';
import type { Localised } from '../base/wording';
import { phrase } from '../base/wording';
import type { Context } from './context';
import { cliError } from './errors';

/** Makes an option whose value is read by `parse`. Where that gives undefined, the user is told what was `expected`. */
export function checkedOption<Value>(
  flags: string,
  description: string,
  expected: Localised | string,
  parse: (value: string, previous: Value | undefined) => Value | undefined,
): Option {
  const option = new Option(flags, description);
  return option.argParser((value: string, previous: Value | undefined) => {
    const parsed = parse(value, previous);
    if (parsed === undefined) throw cliError('BAD_OPTION', { option: option.long ?? flags, value, expected });
    return parsed;
  });
}

/** One of a list of values, in any letter case. The description is followed by the list. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  const list = choices.join(', ');
  const parse = (value: string): string | undefined =>
    choices.find((choice) => choice.toLowerCase() === value.toLowerCase());
  return checkedOption(flags, `${description} [${list}]`, list, parse);
}

/** A whole number, from 1 or within `range`. */
export function countOption(flags: string, description: string, range?: { min: number; max: number }): Option {
  const { min = 1, max = Infinity } = range ?? {};
  const expected = range
    ? { fr: `un nombre entier, de ${min} à ${max}`, en: `a whole number, from ${min} to ${max}` }
    : { fr: 'un nombre entier, à partir de 1', en: 'a whole number, from 1' };
  return checkedOption(flags, description, expected, (value) =>
    /^[1-9]\d{0,8}$/.test(value) && Number(value) >= min && Number(value) <= max ? Number(value) : undefined,
  );
}

export function resendOption({ text }: Context): Option {
  const description = {
    fr: 'envoyer ces lignes même si elles sont déjà exportées, envoyées ou retenues, par exemple 4,9-12',
    en: 'send these rows although they are exported, sent or held, such as 4,9-12',
  };
  const expected = { fr: 'des numéros de ligne, comme 4,9-12', en: 'row numbers, such as 4,9-12' };
  return checkedOption('--resend <rows>', text(description), expected, addRows);
}

function addRows(value: string, previous: number[] = []): number[] | undefined {
  const ranges = value.split(',').map((part) => /^\s*([1-9]\d{0,6})(?:-(\d{1,7}))?\s*$/.exec(part) ?? []);
  const rows = ranges.map(([, first, last = first]) => {
    const length = Number(last) - Number(first) + 1;
    return length > 0 && length <= LIMITS.rows ? Array.from({ length }, (_, index) => Number(first) + index) : [];
  });
  return rows.some(({ length }) => length === 0) ? undefined : previous.concat(...rows);
}

export function jsonOption({ text }: Context): Option {
  return new Option('--json', text({ fr: 'écrire le résultat en JSON', en: 'print the result as JSON' }));
}

/** Gives `AAAAMMJJ`. */
export function todayOption({ text }: Context): Option {
  const description = phrase({
    fr: 'jour auquel comparer les dates, tel que 2027-01-31 (par défaut : aujourd’hui à Paris)',
    en: 'the day to judge dates against, such as 2027-01-31 (default: today in Paris)',
  });
  const expected = { fr: 'une date telle que 2027-01-31', en: 'a date such as 2027-01-31' };
  return checkedOption('--today <date>', text(description), expected, fromIsoDay);
}
