/** Writes a body as the operator's schemas want it: their spelling, order, namespaces and types. */
import { fold } from '../../../sheet/values/text';
import type { Body } from '../body';
import { childElementsOf, type ContentModel, type Form, type Group, type Particle, type ChildElement } from './schema';
import { escapeXml, XSI, type QName } from './xml';

/** Elements that the guide calls by two names: in its tables, and in its history or its figures. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  PremierRdvDemande: 'RdvDemande',
  ContactCourrier: 'ContactCourrierCHF',
};

/** The dictionary serves every kind of request (section 3.3.1.2), so a type's name may say which it is for. */
const FOR_CHF = /chf|changement(de)?fournisseur/;
const FOR_ANOTHER_REQUEST = /(?<![A-Z])(MES|MHS|CHT|MCUF|COUP|RAD|DPM)(?![A-Z]{2})|[Mm]ise(En|Hors)Service/;

const BOOLEANS: Readonly<Record<string, string>> = { O: 'true', N: 'false' };
const NUMBERS = /^(decimal|float|double)$|(int|integer|long|short|byte)$/i;

/** Why the schemas would refuse a message. */
export interface SchemaMismatch {
  readonly kind: 'noPlace' | 'required' | 'value' | 'ambiguous';
  /** The element's path, and what its schema says if that helps. */
  readonly where: string;
}

export interface Written {
  readonly xml: string;
  readonly mismatches: readonly SchemaMismatch[];
}

type Value = Body[string];

interface Place {
  /** The prefix of each namespace met so far. */
  readonly prefixes: Map<string, string>;
  readonly path: string;
  /** While no element of the body has been reached, the schemas may still wrap it, as the "wrapped" style does. */
  readonly wrappers: readonly ChildElement[] | undefined;
}

const NOTHING: Written = { xml: '', mismatches: [] };

/** The content of the SOAP body, and the declarations of the prefixes that it uses. */
export function writeMessage(message: Group, body: Body): Written & { readonly declarations: string } {
  const prefixes = new Map([[XSI, 'xsi']]);
  const written = writeChildren(message, body, { prefixes, path: '', wrappers: [] });
  const declarations = [...prefixes].map(([namespace, prefix]) => ` xmlns:${prefix}="${escapeXml(namespace)}"`);
  return { ...written, declarations: declarations.join('') };
}

function writeChildren(group: Group, body: Body, place: Place): Written {
  const [only, ...others] = childElementsOf(group);
  const { wrappers } = place;
  if (wrappers && only && others.length === 0 && holdsElements(only) && !wrappers.includes(only)) {
    return writeElement(only.forms(), body, { ...place, wrappers: [...wrappers, only] });
  }
  const left = new Map(Object.entries(body));
  const written = writeParticle(group, left, { ...place, wrappers: undefined });
  return joined([written, ...[...left.keys()].map((name) => mismatch('noPlace', below(place, name).path))]);
}

/** Takes what it writes out of `left`. */
function writeParticle(particle: Particle, left: Map<string, Value>, place: Place): Written {
  const taken = (some: Particle): number => childElementsOf(some).filter((slot) => entryFor(slot, left)).length;
  if (taken(particle) === 0) return writeAbsent(particle, place);
  if ('particles' in particle) {
    let { particles } = particle;
    if (particle.choice) {
      particles = particles.filter((branch) => taken(branch) > 0);
      if (particle.max === 1) particles = [...particles].sort((a, b) => taken(b) - taken(a)).slice(0, 1);
    }
    const each = (inner: Particle): Particle =>
      particle.max > 1 ? { ...inner, max: inner.max * particle.max } : inner;
    return joined(particles.map((inner) => writeParticle(each(inner), left, place)));
  }
  const [name = '', value = ''] = entryFor(particle, left) ?? [];
  left.delete(name);
  const forms = particle.forms().filter(({ element }) => isCalled(particle.name, name) || isCalled(element.name, name));
  return writeOccurrences(forms, particle.max, value, below(place, name));
}

function writeOccurrences(forms: readonly Form[], max: number, value: Value, place: Place): Written {
  if (!Array.isArray(value) || (max === 1 && itemOf(forms[0]?.content()))) return writeElement(forms, value, place);
  if (value.length > max) return mismatch('noPlace', `${place.path}[${max + 1}]`);
  return joined(value.map((item) => writeElement(forms, item, place)));
}

/** What the schemas demand where we have nothing to say: a nil, a fixed value or an empty group will do. */
function writeAbsent(particle: Particle, place: Place): Written {
  if (particle.min === 0) return NOTHING;
  if ('particles' in particle) {
    const parts = particle.particles.map((inner) => writeAbsent(inner, place));
    return particle.choice ? (parts.find(fits) ?? parts[0] ?? NOTHING) : joined(parts);
  }
  const inner = below(place, particle.name);
  const [form] = particle.forms();
  const endless = place.path.split('.').includes(particle.name);
  if (form?.fixed !== undefined) return tag(form, { xml: escapeXml(form.fixed), mismatches: [] }, inner);
  if (form?.nillable) return tag(form, NOTHING, inner, ' xsi:nil="true"');
  return form?.content().group && !endless
    ? writeElement(particle.forms(), {}, inner)
    : mismatch('required', inner.path);
}

/** Takes the form that is named for CHF, else the declared one, else the only one that has room for the value. */
function writeElement(forms: readonly Form[], value: Value, place: Place): Written {
  const declared = forms.filter((form) => form.declared);
  const heirs = forms.filter((form) => !form.declared);
  const forChf = heirs.filter((form) => isForChf(labelOf(form)));
  const rest = forChf.length > 0 ? [] : heirs.filter((form) => !FOR_ANOTHER_REQUEST.test(labelOf(form)));

  const tried: Written[] = [];
  for (const rank of isForChf(declared[0]?.typeName) ? [declared, forChf, rest] : [forChf, declared, rest]) {
    const trials = rank.map((form) => ({ form, ...tag(form, writeContent(form, value, place), place) }));
    const fitting = trials.filter(fits);
    if (fitting.length > 1) {
      return mismatch('ambiguous', `${place.path} (${fitting.map(({ form }) => labelOf(form)).join(', ')})`.trim());
    }
    if (fitting[0]) return fitting[0];
    tried.push(...trials);
  }
  return tried.sort((a, b) => a.mismatches.length - b.mismatches.length)[0] ?? mismatch('noPlace', place.path);
}

function writeContent(form: Form, value: Value, place: Place): Written {
  const content = form.content();
  const item = itemOf(content);
  if (Array.isArray(value) && item) return writeOccurrences(item.forms(), item.max, value, place);
  if (typeof value === 'string' && !content.group) return writeText(content, form.fixed, value, place);
  if (typeof value === 'string' || Array.isArray(value) || !content.group) return mismatch('noPlace', place.path);
  return writeChildren(content.group, value, place);
}

function writeText(content: ContentModel, fixed: string | undefined, value: string, { path }: Place): Written {
  const { builtIn = '', maxLength = Infinity } = content;
  const values = fixed === undefined ? content.values : [fixed];
  const text = spellAs(builtIn, value);
  if (text === undefined) return mismatch('value', `${path} (xs:${builtIn})`);
  if (values && !values.includes(text)) return mismatch('value', `${path} (${values.join(' | ')})`);
  if ([...text].length > maxLength) return mismatch('value', `${path} (maxLength ${maxLength})`);
  return { xml: escapeXml(text), mismatches: [] };
}

/** Java and .NET often type a day as an instant, a month as its first day, and O or N as a boolean. */
function spellAs(builtIn: string, value: string): string | undefined {
  if (builtIn === 'boolean') return BOOLEANS[value];
  if (NUMBERS.test(builtIn)) return /^\d+$/.test(value) ? value : undefined;
  if (builtIn !== 'date' && builtIn !== 'dateTime') return value;
  if (!/^\d{4}-\d\d(-\d\d)?$/.test(value)) return undefined;
  return `${value}-01`.slice(0, 10) + (builtIn === 'dateTime' ? 'T00:00:00' : '');
}

function tag(form: Form, inner: Written, place: Place, more = ''): Written {
  const name = prefixed(form.element, place);
  const attributes = (form.content().requiredAttributes ?? []).map((attribute) =>
    attribute.fixed === undefined
      ? mismatch('required', below(place, `@${attribute.name}`).path)
      : { xml: ` ${prefixed(attribute, place)}="${escapeXml(attribute.fixed)}"`, mismatches: [] },
  );
  const type = form.derived ? ` xsi:type="${prefixed(form.derived, place)}"` : '';
  const { xml, mismatches } = joined(attributes);
  return {
    xml: `<${name}${type}${xml}${more}>${inner.xml}</${name}>`,
    mismatches: [...mismatches, ...inner.mismatches],
  };
}

/** No default namespace is ever declared, so a bare name is in none. */
function prefixed({ namespace, name }: QName, { prefixes }: Place): string {
  if (namespace === '') return name;
  const prefix = prefixes.get(namespace) ?? `ns${prefixes.size}`;
  prefixes.set(namespace, prefix);
  return `${prefix}:${name}`;
}

function entryFor(slot: ChildElement, left: ReadonlyMap<string, Value>): [string, Value] | undefined {
  const names = [slot.name, ...slot.substitutes];
  return [...left].find(([name]) => names.some((other) => isCalled(other, name)));
}

function isCalled(schemaName: string, guideName: string): boolean {
  return [guideName, OTHER_NAMES[guideName] ?? guideName].some((name) => fold(name) === fold(schemaName));
}

/** The one repeated child of a list's own element, as in .NET's `ArrayOf…` types. */
function itemOf(content: ContentModel | undefined): ChildElement | undefined {
  const [only, ...others] = childElementsOf(content?.group);
  return only && only.max > 1 && others.length === 0 ? only : undefined;
}

const holdsElements = (slot: ChildElement): boolean => slot.forms().some((form) => form.content().group);
const isForChf = (name = ''): boolean => FOR_CHF.test(fold(name));
const labelOf = ({ derived, element }: Form): string => (derived ?? element).name;
const below = (place: Place, name: string): Place => ({ ...place, path: place.path ? `${place.path}.${name}` : name });
const fits = ({ mismatches }: Written): boolean => mismatches.length === 0;
const mismatch = (kind: SchemaMismatch['kind'], where: string): Written => ({ xml: '', mismatches: [{ kind, where }] });

function joined(parts: readonly Written[]): Written {
  return { xml: parts.map(({ xml }) => xml).join(''), mismatches: parts.flatMap(({ mismatches }) => mismatches) };
}
