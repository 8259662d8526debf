import { DECOMPOSITIONS, type Decomposition } from './arithmetic-family.js';
import { build, type BitFunctions } from './build.js';
import { Kronecker, type Ring } from './kronecker.js';
import { sizeOf, smallest, type Forest } from './shape.js';
import type { Budget } from './store/budget.js';

/** A uniform diagram up to this many times the smallest is still worth a search of its own. */
const PROMISING = 4;
/** The nodes that all trials of one search may make. */
const SEARCH_EFFORT = 4_000_000;
/** What a store spends on its terminals. */
const EMPTY_STORE = 8;

type Candidate = Forest<Kronecker>;

export function buildUniform(
  ring: Ring,
  decomposition: Decomposition,
  functions: BitFunctions,
  budget: Budget,
): Candidate {
  const family = Kronecker.uniform(ring, decomposition, functions.variables.length, budget);
  return { family, roots: build(family, functions) };
}

/**
 * Chooses a decomposition for each variable. It starts from the uniform diagrams, and changes one variable at a time
 * for as long as that helps, so the result is no larger than any of them.
 */
export function searchDecompositions(ring: Ring, functions: BitFunctions, budget: Budget): Candidate {
  const starts = ['shannon', 'positive'] as const;
  const built = budget.race(
    starts.map((start) => (share: Budget) => buildUniform(ring, start, functions, share)),
    0,
  );
  const first = smallest(built);
  const bound = PROMISING * sizeOf(first);
  const uniform = DECOMPOSITIONS.map((decomposition, i) => {
    const throughout = functions.variables.map(() => decomposition);
    return built.at(i) ?? budget.attempt(Infinity, (share) => converted(first, throughout, bound, share));
  });
  return smallest(uniform.map((start) => start && (sizeOf(start) > bound ? start : descend(start, budget))));
}

function descend(start: Candidate, budget: Budget): Candidate {
  const levels = start.family.decompositions.length;
  let [best, size] = [start, sizeOf(start)];
  budget.attempt(SEARCH_EFFORT, (effort) => {
    for (let level = 0, idle = 0; idle < levels; level = (level + 1) % levels, idle++) {
      const { decompositions } = best.family;
      for (const other of DECOMPOSITIONS.filter((decomposition) => decomposition !== decompositions[level])) {
        const trial = converted(best, decompositions.with(level, other), size, effort);
        if (trial && sizeOf(trial) < size) [best, size, idle] = [trial, sizeOf(trial), 0];
      }
    }
  });
  return best;
}

/** Gives nothing if the result is well over `size` nodes. */
function converted(
  from: Candidate,
  decompositions: Decomposition[],
  size: number,
  budget: Budget,
): Candidate | undefined {
  const { ring } = from.family;
  // The sums that a conversion takes go to a scratch copy, so that they do not pile up from trial to trial.
  const scratch = new Kronecker(ring, from.family.decompositions, budget);
  const copies = scratch.adopt(from.family, from.roots);
  // Each inner node may bring a terminal with it, and that its integer.
  const room = (ring === 'bits' ? size : 8 * (size + from.roots.length)) + EMPTY_STORE;
  const result = budget.attempt(room, (share) => {
    const family = new Kronecker(ring, decompositions, share);
    return { family, roots: family.adopt(scratch, copies) };
  });
  budget.spend(decompositions.length);
  return result;
}
