import { showDayOf } from '../../base/calendar';
import { wording } from '../../base/wording';
import { addUser, listUsers, removeUser } from '../../gateway/users';
import { readRecordDir } from '../../omega/config';
import { ROLES, type Role } from '../../protocol/roles';
import type { Register } from '../context';
import { EXIT } from '../exit';
import { choiceOption, jsonOption } from '../options';
import { configOption } from './delivery';

interface Flags {
  readonly config?: string;
  readonly json?: boolean;
}

const TEXTS = wording({
  description: { fr: 'donner et retirer les clés de la passerelle', en: 'give and revoke keys to the gateway' },
  add: { fr: 'créer la clé d’une personne, affichée une seule fois', en: 'make a person’s key, which is shown once' },
  list: { fr: 'lister ceux qui ont une clé', en: 'list those who have a key' },
  remove: { fr: 'retirer sa clé à une personne, sur-le-champ', en: 'revoke a person’s key, at once' },
  name: { fr: 'son nom, tel que ses collègues le verront', en: 'their name, as colleagues will see it' },
  role: {
    fr: 'viewer consulte, sender envoie, admin peut aussi forcer et trancher',
    en: 'a viewer reads, a sender sends, an admin also forces and settles',
  },
  added: {
    fr: 'Clé de {name} ({role}). Elle n’est gardée nulle part : transmettez-la-lui par un moyen sûr.',
    en: 'The key of {name} ({role}). It is kept nowhere: hand it over by a safe means.',
  },
  since: { fr: '{name} (depuis le {date})', en: '{name} (since {date})' },
  none: { fr: 'Personne n’a de clé dans {folder}.', en: 'Nobody has a key in {folder}.' },
  removed: { fr: 'La clé de {name} ne sert plus.', en: 'The key of {name} no longer works.' },
});

export const registerUser: Register = (program, context) => {
  const { text, stdout, stderr, action, env } = context;
  const user = program.command('user').description(text(TEXTS.description));
  const command = (name: 'add' | 'list' | 'remove') =>
    user.command(name).description(text(TEXTS[name])).addOption(configOption(context));
  const folderOf = ({ config }: Flags): Promise<string> => readRecordDir({ file: config, env });

  command('add')
    .argument('<name>', text(TEXTS.name))
    .addOption(choiceOption('--role <role>', text(TEXTS.role), ROLES).makeOptionMandatory())
    .addOption(jsonOption(context))
    .action(
      action(async (name: string, flags: Flags & { role: Role }) => {
        const key = addUser(await folderOf(flags), name, flags.role);
        if (flags.json) stdout.json({ key });
        else {
          stderr.line(text(TEXTS.added, { name, role: flags.role }));
          stdout.line(key);
        }
        return EXIT.done;
      }),
    );

  command('list')
    .addOption(jsonOption(context))
    .action(
      action(async (flags: Flags) => {
        const folder = await folderOf(flags);
        const users = listUsers(folder);
        const lines = users.map(({ name, role, added }) => [
          role.padEnd(8),
          text(TEXTS.since, { name, date: showDayOf(added) }),
        ]);
        if (flags.json) stdout.json({ users });
        else stdout.lines(users.length > 0 ? lines : [[text(TEXTS.none, { folder })]]);
        return EXIT.done;
      }),
    );

  command('remove')
    .argument('<name>', text(TEXTS.name))
    .action(
      action(async (name: string, flags: Flags) => {
        removeUser(await folderOf(flags), name);
        stdout.line(text(TEXTS.removed, { name }));
        return EXIT.done;
      }),
    );
};
