import type { Expression } from '../logic/expression.js';
import { postOrder } from '../logic/traversal.js';

/** Up to three signals that determine a gate. */
export interface Cut {
  /** By `id`. */
  readonly leaves: readonly Expression[];
  /** Bit k is the gate's value where the leaves spell k. It serves only to recognise gates. */
  readonly table: number;
}

/** The table of the exclusive or of two leaves, and of three. */
export const PARITIES = { 2: 0x66, 3: 0x96 } as const;
/** The table of true, which inverts another by exclusive or. */
const ALL = 0xff;

const FIRST_LEAF = 0xaa;
const MOST_CUTS = 24;
const MOST_OPERANDS = 8;

/** A gate or an input. An inverter is part of whatever reads it. */
export function isSignal({ op, type }: Expression): boolean {
  return type.sort === 'boolean' && op !== 'not' && op !== 'constant';
}

/** The small cuts of each gate below `roots`, which show what it computes however it is built. */
export function* cutsBelow(roots: readonly Expression[]): Generator<readonly [gate: Expression, cut: Cut]> {
  const cuts = new Map<Expression, readonly Cut[]>();
  const cutsOf = (node: Expression): readonly Cut[] => cuts.get(node) ?? [];
  for (const node of postOrder(roots)) {
    if (node.type.sort !== 'boolean') continue;
    const found = cutsThrough(node, node.operands.map(cutsOf));
    cuts.set(node, isSignal(node) ? [{ leaves: [node], table: FIRST_LEAF }, ...found] : found);
    if (isSignal(node)) for (const cut of found) yield [node, cut];
  }
}

export function isParity({ leaves, table }: Cut, width: 2 | 3): boolean {
  return leaves.length === width && (table === PARITIES[width] || table === (PARITIES[width] ^ ALL));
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
