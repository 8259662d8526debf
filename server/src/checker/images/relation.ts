import type { Bdd } from '../../bdd/bdd.js';
import type { Direction } from '../../bdd/events.js';
import type { Valuation } from '../../logic/expression.js';

export type { Direction };

export interface Step {
  readonly source: Valuation;
  readonly inputs: Valuation;
}

/**
 * The steps of a system, however they are stored. The successors of states are states. Predecessors may include bit
 * patterns that are not, which does no harm, since no run passes through them.
 */
export interface TransitionRelation {
  /** The successors, or the predecessors, of `states`. */
  image(direction: Direction, states: Bdd): Bdd;

  /** Some step from one of `sources` to `target`. There must be one. */
  stepInto(target: Valuation, sources: Bdd): Step;

  /** The steps that satisfy `condition`, over state, inputs and next state. It lasts as long as the present scope. */
  restricted(condition: Bdd): TransitionRelation;

  /** A simpler relation with the same steps from `care`, a set that no step leaves. It lasts as `restricted` does. */
  simplified?(care: Bdd): TransitionRelation;

  /** All steps as one diagram over present and next bits, which may be far too large to build. */
  whole?(): Bdd;

  /**
   * Where the relation has a quicker way than breadth first: `states`, and some of what runs inside `within` lead to,
   * or from. It returns `states` alone only if no step leads further.
   */
  saturate?(direction: Direction, states: Bdd, within: Bdd): Bdd;
}
