import { fold } from '../../../sheet/values/text';
import type { Body, Step } from '../body';
import { chfError } from '../errors';
import { arrange, childrenOf, unwrap, type Shape } from './shape';

/** What `client.describe()` gives: services, their ports, and the operations of each. */
export type Description = Record<string, Record<string, Record<string, { input?: unknown; output?: unknown }>>>;

const OPERATIONS: Record<Step, { name: string; answers: readonly string[] }> = {
  check: { name: 'VerifierRecevabiliteCHF', answers: ['TypeRetourDialogue', 'Retour'] },
  create: { name: 'CreerDemandeCHF', answers: ['TypeRetourDialogue', 'Retour', 'ReponseCreerDemandeObjet'] },
};

/** One of the service's two methods, as the operator's WSDL has it. */
export interface Operation {
  readonly name: string;
  /** Throws `CHF_WSDL_NO_ELEMENT` unless the WSDL has a place for all that the bodies hold, and for the answer. */
  verify(bodies: Iterable<Body>): void;
  /** The arguments for the soap package, from a body that `verify` has passed. */
  wrap(body: Body): Body;
  /** The answer, out of the elements that wrap it. */
  unwrap(result: unknown): unknown;
}

export function findOperation(description: Description, step: Step): Operation {
  const wanted = OPERATIONS[step];
  const found = Object.values(description)
    .flatMap((service) => Object.values(service))
    .flatMap((port) => Object.entries(port))
    .filter(([name]) => fold(name) === fold(wanted.name))
    // Of several ports, the soap package calls the last.
    .at(-1);
  if (found === undefined) throw chfError('CHF_WSDL_NO_OPERATION', { operation: wanted.name });

  const [name, messages] = found;
  const input = unwrap(shapeOf(messages.input));
  const output = unwrap(shapeOf(messages.output));
  return {
    name,
    verify(bodies) {
      const answered = childrenOf(output.shape).map((child) => child.name);
      const lacking = new Set(wanted.answers.filter((element) => !answered.includes(element)));
      for (const body of bodies) arrange(body, input.shape, lacking);
      if (lacking.size > 0) {
        throw chfError('CHF_WSDL_NO_ELEMENT', { operation: wanted.name, elements: [...lacking].join(', ') });
      }
    },
    wrap: (body) =>
      input.wrappers.reduceRight((inner, wrapper) => ({ [wrapper]: inner }), arrange(body, input.shape, new Set())),
    unwrap: (result) => output.wrappers.reduce((outer, wrapper) => shapeOf(outer)[wrapper], result),
  };
}

function shapeOf(node: unknown): Shape {
  return typeof node === 'object' && node !== null ? (node as Shape) : {};
}
