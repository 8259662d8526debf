import { and, or } from './apply.js';
import { Op } from './cache.js';
import { FALSE, NO_EDGE, TRUE, not, type Edge } from './edge.js';
import type { Kernel } from './kernel.js';

/** `cube` is the conjunction of the variables to quantify. */
export function exists(kernel: Kernel, f: Edge, cube: Edge): Edge {
  if (f <= TRUE) return f;
  const { store, cache } = kernel;
  const level = store.level(f);
  while (store.level(cube) < level) cube = store.high(cube);
  if (cube === TRUE) return f;
  const known = cache.find(Op.exists, f, cube, FALSE);
  if (known !== NO_EDGE) return known;
  const low = exists(kernel, store.low(f), cube);
  const quantified = store.level(cube) === level;
  if (quantified && low === TRUE) return cache.store(Op.exists, f, cube, FALSE, TRUE);
  const high = exists(kernel, store.high(f), cube);
  return cache.store(Op.exists, f, cube, FALSE, quantified ? or(kernel, low, high) : store.node(level, low, high));
}

/** `exists(and(f, g), cube)`, without building the conjunction. */
export function andExists(kernel: Kernel, left: Edge, right: Edge, cube: Edge): Edge {
  const f = Math.min(left, right);
  const g = Math.max(left, right);
  if (f === FALSE || f === not(g)) return FALSE;
  if (f === TRUE || f === g) return exists(kernel, g, cube);
  const { store, cache } = kernel;
  const level = Math.min(store.level(f), store.level(g));
  while (store.level(cube) < level) cube = store.high(cube);
  if (cube === TRUE) return and(kernel, f, g);
  const known = cache.find(Op.andExists, f, g, cube);
  if (known !== NO_EDGE) return known;
  const low = andExists(kernel, store.lowAt(f, level), store.lowAt(g, level), cube);
  const quantified = store.level(cube) === level;
  if (quantified && low === TRUE) return cache.store(Op.andExists, f, g, cube, TRUE);
  const high = andExists(kernel, store.highAt(f, level), store.highAt(g, level), cube);
  return cache.store(Op.andExists, f, g, cube, quantified ? or(kernel, low, high) : store.node(level, low, high));
}
