import { build, type BitFunctions } from '../build.js';
import { buildUniform } from '../decomposition-search.js';
import { Kronecker } from '../kronecker.js';
import { sizeOf, smallest, type Forest } from '../shape.js';
import type { Budget } from '../store/budget.js';
import { GraphDrivenFbdd } from './fbdd.js';
import { fromBothEnds, MOST_LEVELS_FROM_BOTH_ENDS } from './graph-ordering.js';
import { exactFbdd, greedyFbdd } from './minimisation.js';

const MOST_VARIABLES_FOR_EXACT = 8;
const EXACT_EFFORT = 500_000;
const GREEDY_EFFORT = 3_000_000;
/** Once one ordering has given a diagram, each other gets this many nodes to beat it. */
const EFFORT_PER_ORDERING = 1_600_000;

export interface FreeForest extends Forest {
  readonly method: 'ordered' | 'both-ends' | 'greedy' | 'exact';
}

/** The smallest free BDD that any of the methods finds. */
export function searchFbdd(functions: BitFunctions, budget: Budget): FreeForest {
  const levels = functions.variables.length;
  const ordered = (share: Budget): FreeForest => ({
    ...buildUniform('bits', 'shannon', functions, share),
    method: 'ordered',
  });
  const guided = (['top', 'bottom'] as const).map((afterOne) => (share: Budget): FreeForest => {
    const family = new GraphDrivenFbdd(fromBothEnds(levels, afterOne), share);
    return { family, roots: build(family, functions), method: 'both-ends' };
  });
  const built = budget.race([ordered, ...(levels <= MOST_LEVELS_FROM_BOTH_ENDS ? guided : [])], EFFORT_PER_ORDERING);
  if (!(built[0]?.family instanceof Kronecker)) return smallest(built);

  const obdd = { family: built[0].family, roots: built[0].roots };
  const greedy = budget.attempt(GREEDY_EFFORT, (share) => greedyFbdd(obdd, share));
  const best = smallest([...built, greedy && { ...greedy, method: 'greedy' as const }]);
  if (levels > MOST_VARIABLES_FOR_EXACT) return best;
  const exact = budget.attempt(EXACT_EFFORT, (share) => exactFbdd(obdd, sizeOf(best), share));
  return exact ? { ...exact, method: 'exact' } : best;
}
