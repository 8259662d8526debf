import type { Expression } from '../../logic/expression.js';
import { cutsBelow, isParity } from '../cuts.js';

/** With any inputs and the output inverted: the conjunction of two, and the majority of three. */
const HALF_CARRIES = new Set([0x11, 0x22, 0x44, 0x88, 0xee, 0xdd, 0xbb, 0x77]);
const FULL_CARRIES = new Set([0xe8, 0xd4, 0xb2, 0x71, 0x8e, 0x4d, 0x2b, 0x17]);

/**
 * The inputs of each gate that is the sum or the carry of an adder, however that is built. Sum plus twice the carry is
 * linear in them, while the gates in between bring products that cancel only later.
 */
export function adderInputs(root: Expression): Map<Expression, readonly Expression[]> {
  const groups = new Map<string, { leaves: readonly Expression[]; sums: Expression[]; carries: Expression[] }>();
  for (const [gate, cut] of cutsBelow([root])) {
    const { leaves, table } = cut;
    const isSum = isParity(cut, 2) || isParity(cut, 3);
    if (!isSum && !(leaves.length === 3 ? FULL_CARRIES : HALF_CARRIES).has(table)) continue;
    const key = leaves.map(({ id }) => id).join();
    const group = groups.get(key) ?? { leaves, sums: [], carries: [] };
    groups.set(key, group);
    (isSum ? group.sums : group.carries).push(gate);
  }
  const inputs = new Map<Expression, readonly Expression[]>();
  for (const { leaves, sums, carries } of groups.values()) {
    if (sums.length === 0 || (leaves.length === 3 && carries.length === 0)) continue;
    for (const gate of [...sums, ...carries]) {
      if (leaves.length > (inputs.get(gate)?.length ?? 0)) inputs.set(gate, leaves);
    }
  }
  return inputs;
}
