import type { CommanderError, HelpConfiguration } from 'commander';
import type { Localised } from '../../base/wording';
import { phrase, wording, type Text } from '../../base/wording';
import type { Context } from '../context';

/** Commander speaks English only. These are its titles and its complaints, in both languages. */
const TITLES: Readonly<Record<string, Localised>> = wording({
  'Usage:': { fr: 'Utilisation :', en: 'Usage:' },
  'Arguments:': { fr: 'Arguments :', en: 'Arguments:' },
  'Options:': { fr: 'Options :', en: 'Options:' },
  'Global Options:': { fr: 'Options communes :', en: 'Common options:' },
  'Commands:': { fr: 'Commandes :', en: 'Commands:' },
});

const COMPLAINTS: Readonly<Record<string, Text<'name'>>> = wording({
  'commander.unknownCommand': { fr: 'Commande inconnue : {name}.', en: 'Unknown command: {name}.' },
  'commander.unknownOption': { fr: 'Option inconnue : {name}.', en: 'Unknown option: {name}.' },
  'commander.missingArgument': { fr: 'Il manque l’argument <{name}>.', en: 'The argument <{name}> is missing.' },
  'commander.optionMissingArgument': { fr: 'Il manque la valeur de {name}.', en: 'The value of {name} is missing.' },
  'commander.missingMandatoryOptionValue': { fr: 'Il manque l’option {name}.', en: 'The option {name} is missing.' },
  'commander.excessArguments': {
    fr: 'Trop d’arguments pour {name}. Mettez entre guillemets un chemin qui contient des espaces.',
    en: 'Too many arguments for {name}. Put quotes around a path that holds spaces.',
  },
});

const SUGGESTION = phrase({ fr: 'Vouliez-vous dire {names} ?', en: 'Did you mean {names}?' });
const SEE_HELP = { fr: 'Ajoutez --help pour voir l’aide.', en: 'Add --help to see the usage.' };

export function helpConfiguration({ text }: Context): HelpConfiguration {
  return {
    showGlobalOptions: true,
    styleTitle: (title) => (TITLES[title] === undefined ? title : text(TITLES[title])),
    optionDescription: (option) => option.description,
  };
}

export function describeUsageError({ code, message }: CommanderError, { text }: Context): string {
  const complaint = COMPLAINTS[code];
  const name = /'(.*)'/s.exec(message)?.[1] ?? 'dmas';
  const names = /\(Did you mean (?:one of )?(.*)\?\)$/.exec(message)?.[1];
  return [
    complaint === undefined ? message.replace(/^error: /, '') : text(complaint, { name }),
    names === undefined ? text(SEE_HELP) : text(SUGGESTION, { names }),
  ].join(' ');
}
