import type { Expression, Valuation, Variable } from '../../../logic/expression.js';
import type { CheckerOptions } from '../../options.js';
import { PATIENCE_GROWTH, attemptForest, isBuilt } from '../forest.js';
import { orderByNames, structuralOrders } from '../functions.js';
import { AndGraph } from './and-graph.js';
import { Simulation } from './simulation.js';
import { Sweep } from './sweep.js';

const RANDOM_ROUNDS = 64;
const FIRST_DIAGRAM_STEPS = 250_000;
const FIRST_SWEEP_STEPS = 2_000_000;
const FIRST_CONFLICTS = 100;

/**
 * An assignment that makes one of `targets` true, if there is any. Random simulation finds most. For the rest, diagrams
 * and sweeping take turns with more and more patience: the one wins where there is a good order, the other on circuits
 * that are built alike. Each of `variables` stands at its index.
 */
export function findWitness(
  targets: readonly Expression[],
  variables: readonly Variable[],
  options: CheckerOptions,
): Valuation | undefined {
  let open = targets;
  for (let effort = 1; ; effort *= PATIENCE_GROWTH) {
    const graph = new AndGraph(variables.length);
    open = open.filter((target) => graph.lower(target) !== 0);
    if (open.length === 0) return undefined;
    const wires = open.map((target) => graph.lower(target));
    const simulation = new Simulation(graph, wires);
    const hit = simulation.runRandom(RANDOM_ROUNDS);
    if (hit) return hit;

    const given = options.order ? [orderByNames(variables, options.order)] : [];
    for (const order of [...given, ...structuralOrders(open, variables)]) {
      const forest = attemptForest(open, order, effort * FIRST_DIAGRAM_STEPS, options);
      if (!isBuilt(forest)) continue;
      const solution = forest.roots.find((root) => !root.isFalse)?.oneSolution();
      return solution && forest.encoding.decode(solution, variables);
    }

    const limits = { conflicts: Math.sqrt(effort) * FIRST_CONFLICTS, steps: effort * FIRST_SWEEP_STEPS };
    const sweep = new Sweep(graph, simulation, limits, () =>
      options.onProgress?.({ activity: 'matching gates', nodes: 0 }),
    );
    sweep.run();
    open = open.filter((_, i) => !simulation.hit && !sweep.isNever(wires[i]));
    if (simulation.hit) return simulation.hit;
  }
}
