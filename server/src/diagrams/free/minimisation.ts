import { BOTTOM, type Edge, type Vertex } from '../family.js';
import { Kronecker } from '../kronecker.js';
import { innerNodes, sizeOf, type Forest } from '../shape.js';
import type { Budget } from '../store/budget.js';

/** A test of one variable, with the subfunctions that it leaves. */
interface Test {
  readonly level: number;
  readonly low: Edge;
  readonly high: Edge;
}

/**
 * A smallest free BDD has one node for each of its subfunctions, and tests only variables that matter. So a free BDD is
 * a choice of a test for each subfunction. The subfunctions are held as OBDDs, which makes equal ones meet.
 */
class Subfunctions extends Kronecker {
  private readonly tests = new Map<Edge, Test[]>();

  /** One for each variable that `f` depends on, top first. */
  testsOf(f: Edge): Test[] {
    let tests = this.tests.get(f);
    if (!tests) {
      const support = new Set(Array.from(innerNodes({ family: this, roots: [f] }), ({ id }) => this.levelOf(id)));
      tests = [...support]
        .sort((a, b) => a - b)
        .map((level) => ({ level, low: this.cofactor(f, level, false), high: this.cofactor(f, level, true) }));
      this.tests.set(f, tests);
    }
    return tests;
  }

  /** Counts the OBDD nodes of `roots`, at a cost to the budget. */
  weigh(roots: readonly Edge[]): number {
    const size = sizeOf({ family: this, roots });
    this.budget.spend(size);
    return size;
  }

  /** The free BDD that `choices` make of `roots`. */
  freeBdd(roots: readonly Edge[], choices: ReadonlyMap<Edge, Test>): Forest {
    const vertexOf = (f: Edge): Vertex => {
      const test = choices.get(f);
      return test ? { id: f, ...test } : this.vertexOf(f);
    };
    return { family: { vertexOf }, roots };
  }
}

function subfunctionsOf(obdd: Forest<Kronecker>, budget: Budget): [Subfunctions, Edge[]] {
  const store = new Subfunctions('bits', obdd.family.decompositions, budget);
  return [store, store.adopt(obdd.family, obdd.roots)];
}

/** From the top down, tests the variable that leaves the fewest OBDD nodes still to be dealt with. */
export function greedyFbdd(obdd: Forest<Kronecker>, budget: Budget): Forest {
  const [store, roots] = subfunctionsOf(obdd, budget);
  const choices = new Map<Edge, Test>();
  const met = new Set(roots);
  for (const f of met) {
    if (store.levelOf(f) === BOTTOM) continue;
    const tests = store.testsOf(f);
    const costs = tests.map(({ low, high }) => store.weigh([low, high].filter((child) => !met.has(child))));
    const test = tests[costs.indexOf(costs.reduce((a, b) => Math.min(a, b)))];
    choices.set(f, test);
    met.add(test.low).add(test.high);
  }
  return store.freeBdd(roots, choices);
}

/** A smallest free BDD, by branch and bound, given that one of `size` nodes exists. */
export function exactFbdd(obdd: Forest<Kronecker>, size: number, budget: Budget): Forest {
  const [store, roots] = subfunctionsOf(obdd, budget);
  const widthOf = (f: Edge): number => store.testsOf(f).length;
  const choices = new Map<Edge, Test>();
  let best = { size: size + 1, choices };

  // The widest subfunction goes first, so none that is decided can turn up again.
  const search = (functions: readonly Edge[]): void => {
    budget.spend();
    const open = [...new Set(functions)].filter((f) => widthOf(f) > 0).sort((f, g) => widthOf(f) - widthOf(g));
    if (choices.size + leastNodes(open, store) >= best.size) return;
    const f = open.pop();
    if (f === undefined) {
      best = { size: choices.size, choices: new Map(choices) };
      return;
    }
    for (const test of store.testsOf(f)) {
      choices.set(f, test);
      search([...open, test.low, test.high]);
    }
    choices.delete(f);
  };
  search(roots);
  return store.freeBdd(roots, best.choices);
}

/** Each open function needs a node, and the narrowest needs one for each further variable, none of which is open. */
function leastNodes(narrowestFirst: readonly Edge[], store: Subfunctions): number {
  return narrowestFirst.length === 0 ? 0 : narrowestFirst.length + store.testsOf(narrowestFirst[0]).length - 1;
}
