import type { Expression, Valuation, Variable } from '../../../logic/expression.js';
import type { CheckerOptions } from '../../options.js';
import { orderByNames, structuralOrders } from '../functions.js';
import { FIRST_PATIENCE, PATIENCE_GROWTH, Workbench } from '../workbench.js';
import { AndGraph } from './and-graph.js';
import { Simulation } from './simulation.js';
import { Sweep } from './sweep.js';

const RANDOM_ROUNDS = 64;
const FIRST_CONFLICTS = 100;

/**
 * An assignment that makes one of `targets` true, if there is any. Random simulation finds most. For the rest, sweeping
 * and diagrams take turns with more and more patience: the one wins on circuits that are alike, the other on those
 * that are not. Each of `variables` stands at its index.
 */
export function findWitness(
  targets: readonly Expression[],
  variables: readonly Variable[],
  options: CheckerOptions,
): Valuation | undefined {
  let open = targets;
  for (let effort = 1; ; effort *= PATIENCE_GROWTH) {
    const outcome = sweepTargets(open, variables.length, effort * FIRST_CONFLICTS, options);
    if (outcome.hit || outcome.open.length === 0) return outcome.hit;
    open = outcome.open;
    const given = options.order ? [orderByNames(variables, options.order)] : [];
    for (const order of [...given, ...structuralOrders(open, variables)]) {
      const bench = Workbench.attempt(open, order, options, effort * FIRST_PATIENCE);
      if (!(bench instanceof Workbench)) continue;
      const solution = bench.roots.find((root) => !root.isFalse)?.oneSolution();
      return solution && bench.encoding.decode(solution, variables);
    }
  }
}

function sweepTargets(
  targets: readonly Expression[],
  variableCount: number,
  conflicts: number,
  options: CheckerOptions,
): { hit?: Valuation; open: readonly Expression[] } {
  const graph = new AndGraph(variableCount);
  const wires = targets.map((target) => graph.lower(target));
  if (wires.every((wire) => wire === 0)) return { open: [] };
  const simulation = new Simulation(graph, wires);
  simulation.runRandom(RANDOM_ROUNDS);
  const sweep = new Sweep(graph, simulation, () => options.onProgress?.({ activity: 'matching gates', nodes: 0 }));
  sweep.run(conflicts);
  const open = targets.filter((_, i) => simulation.hit ?? !sweep.isNever(wires[i], conflicts));
  return { hit: simulation.hit, open };
}
