import { fold } from '../../../sheet/values/text';
import type { Body, CallStep } from '../body';
import { findBinding, type HttpRequest } from './binding';
import { childElementsOf, type Group, type ChildElement } from './schema';
import { writeMessage, type SchemaMismatch } from './write';
import type { Wsdl } from './wsdl';
import { wsdlError } from './wsdl-errors';

const OPERATIONS: Record<CallStep, { name: string; answers: readonly string[] }> = {
  check: { name: 'VerifierRecevabiliteCHF', answers: ['TypeRetourDialogue', 'Retour'] },
  create: { name: 'CreerDemandeCHF', answers: ['TypeRetourDialogue', 'Retour', 'ReponseCreerDemandeObjet'] },
};

/** In the order in which they are reported: an element under another name is also a required one that we lack. */
const REFUSALS = [
  ['noPlace', 'CHF_WSDL_NO_ELEMENT'],
  ['ambiguous', 'CHF_WSDL_AMBIGUOUS_TYPE'],
  ['required', 'CHF_WSDL_REQUIRED'],
  ['value', 'CHF_WSDL_VALUE'],
] as const;

/** One of the service's two methods, as the operator's WSDL has it. */
export interface Operation {
  /** Throws a `DmasError` unless the WSDL takes each of the bodies, and has a place for the answer. */
  verify(bodies: Iterable<Body>): void;
  /** Throws as `verify` does. */
  request(body: Body): HttpRequest;
}

export function findOperation(wsdl: Wsdl, step: CallStep, endpoint: string): Operation {
  const { name, answers } = OPERATIONS[step];
  const binding = findBinding(wsdl, name, endpoint);

  function refuse(mismatches: readonly SchemaMismatch[]): void {
    for (const [kind, code] of REFUSALS) {
      const elements = new Set(mismatches.filter((mismatch) => mismatch.kind === kind).map(({ where }) => where));
      if (elements.size > 0) throw wsdlError(code, { operation: name, elements: [...elements].join(', ') });
    }
  }

  return {
    verify(bodies) {
      const answered = answerNames(binding.output);
      const lacking = answers.filter((answer) => !answered.includes(fold(answer)));
      refuse([
        ...lacking.map((where): SchemaMismatch => ({ kind: 'noPlace', where })),
        ...Array.from(bodies, (body) => writeMessage(binding.input, body).mismatches).flat(),
      ]);
    },
    request(body) {
      const { xml, declarations, mismatches } = writeMessage(binding.input, body);
      refuse(mismatches);
      return binding.envelope(xml, declarations);
    },
  };
}

/** The elements that an answer may hold, in whichever derived type, below those that only wrap it. */
function answerNames(group: Group | undefined, wrappers: readonly ChildElement[] = []): string[] {
  const slots = childElementsOf(group);
  const names = slots.flatMap((slot) => slot.forms().map(({ element }) => fold(element.name)));
  const [only, ...others] = slots;
  if (!only || others.length > 0 || wrappers.includes(only)) return names;
  return [...names, ...only.forms().flatMap((form) => answerNames(form.content().group, [...wrappers, only]))];
}
