import type { FamilyKind } from '../protocol/families.js';
import { DECOMPOSITIONS, type Decomposition } from './arithmetic-family.js';
import { build, type BitFunctions } from './build.js';
import { buildUniform, searchDecompositions } from './decomposition-search.js';
import type { Family } from './family.js';
import { searchFbdd, type FreeForest } from './free/search.js';
import { withXorsRevealed } from './parity/hidden-xors.js';
import { ParityObdd } from './parity/parity-obdd.js';
import { smallest, type Forest } from './shape.js';
import type { Budget } from './store/budget.js';
import { Evbdd, StarBmd } from './weighted.js';
import { Zdd } from './zdd.js';

/** Once one expansion has given a ⊕-OBDD, each other gets this many nodes to beat it. */
const EFFORT_PER_EXPANSION = 6_400_000;

/** A diagram, with what its family found out on the way. */
export interface Representation extends Forest {
  /** By level, where a search chose them. */
  readonly decompositions?: readonly Decomposition[];
  readonly method?: FreeForest['method'];
  /** Of a ZDD with one root. */
  readonly sets?: bigint;
  /** Of a ⊕-OBDD: its nodes with complement edges. */
  readonly stored?: number;
  /** Of a ⊕-OBDD: the diagram under each expansion that fits. */
  readonly expansions?: readonly Forest<ParityObdd>[];
}

/** Throws `OutOfNodes` if the diagram does not fit in `budget`. Only the numeric kinds take integers. */
export function represent(kind: FamilyKind, functions: BitFunctions, budget: Budget): Representation {
  const builtIn = <Kind extends Family>(family: Kind): Forest<Kind> => ({ family, roots: build(family, functions) });
  const levels = functions.variables.length;
  switch (kind) {
    case 'obdd':
    case 'ofdd':
      return buildUniform('bits', kind === 'obdd' ? 'shannon' : 'positive', functions, budget);
    case 'mtbdd':
    case 'bmd':
      return buildUniform('integers', kind === 'mtbdd' ? 'shannon' : 'positive', functions, budget);
    case 'okfdd':
    case 'hdd': {
      const forest = searchDecompositions(kind === 'okfdd' ? 'bits' : 'integers', functions, budget);
      return { ...forest, decompositions: forest.family.decompositions };
    }
    case 'evbdd':
      return builtIn(new Evbdd(budget));
    case 'star_bmd':
      return builtIn(new StarBmd(budget));
    case 'zdd':
      return withoutBoundVariables(builtIn(new Zdd(levels, budget)), functions);
    case 'fbdd':
      return searchFbdd(functions, budget);
    case 'parity_obdd':
      return bestParityObdd({ ...functions, roots: withXorsRevealed(functions.roots) }, budget);
  }
}

function bestParityObdd(functions: BitFunctions, budget: Budget): Representation {
  const runners = DECOMPOSITIONS.map((expansion) => (share: Budget) => {
    const family = new ParityObdd(expansion, functions.variables.length, share);
    return { family, roots: build(family, functions) };
  });
  const expansions = budget.race(runners, EFFORT_PER_EXPANSION).filter((forest) => forest !== undefined);
  const { family, roots } = smallest(expansions);
  return { family, roots, stored: family.storedSize(roots), expansions };
}

/** A variable that is only ever bound is no element of the sets. */
function withoutBoundVariables({ family, roots }: Forest<Zdd>, functions: BitFunctions): Representation {
  const bound = functions.variables.filter((variable) => !functions.free.has(variable));
  const families = roots.map((root) => bound.reduce((f, { index }) => family.subset(f, index, false), root));
  return { family, roots: families, sets: roots.length === 1 ? family.count(families[0]) : undefined };
}
