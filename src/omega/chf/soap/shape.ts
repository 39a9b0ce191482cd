/** Fits what we send to the operator's WSDL, which the soap package does not check it against. */
import { fold } from '../../../sheet/values/text';
import type { Body } from '../body';

/** An element's children as `client.describe()` lists them, in the schema's order; `Name[]` may be repeated. */
export type Shape = Readonly<Record<string, unknown>>;

const NOT_ELEMENTS = ['targetNSAlias', 'targetNamespace'];

/** Elements that the guide calls by two names: in its tables, and in its history or its figures. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  PremierRdvDemande: 'RdvDemande',
  ContactCourrier: 'ContactCourrierCHF',
};

interface Child {
  readonly name: string;
  /** Undefined when it holds text. */
  readonly shape: Shape | undefined;
}

export function childrenOf(shape: Shape): Child[] {
  return Object.entries(shape)
    .filter(([key]) => !NOT_ELEMENTS.includes(key))
    .map(([key, inner]) => ({
      name: key.replace(/\[\]$/, ''),
      shape: typeof inner === 'object' && inner !== null ? (inner as Shape) : undefined,
    }));
}

/** Goes through the elements that only wrap the message, as a WSDL in the "wrapped" style has. */
export function unwrap(shape: Shape, wrappers: readonly string[] = []): { shape: Shape; wrappers: readonly string[] } {
  const [only, ...others] = childrenOf(shape);
  const wraps = only?.shape !== undefined && others.length === 0 && !wrappers.includes(only.name);
  return wraps ? unwrap(only.shape, [...wrappers, only.name]) : { shape, wrappers };
}

/** The body under the WSDL's spelling and in its order. The paths that it has no place for go into `lacking`. */
export function arrange(body: Body, shape: Shape, lacking: Set<string>, path = ''): Body {
  const children = childrenOf(shape);
  const placed = Object.entries(body).flatMap(([name, content]): [number, string, Body[string]][] => {
    const named = (wanted = ''): number => children.findIndex((child) => fold(child.name) === fold(wanted));
    const index = named(name) >= 0 ? named(name) : named(OTHER_NAMES[name]);
    const child = children[index];
    if (child === undefined || (typeof content === 'string' && childrenOf(child.shape ?? {}).length > 0)) {
      lacking.add(path + name);
      return [];
    }
    if (typeof content === 'string') return [[index, child.name, escapeText(content)]];
    const inner = (group: Body): Body => arrange(group, child.shape ?? {}, lacking, `${path}${name}.`);
    return [[index, child.name, Array.isArray(content) ? content.map(inner) : inner(content)]];
  });
  return Object.fromEntries(placed.sort(([a], [b]) => a - b).map(([, name, content]) => [name, content]));
}

/** The soap package's own escaping is switched off, because it lets `<![CDATA[…]]>` through as markup. */
function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
