import type { Expression, Variable } from '../../logic/expression.js';
import { postOrder } from '../../logic/traversal.js';
import { bitsOfDomain } from '../../logic/types.js';
import { bitsOf, type Bit } from '../encoding/encoding.js';

/** Narrower variables cost little when they stand whole, and do better near what controls them. */
const LEAST_BITS = 4;

/**
 * The wide numbers that are added to, compared with or copied into one another, by variable. A relation between two of
 * them is exponential in their width unless their bits alternate. `entering` names the variables that a node itself brings into a number.
 */
export function wordFamilies(
  conditions: readonly Expression[],
  entering = wideVariableAt,
): Map<Variable, readonly Variable[]> {
  const familyOf = new Map<Variable, Variable[]>();
  const unite = (a: Variable, b: Variable): Variable => {
    const [small, large] = [a, b].map((v) => familyOf.get(v) ?? [v]).sort((x, y) => x.length - y.length);
    if (a === b || small === large) return a;
    for (const variable of small) large.push(variable);
    for (const variable of [large[0], ...small]) familyOf.set(variable, large);
    return a;
  };
  /** For each number, one of the wide variables that flow into it. */
  const carrierOf = new Map<Expression, Variable>();
  for (const node of postOrder(conditions)) {
    const carriers = entering(node);
    const isShift = node.op === 'shiftLeft' || node.op === 'shiftRight';
    for (const operand of isShift ? [node.operands[0]] : node.operands) {
      const carrier = carrierOf.get(operand);
      if (carrier) carriers.push(carrier);
    }
    const carrier = carriers.length > 0 ? carriers.reduce(unite) : undefined;
    if (carrier && node.type.sort !== 'boolean') carrierOf.set(node, carrier);
  }
  return familyOf;
}

export function wideVariableAt(node: Expression): Variable[] {
  return 'variable' in node ? [node.variable].filter(isWide) : [];
}

function isWide({ domain }: Variable): boolean {
  return domain.sort !== 'enumeration' && bitsOfDomain(domain) >= LEAST_BITS;
}

/** Bits of the same weight together, the highest first. */
export function interleave(family: readonly Variable[]): Bit[] {
  return family.flatMap(bitsOf).sort((a, b) => b.position - a.position || a.variable.index - b.variable.index);
}
