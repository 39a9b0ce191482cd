import { fieldHelp } from '../../src/sheet/field-help';
import type { Flux, Layout, Presence } from '../../src/validation/guide/layout';
import { FLUX_WIDTH, layoutsOf } from '../../src/validation/guide/layouts';
import { FIELD_WORDING } from '../../src/validation/guide/field-wording';
import { GENERATED, page, table } from './markdown';

const HEADS = ['No.', 'Field', 'Title in the guide', 'Form', 'Mandatory', 'Conditional', 'Optional', 'Meaning'];
const PRESENCES: readonly Presence[] = ['required', 'conditional', 'optional'];

/** One line for each meaning and form that a field number has among the layouts. */
function linesOf(layouts: readonly Layout[], number: number): string[][] {
  const uses = layouts.flatMap((layout) => {
    const help = fieldHelp(layout, number, 'en');
    const name = layout.names[number - 1];
    if (help === undefined || name === undefined) return [];
    const form = help.values.map(({ value }) => `\`${value}\``).join(' ') || help.form;
    return [{ type: layout.type ?? '', name, help, form, key: name + form }];
  });
  const used = uses.filter(({ help }) => help.presence !== 'unused');
  const distinct = new Map((used.length > 0 ? used : uses).map((use) => [use.key, use]));
  return [...distinct.values()].map(({ name, help, form, key }) => {
    const types = PRESENCES.map((presence) => {
      const having = used.filter((use) => use.key === key && use.help.presence === presence).map(({ type }) => type);
      return having.length === layouts.length ? 'all' : having.join(' ');
    });
    const field = `${help.label} (\`${name}\`)`;
    return [
      String(number),
      field,
      FIELD_WORDING[name].label.fr,
      used.length > 0 ? form : 'Never used',
      ...types,
      help.meaning,
    ];
  });
}

function fluxLines(flux: Flux): string[][] {
  return Array.from({ length: FLUX_WIDTH[flux] }, (_, index) => linesOf(layoutsOf(flux), index + 1)).flat();
}

/** OPRE has one layout, and mostly the fields of DMAS under other numbers: a line says only what differs. */
function opreLines(dmas: readonly string[][]): string[][] {
  return fluxLines('OPRE').map((line) => {
    const [number = '', field = '', title, form, mandatory, conditional, , meaning] = line;
    const same = dmas.find((other) => other[1] === field);
    const presence = mandatory ? 'Mandatory' : conditional ? 'Conditional' : 'Optional';
    const differences = [title, form, meaning].filter((text) => text && !same?.includes(text));
    return [number, field, presence, differences.join('<br>')];
  });
}

export function fieldsPage(): string {
  const dmas = fluxLines('DMAS');
  const sizes = layoutsOf('DMAS').map(({ type, size }) => `${type} ${size}`);
  return page(
    '# Fields',
    GENERATED,
    'A type that a line does not name leaves that field blank. A column is known by the field’s name, its title in the guide or its number.',
    '## DMAS',
    `Fields in a record: ${sizes.join(', ')}.`,
    table(HEADS, dmas),
    '## OPRE',
    table(['No.', 'Field', 'Presence', 'Where it differs from DMAS'], opreLines(dmas)),
  );
}
