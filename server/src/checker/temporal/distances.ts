import type { Bdd } from '../../bdd/bdd.js';
import type { Run } from '../../logic/model.js';
import { closure } from './closure.js';
import { RunBuilder } from './run-builder.js';
import type { StateGraph } from './state-graph.js';

/** A shortest stretch of a fair path from one set to the other, if there is one. */
export function shortestStretch({ system, fairStates, relation }: StateGraph, from: Bdd, to: Bdd): Run | undefined {
  const run = new RunBuilder(system, from.and(fairStates), relation);
  return run.goTo(to.and(fairStates), fairStates) ? run.finish() : undefined;
}

/** The most steps that a fair path from `from` can take before it is in `to`. Undefined if either has no fair state. */
export function longestDelay(graph: StateGraph, from: Bdd, to: Bdd): number | undefined {
  const { fairStates, system, relation } = graph;
  const counted = fairStates.isFalse ? graph.states : fairStates;
  if (!from.intersects(counted) || !to.intersects(counted)) return undefined;
  const avoiding = fairStates.without(to);
  let delay = 0;
  // After k rounds: the states that end a path of k steps or more from `from` that keeps out of `to`.
  const forEver = system.workshop.fixpoint(
    closure(system, relation, 'forward', from.and(avoiding), avoiding),
    (ends) => {
      if (!ends.isFalse) delay++;
      return ends.and(relation.image('forward', ends));
    },
  );
  return forEver.isFalse ? delay : Infinity;
}
