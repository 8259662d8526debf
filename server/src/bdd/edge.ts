/**
 * A node's index, doubled, plus 1 if the edge complements it. Node 0 is the one terminal.
 * A raw edge is good only until the next collection, so it never leaves this folder: callers hold a `Bdd`.
 */
export type Edge = number;

export const FALSE: Edge = 0;
export const TRUE: Edge = 1;
export const NO_EDGE: Edge = -1;

/** The cache packs an operator above an edge, which leaves 28 bits for the edge. */
export const EDGE_BITS = 28;
export const MAX_NODES = 2 ** (EDGE_BITS - 1);

export function not(edge: Edge): Edge {
  return edge ^ 1;
}

export function hashOf(a: number, b: number, c: number): number {
  const mixed = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}
