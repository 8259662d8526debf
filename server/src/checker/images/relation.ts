import type { Bdd } from '../../bdd/bdd.js';
import type { Direction } from '../../bdd/events.js';
import type { Valuation } from '../../logic/expression.js';

export type { Direction };

export interface Step {
  readonly source: Valuation;
  readonly inputs: Valuation;
}

/**
 * The steps of a system, however they are stored. The sets that go in hold only states of the system. Predecessors
 * may include bit patterns that are not states, so callers cut them down to the states that they care about.
 */
export interface TransitionRelation {
  /** The successors, or the predecessors, of `states`. */
  image(direction: Direction, states: Bdd): Bdd;

  /** Some step from one of `sources` to `target`. There must be one. */
  stepInto(target: Valuation, sources: Bdd): Step;

  /** The steps that satisfy `condition`, over state, inputs and next state. It lasts as long as the present scope. */
  restricted(condition: Bdd): TransitionRelation;

  /**
   * Where the relation has a quicker way than breadth first: `states`, and some of what runs inside `within` lead to,
   * or from. It returns `states` alone only if no step leads further.
   */
  saturate?(direction: Direction, states: Bdd, within: Bdd): Bdd;
}
