/** What the XML schemas of a WSDL allow in an element. Types are read when asked for, since they may be recursive. */
import { isTrue } from '../../../files/xlsx/xml';
import { documentOf, targetNamespaceOf, type Wsdl } from './wsdl';
import { wsdlError } from './wsdl-errors';
import { childNamed, childrenNamed, resolveName, type QName, type XmlNode } from './xml';

const XSD = 'http://www.w3.org/2001/XMLSchema';
const GROUPS = ['sequence', 'all', 'choice', 'group'];
const TYPES = ['complexType', 'simpleType'];

interface Occurrences {
  readonly min: number;
  readonly max: number;
}

/** The place of an element in its parent. */
export interface ChildElement extends Occurrences {
  readonly name: string;
  /** The names of the elements that may replace it. */
  readonly substitutes: readonly string[];
  /** All that may stand there: the element and its substitutes, each with its own type and those derived from it. */
  readonly forms: () => readonly Form[];
}

export interface Group extends Occurrences {
  readonly choice: boolean;
  readonly particles: readonly Particle[];
}

export type Particle = ChildElement | Group;

export interface Form {
  readonly element: QName;
  /** Neither a substitute nor of a derived type. */
  readonly declared: boolean;
  /** The name of its type, if that is a named complex one. */
  readonly typeName?: string;
  /** Where the type is not the declared one, and so goes in `xsi:type`. */
  readonly derived?: QName;
  readonly nillable?: boolean;
  readonly fixed?: string | undefined;
  readonly content: () => ContentModel;
}

export interface ContentModel {
  /** Undefined where it holds text. */
  readonly group?: Group;
  /** The built-in type of that text, such as `dateTime`. */
  readonly builtIn?: string;
  readonly values?: readonly string[];
  readonly maxLength?: number;
  readonly requiredAttributes?: readonly (QName & { readonly fixed: string | undefined })[];
}

export interface Schema {
  /** The place of a message's part, which names an element or a type. */
  slotOfPart(part: XmlNode): ChildElement;
}

export function sequenceOf(particles: readonly Particle[]): Group {
  return { min: 1, max: 1, choice: false, particles };
}

export function childElementsOf(particle: Particle | undefined): ChildElement[] {
  if (particle === undefined) return [];
  return 'particles' in particle ? particle.particles.flatMap(childElementsOf) : [particle];
}

export function readSchema(wsdl: Wsdl): Schema {
  const contents = new Map<XmlNode, ContentModel | undefined>();

  /** A declaration, or the name of a built-in type. */
  function typeOf(node: XmlNode, attribute: string): XmlNode | string {
    const written = node.attributes[attribute];
    if (written === undefined) {
      const inherits = node.attributes.substitutionGroup && wsdl.follow(node, 'substitutionGroup', 'element');
      return childNamed(node, ...TYPES) ?? (inherits ? typeOf(inherits, 'type') : 'anyType');
    }
    const { namespace, name } = resolveName(node, written);
    return namespace === XSD ? name : wsdl.follow(node, attribute, ...TYPES);
  }

  function contentOf(type: XmlNode | string): ContentModel {
    if (typeof type === 'string') return { builtIn: type };
    const known = contents.get(type);
    if (known) return known;
    if (contents.has(type)) throw wsdlError('CHF_WSDL_UNDECLARED', { name: nameOf(type).name });
    contents.set(type, undefined);
    const content = readContent(type);
    contents.set(type, content);
    return content;
  }

  function readContent(type: XmlNode): ContentModel {
    const derivation = derivationOf(type);
    const base = derivation ? contentOf(typeOf(derivation, 'base')) : {};
    const own = derivation ?? type;
    const added = requiredAttributesOf(own);
    const inherited = base.requiredAttributes?.filter(({ name }) => !added.some((other) => other.name === name));
    const requiredAttributes = [...(inherited ?? []), ...added];
    if (type.name === 'complexType' && !childNamed(type, 'simpleContent')) {
      const first = own.name === 'extension' && base.group ? [base.group] : [];
      return { group: sequenceOf([...first, ...childrenNamed(own, ...GROUPS).map(particleOf)]), requiredAttributes };
    }
    const values = childrenNamed(own, 'enumeration').map(({ attributes }) => attributes.value ?? '');
    const length = childNamed(own, 'maxLength', 'length')?.attributes.value;
    return { ...base, requiredAttributes, ...(values.length > 0 && { values }), ...(length && { maxLength: +length }) };
  }

  function requiredAttributesOf(owner: XmlNode): NonNullable<ContentModel['requiredAttributes']> {
    return childrenNamed(owner, 'attribute', 'attributeGroup').flatMap((node) => {
      if (node.name === 'attributeGroup') return requiredAttributesOf(wsdl.follow(node, 'ref', 'attributeGroup'));
      if (node.attributes.use !== 'required') return [];
      const declaration = node.attributes.ref ? wsdl.follow(node, 'ref', 'attribute') : node;
      return [{ ...nameOf(declaration), fixed: node.attributes.fixed ?? declaration.attributes.fixed }];
    });
  }

  function particleOf(node: XmlNode): Particle {
    const { minOccurs = '1', maxOccurs = '1', ref } = node.attributes;
    const occurrences = { min: Number(minOccurs), max: maxOccurs === 'unbounded' ? Infinity : Number(maxOccurs) };
    if (occurrences.max === 0) return sequenceOf([]);
    if (node.name === 'any') return { ...occurrences, name: 'xs:any', substitutes: [], forms: () => [] };
    const declaration = ref ? wsdl.follow(node, 'ref', node.name) : node;
    if (node.name === 'element') return { ...slotOf(declaration), ...occurrences };
    const particles = childrenNamed(declaration, 'element', 'any', ...GROUPS).map(particleOf);
    return { ...occurrences, choice: node.name === 'choice', particles };
  }

  function slotOf(element: XmlNode): ChildElement {
    let forms: Form[] | undefined;
    const family = withDerived(element, wsdl.all('element'), (node) => [node, 'substitutionGroup']);
    return {
      min: 1,
      max: 1,
      name: nameOf(element).name,
      substitutes: family.slice(1).map((member) => nameOf(member).name),
      forms: () => (forms ??= family.filter(isConcrete).flatMap((member) => formsOf(member, member === element))),
    };
  }

  function formsOf(element: XmlNode, declared: boolean): Form[] {
    const { nillable, fixed } = element.attributes;
    const own = typeOf(element, 'type');
    const form = {
      element: nameOf(element),
      declared,
      nillable: isTrue(nillable),
      fixed,
      content: () => contentOf(own),
    };
    if (typeof own === 'string' || own.name === 'simpleType' || childNamed(own, 'simpleContent')) return [form];
    return withDerived(own, wsdl.all('complexType'), (type) => [derivationOf(type), 'base'])
      .filter(isConcrete)
      .map((type) => ({
        ...form,
        typeName: nameOf(type).name,
        ...(type !== own && { declared: false, derived: nameOf(type), content: () => contentOf(type) }),
      }));
  }

  return {
    slotOfPart: (part) => slotOf(part.attributes.element ? wsdl.follow(part, 'element', 'element') : part),
  };
}

/** A declaration, then those among `others` whose `link`, a node's attribute, leads to it in one step or several. */
function withDerived(
  ancestor: XmlNode,
  others: readonly XmlNode[],
  link: (other: XmlNode) => [XmlNode | undefined, string],
): XmlNode[] {
  const family = new Set([ancestor]);
  for (const member of family) {
    if (member.parent?.name !== 'schema') continue;
    const { namespace, name } = nameOf(member);
    for (const other of others) {
      const [node, attribute] = link(other);
      const written = node?.attributes[attribute];
      const parent = node && written ? resolveName(node, written) : undefined;
      if (parent?.name === name && parent.namespace === namespace) family.add(other);
    }
  }
  return [...family];
}

function derivationOf(type: XmlNode): XmlNode | undefined {
  return childNamed(childNamed(type, 'complexContent', 'simpleContent') ?? type, 'extension', 'restriction');
}

function isConcrete({ attributes }: XmlNode): boolean {
  return !isTrue(attributes.abstract);
}

/** A local name is in its schema's namespace only if its own `form`, or else that schema's default, says so. */
function nameOf(declaration: XmlNode): QName {
  const schema = documentOf(declaration);
  const form = declaration.attributes.form ?? schema.attributes[`${declaration.name}FormDefault`];
  const qualified = declaration.parent === schema || form === 'qualified';
  return { namespace: qualified ? targetNamespaceOf(schema) : '', name: declaration.attributes.name ?? '' };
}
