import { ite, or } from './apply.js';
import { Op } from './cache.js';
import { FALSE, NO_EDGE, TRUE, not, type Edge } from './edge.js';
import type { Kernel } from './kernel.js';

/** The cofactor of `f` by `literals`, a satisfiable conjunction of literals. */
export function restrict(kernel: Kernel, f: Edge, literals: Edge): Edge {
  if (f <= TRUE) return f;
  const { store, cache } = kernel;
  const level = store.level(f);
  while (store.level(literals) < level) {
    literals = store.low(literals) === FALSE ? store.high(literals) : store.low(literals);
  }
  if (literals === TRUE) return f;
  if (store.level(literals) === level) {
    return restrict(kernel, store.low(literals) === FALSE ? store.high(f) : store.low(f), literals);
  }
  const known = cache.find(Op.restrict, f, literals, FALSE);
  if (known !== NO_EDGE) return known;
  const low = restrict(kernel, store.low(f), literals);
  const high = restrict(kernel, store.high(f), literals);
  return cache.store(Op.restrict, f, literals, FALSE, store.node(level, low, high));
}

/** A function that agrees with `f` wherever `care` holds, and is usually smaller: Coudert and Madre's operator. */
export function simplify(kernel: Kernel, f: Edge, care: Edge): Edge {
  if (f <= TRUE || care <= TRUE) return f;
  if (f === care) return TRUE;
  if (f === not(care)) return FALSE;
  if (f & 1) return not(simplify(kernel, not(f), care));
  const { store, cache } = kernel;
  const known = cache.find(Op.simplify, f, care, FALSE);
  if (known !== NO_EDGE) return known;
  const level = store.level(f);
  let result: Edge;
  if (store.level(care) < level) result = simplify(kernel, f, or(kernel, store.low(care), store.high(care)));
  else if (store.lowAt(care, level) === FALSE) result = simplify(kernel, store.high(f), store.high(care));
  else if (store.highAt(care, level) === FALSE) result = simplify(kernel, store.low(f), store.low(care));
  else {
    const low = simplify(kernel, store.low(f), store.lowAt(care, level));
    result = store.node(level, low, simplify(kernel, store.high(f), store.highAt(care, level)));
  }
  return cache.store(Op.simplify, f, care, FALSE, result);
}

/** `f` with each variable in `replacements` replaced by its function, all at once. */
export function compose(kernel: Kernel, root: Edge, replacements: ReadonlyMap<number, Edge>): Edge {
  const { store, cache } = kernel;
  const key = kernel.newCacheKey();
  let deepest = -1;
  for (const variable of replacements.keys()) deepest = Math.max(deepest, store.levelOfVariable[variable]);
  const visit = (f: Edge): Edge => {
    if (store.level(f) > deepest) return f;
    if (f & 1) return not(visit(not(f)));
    const known = cache.find(Op.compose, f, key, FALSE);
    if (known !== NO_EDGE) return known;
    const test = replacements.get(store.variable(f)) ?? store.node(store.level(f), FALSE, TRUE);
    const high = test === FALSE ? FALSE : visit(store.high(f));
    const low = test === TRUE ? FALSE : visit(store.low(f));
    return cache.store(Op.compose, f, key, FALSE, ite(kernel, test, high, low));
  };
  return visit(root);
}

/** A map from variables to variables, made once so that its results can be cached from call to call. */
export interface Renaming {
  readonly cacheKey: number;
  /** By variable. Those past the end keep their names. */
  readonly targets: Int32Array;
}

export function rename(kernel: Kernel, f: Edge, renaming: Renaming): Edge {
  if (f <= TRUE) return f;
  if (f & 1) return not(rename(kernel, not(f), renaming));
  const { store, cache } = kernel;
  const known = cache.find(Op.rename, f, renaming.cacheKey, FALSE);
  if (known !== NO_EDGE) return known;
  const low = rename(kernel, store.low(f), renaming);
  const high = rename(kernel, store.high(f), renaming);
  const variable = store.variable(f);
  const level = store.levelOfVariable[variable < renaming.targets.length ? renaming.targets[variable] : variable];
  const result =
    level < store.level(low) && level < store.level(high)
      ? store.node(level, low, high)
      : ite(kernel, store.node(level, FALSE, TRUE), high, low);
  return cache.store(Op.rename, f, renaming.cacheKey, FALSE, result);
}
