import type { Expression } from '../../logic/expression.js';
import { postOrder } from '../../logic/traversal.js';

/** Up to three signals that determine a gate. */
interface Cut {
  /** By `id`. */
  readonly leaves: readonly Expression[];
  /** Bit k is the gate's value where the leaves spell k. It serves only to recognise adders. */
  readonly table: number;
}

const MOST_CUTS = 24;
const MOST_OPERANDS = 8;
const ALL = 0xff;
const FIRST_LEAF = 0xaa;
const SUMS = new Set([0x66, 0x99, 0x96, 0x69]);
/** With any inputs and the output inverted: the conjunction of two, and the majority of three. */
const HALF_CARRIES = new Set([0x11, 0x22, 0x44, 0x88, 0xee, 0xdd, 0xbb, 0x77]);
const FULL_CARRIES = new Set([0xe8, 0xd4, 0xb2, 0x71, 0x8e, 0x4d, 0x2b, 0x17]);

/** A gate or an input. An inverter is part of whatever reads it. */
export function isSignal({ op, type }: Expression): boolean {
  return type.sort === 'boolean' && op !== 'not' && op !== 'constant';
}

/**
 * The inputs of each gate that is the sum or the carry of an adder, however that is built. Sum plus twice the carry is
 * linear in them, while the gates in between bring products that cancel only later.
 */
export function adderInputs(root: Expression): Map<Expression, readonly Expression[]> {
  const cuts = new Map<Expression, readonly Cut[]>();
  const cutsOf = (node: Expression): readonly Cut[] => cuts.get(node) ?? [];
  const groups = new Map<string, { leaves: readonly Expression[]; sums: Expression[]; carries: Expression[] }>();
  for (const node of postOrder([root])) {
    if (node.type.sort !== 'boolean') continue;
    const found = cutsThrough(node, node.operands.map(cutsOf));
    cuts.set(node, isSignal(node) ? [{ leaves: [node], table: FIRST_LEAF }, ...found] : found);
    for (const { leaves, table } of isSignal(node) ? found : []) {
      const isSum = SUMS.has(table) && (leaves.length === 3) === (table === 0x96 || table === 0x69);
      if (!isSum && !(leaves.length === 3 ? FULL_CARRIES : HALF_CARRIES).has(table)) continue;
      const key = leaves.map(({ id }) => id).join();
      const group = groups.get(key) ?? { leaves, sums: [], carries: [] };
      groups.set(key, group);
      (isSum ? group.sums : group.carries).push(node);
    }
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

function cutsThrough(node: Expression, operands: readonly (readonly Cut[])[]): readonly Cut[] {
  const [first, second, third] = operands;
  if (node.op === 'constant') return [{ leaves: [], table: node.value ? ALL : 0 }];
  if (node.op === 'not') return first.map(({ leaves, table }) => ({ leaves, table: table ^ ALL }));
  if (node.op === 'ite') {
    return combine(
      combine(first, second, (c, t) => c & t),
      combine(first, third, (c, e) => ~c & e),
      (a, b) => a | b,
    );
  }
  if (operands.length > MOST_OPERANDS) return [];
  if (node.op === 'and') return operands.reduce((left, right) => combine(left, right, (a, b) => a & b));
  if (node.op === 'or') return operands.reduce((left, right) => combine(left, right, (a, b) => a | b));
  return node.op === 'xor' ? operands.reduce((left, right) => combine(left, right, (a, b) => a ^ b)) : [];
}

function combine(left: readonly Cut[], right: readonly Cut[], op: (a: number, b: number) => number): Cut[] {
  const cuts: Cut[] = [];
  for (const a of left) {
    for (const b of right) {
      const added = b.leaves.filter((leaf) => !a.leaves.includes(leaf));
      if (a.leaves.length + added.length > 3) continue;
      const leaves = [...a.leaves, ...added].sort((x, y) => x.id - y.id);
      const table = op(tableOver(leaves, a), tableOver(leaves, b));
      const isKnown = (cut: Cut): boolean => cut.table === table && leaves.every((leaf, i) => leaf === cut.leaves[i]);
      if (!cuts.some(isKnown) && cuts.push({ leaves, table }) === MOST_CUTS) return cuts;
    }
  }
  return cuts;
}

/** The table of `cut` over `leaves`, which include its own. */
function tableOver(leaves: readonly Expression[], cut: Cut): number {
  const places = cut.leaves.map((leaf) => leaves.indexOf(leaf));
  let table = 0;
  for (let row = 0; row < 8; row++) {
    const own = places.reduce((bits, place, i) => bits | (((row >> place) & 1) << i), 0);
    table |= ((cut.table >> own) & 1) << row;
  }
  return table;
}
