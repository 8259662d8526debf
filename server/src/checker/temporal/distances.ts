import type { Bdd } from '../../bdd/bdd.js';
import { RunBuilder } from './run-builder.js';
import type { Run } from '../../logic/model.js';
import type { StateGraph } from './state-graph.js';

/** A shortest stretch of a fair path from one set to the other, if there is one. */
export function shortestStretch({ system, fairStates }: StateGraph, from: Bdd, to: Bdd): Run | undefined {
  const run = new RunBuilder(system, from.and(fairStates));
  return run.goTo(to.and(fairStates), fairStates) ? run.finish() : undefined;
}

/** The most steps that a fair path from `from` can take before it is in `to`. Undefined if either has no fair state. */
export function longestDelay(graph: StateGraph, from: Bdd, to: Bdd): number | undefined {
  const { fairStates, system } = graph;
  const counted = fairStates.isFalse ? graph.states : fairStates;
  if (!from.intersects(counted) || !to.intersects(counted)) return undefined;
  let delay = 0;
  // After k rounds, the states that can keep out of `to` for k more steps.
  const forEver = system.workshop.fixpoint(fairStates.without(to), (avoiding) => {
    if (!avoiding.intersects(from)) return avoiding;
    delay++;
    return avoiding.and(graph.predecessors(avoiding));
  });
  return forEver.intersects(from) ? Infinity : delay;
}
