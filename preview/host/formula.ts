import { FUNCTIONS, type Position, type Result } from './formula-functions';
import { parseReference, type Reference } from './references';

export interface Scope extends Position {
  /** The cell that a reference stands for, as seen from this position. */
  readonly locate: (reference: Reference) => Position;
  readonly read: (reference: Reference) => Result;
}
export type Computation = (scope: Scope) => Result;

const TOKEN = /"(?:[^"]|"")*"|#[A-Z/0]+[!?]?|\d+(?:\.\d+)?|[$A-Za-z][\w$.]*|<>|<=|>=|\S/g;
/** Loosest first. */
const OPERATORS = [['=', '<>', '<', '<=', '>', '>='], ['&'], ['+', '-'], ['*', '/']];

/**
 * Compiles a formula in Excel's US notation. An unknown function computes to `#NAME?`.
 * @throws SyntaxError on what Excel would refuse, and on ranges and other sheets, which the stand-in lacks.
 */
export function compileFormula(formula: string): Computation {
  const tokens: string[] = formula.replace(/^=/, '').match(TOKEN) ?? [];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const fail = (): never => {
    throw new SyntaxError(`Cannot read the formula ${formula}`);
  };

  function expression(level = 0): Computation {
    const operators = OPERATORS[level];
    if (operators === undefined) return operand();
    let left = expression(level + 1);
    while (operators.includes(tokens[0] ?? '')) left = call(tokens.shift() ?? '', [left, expression(level + 1)]);
    return left;
  }

  function operand(): Computation {
    const token = tokens.shift() ?? fail();
    if (token === '+' || token === '-') return call(token, [() => 0, operand()]);
    if (token === '(') return closed(expression());
    if (/^".*"$/s.test(token)) return constant(token.slice(1, -1).replaceAll('""', '"'));
    if (/^#./.test(token)) return constant({ error: token });
    if (/^\d/.test(token)) return constant(Number(token));
    if (!/^[$A-Za-z]/.test(token)) fail();
    const name = token.toUpperCase();
    const measured = name === 'COLUMN' && tokens[0] === '(' ? parseReference(tokens[1] ?? '') : undefined;
    if (measured !== undefined) {
      // This function takes the reference itself, and not the value of its cell.
      tokens.splice(0, 2);
      return closed((scope: Scope) => scope.locate(measured).column);
    }
    if (take('(')) return call(name, take(')') ? [] : closed(list()));
    const reference = parseReference(name);
    if (reference !== undefined) return (scope) => scope.read(reference);
    return constant(name === 'TRUE' || name === 'FALSE' ? name === 'TRUE' : { error: '#NAME?' });
  }

  function list(): Computation[] {
    const args = [expression()];
    while (take(',')) args.push(expression());
    return args;
  }

  function closed<Inside>(inside: Inside): Inside {
    return take(')') ? inside : fail();
  }

  const whole = expression();
  return tokens.length === 0 ? whole : fail();
}

function constant(result: Result): Computation {
  return () => result;
}

function call(name: string, args: readonly Computation[]): Computation {
  const compute = FUNCTIONS[name];
  if (compute === undefined) return constant({ error: '#NAME?' });
  return (scope) =>
    compute(
      args.map((arg) => arg(scope)),
      scope,
    );
}
