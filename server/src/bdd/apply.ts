import { Op } from './cache.js';
import { FALSE, NO_EDGE, TRUE, not, type Edge } from './edge.js';
import type { Kernel } from './kernel.js';

export function and(kernel: Kernel, f: Edge, g: Edge): Edge {
  if (f > g) {
    const greater = f;
    f = g;
    g = greater;
  }
  if (f === FALSE || f === not(g)) return FALSE;
  if (f === TRUE || f === g) return g;
  const { store, cache } = kernel;
  const known = cache.find(Op.and, f, g, FALSE);
  if (known !== NO_EDGE) return known;
  const level = Math.min(store.level(f), store.level(g));
  const low = and(kernel, store.lowAt(f, level), store.lowAt(g, level));
  const high = and(kernel, store.highAt(f, level), store.highAt(g, level));
  return cache.store(Op.and, f, g, FALSE, store.node(level, low, high));
}

export function or(kernel: Kernel, f: Edge, g: Edge): Edge {
  return not(and(kernel, not(f), not(g)));
}

export function xor(kernel: Kernel, left: Edge, right: Edge): Edge {
  const complement = (left ^ right) & 1;
  const f = Math.min(left, right) & ~1;
  const g = Math.max(left, right) & ~1;
  if (f === g) return complement;
  if (f === FALSE) return g ^ complement;
  const { store, cache } = kernel;
  const known = cache.find(Op.xor, f, g, FALSE);
  if (known !== NO_EDGE) return known ^ complement;
  const level = Math.min(store.level(f), store.level(g));
  const low = xor(kernel, store.lowAt(f, level), store.lowAt(g, level));
  const high = xor(kernel, store.highAt(f, level), store.highAt(g, level));
  return cache.store(Op.xor, f, g, FALSE, store.node(level, low, high)) ^ complement;
}

export function ite(kernel: Kernel, f: Edge, g: Edge, h: Edge): Edge {
  if (f === TRUE || g === h) return g;
  if (f === FALSE) return h;
  if (g === TRUE || g === f) return or(kernel, f, h);
  if (g === FALSE || g === not(f)) return and(kernel, not(f), h);
  if (h === FALSE || h === f) return and(kernel, f, g);
  if (h === TRUE || h === not(f)) return or(kernel, not(f), g);
  if (g === not(h)) return xor(kernel, f, h);
  // Of four equivalent calls, only the one with f and g uncomplemented is cached.
  if (f & 1) return ite(kernel, not(f), h, g);
  if (g & 1) return not(ite(kernel, f, not(g), not(h)));
  const { store, cache } = kernel;
  const known = cache.find(Op.ite, f, g, h);
  if (known !== NO_EDGE) return known;
  const level = Math.min(store.level(f), store.level(g), store.level(h));
  const low = ite(kernel, store.lowAt(f, level), store.lowAt(g, level), store.lowAt(h, level));
  const high = ite(kernel, store.highAt(f, level), store.highAt(g, level), store.highAt(h, level));
  return cache.store(Op.ite, f, g, h, store.node(level, low, high));
}

/** Any of the 16 binary operators: bit `2a + b` of `table` is its value at f = a, g = b. */
export function apply(kernel: Kernel, table: number, f: Edge, g: Edge): Edge {
  const byRow = [FALSE, not(g), g, TRUE];
  return ite(kernel, f, byRow[(table >> 2) & 3], byRow[table & 3]);
}

/** Whether `f & g` is satisfiable. It makes no nodes. */
export function intersects(kernel: Kernel, left: Edge, right: Edge): boolean {
  const f = Math.min(left, right);
  const g = Math.max(left, right);
  if (f === FALSE || f === not(g)) return false;
  if (f === TRUE || f === g) return true;
  const { store, cache } = kernel;
  const known = cache.find(Op.intersects, f, g, FALSE);
  if (known !== NO_EDGE) return known === TRUE;
  const level = Math.min(store.level(f), store.level(g));
  const meet =
    intersects(kernel, store.lowAt(f, level), store.lowAt(g, level)) ||
    intersects(kernel, store.highAt(f, level), store.highAt(g, level));
  cache.store(Op.intersects, f, g, FALSE, meet ? TRUE : FALSE);
  return meet;
}
