import { Evaluator } from '../../../logic/evaluator.js';
import type { Expression, Valuation, Variable } from '../../../logic/expression.js';
import type { WrittenConnectives } from '../../../logic/connectives.js';
import { freeVariables, postOrder } from '../../../logic/traversal.js';
import { sizeOfDomain, type Value } from '../../../logic/types.js';
import { listed } from '../../../protocol/wording.js';
import { valueOfCode } from '../../encoding/codes.js';
import { bitsOf } from '../../encoding/encoding.js';
import { STEPPER_LIMITS, tooLarge } from '../limits.js';
import { NodeTable } from './node-table.js';
import { cofactor, combine, constant, count, literal, substitute, type Term } from './term.js';

const STRUCTURED = new Set<Expression['op']>(['constant', 'current', 'not', 'and', 'or', 'xor', 'ite', 'cardinality']);

/** A Boolean expression as a formula over bits alone, made without the kernel. Where it is undefined it may be anything. */
export function propositionalForm(root: Expression, written: WrittenConnectives): Term {
  const partsOf = (node: Expression): readonly Expression[] =>
    written.get(node)?.operands.map(({ expression }) => expression) ?? (isStructured(node) ? node.operands : []);
  const terms = new Map<Expression, Term>();
  for (const node of postOrder([root], partsOf)) {
    const parts = partsOf(node).map((part) => terms.get(part) as Term);
    const connective = written.get(node)?.connective;
    terms.set(node, connective ? combine(connective, parts) : translate(node, parts));
  }
  return terms.get(root) as Term;
}

/** True of the bit patterns that spell a value of `variable`. */
export function validPatterns(variable: Variable): Term {
  return tabulate([variable], () => true);
}

/** Whether it can be put together from its operands. Comparisons and relations cannot. */
function isStructured(node: Expression): boolean {
  if (node.op !== 'exists' && node.op !== 'substitute') return STRUCTURED.has(node.op);
  return node.variables.every(({ domain }) => domain.sort === 'boolean');
}

function translate(node: Expression, parts: readonly Term[]): Term {
  if (!isStructured(node)) {
    const evaluator = new Evaluator([node]);
    return tabulate(freeVariables([node]), (current) => evaluator.evaluate({ current })[0] === true);
  }
  switch (node.op) {
    case 'constant':
      return constant(node.value === true);
    case 'current':
      return literal({ variable: node.variable, position: 0 });
    case 'cardinality':
      return count(node.min, node.max, parts);
    case 'exists':
      return node.variables.flatMap(bitsOf).reduce((body, bit) => {
        const cofactors = [false, true].map((value) => cofactor(body, bit, value));
        return combine('or', cofactors);
      }, parts[0]);
    case 'substitute': {
      const replacements = new Map(node.variables.map((variable, i) => [variable, parts[i + 1]]));
      return substitute(parts[0], ({ variable }) => replacements.get(variable));
    }
    default:
      return combine(node.op as 'not' | 'and' | 'or' | 'xor' | 'ite', parts);
  }
}

/** The formula with the truth table of `holds`. It is false of the patterns that spell no value. */
function tabulate(variables: readonly Variable[], holds: (values: Valuation) => boolean): Term {
  const bits = variables.flatMap(bitsOf);
  if (bits.length > STEPPER_LIMITS.tabulatedBits) {
    throw tooLarge(
      `a part of it reads ${bits.length} bits at once (of ${listed(variables.map(({ name }) => name))}), and ` +
        `at most ${STEPPER_LIMITS.tabulatedBits} can be written out`,
      'Try smaller domains, or Apply, which works on diagrams.',
    );
  }
  const holdsOf = (codes: ReadonlyMap<Variable, bigint>): boolean => {
    const values: Value[] = [];
    for (const [{ index, domain }, code] of codes) {
      if (code >= sizeOfDomain(domain)) return false;
      values[index] = valueOfCode(domain, code);
    }
    return holds(values);
  };
  const table = new NodeTable();
  const build = (rank: number, codes: ReadonlyMap<Variable, bigint>): number => {
    if (rank === bits.length) return Number(holdsOf(codes));
    const { variable } = bits[rank];
    const child = (digit: bigint): number =>
      build(rank + 1, new Map(codes).set(variable, 2n * (codes.get(variable) as bigint) + digit));
    return table.mk(rank, child(0n), child(1n)).node;
  };
  const termOf = (node: number): Term => {
    const test = table.testAt(node);
    if (!test) return constant(node === 1);
    return combine('ite', [literal(bits[test.rank]), termOf(test.high), termOf(test.low)]);
  };
  return termOf(build(0, new Map(variables.map((variable) => [variable, 0n]))));
}
