import type { Bdd } from '../../bdd/bdd.js';
import type { Direction, TransitionRelation } from '../images/relation.js';
import type { Workshop } from '../workshop.js';

/** A breadth-first search that keeps the states at each distance. Make it and grow it in one scope. */
export class Rings {
  readonly rings: Bdd[];
  /** The steps spent on it. */
  cost = 0;
  private reached: Bdd;

  constructor(
    private readonly workshop: Workshop,
    private readonly relation: TransitionRelation,
    private readonly direction: Direction,
    centre: Bdd,
    private readonly within: Bdd,
  ) {
    this.rings = [centre];
    this.reached = centre.copy();
  }

  get outermost(): Bdd {
    return this.rings[this.rings.length - 1];
  }

  /** False if there is no further ring. */
  grow(): boolean {
    const { workshop, reached } = this;
    const stepsBefore = workshop.steps;
    workshop.iterate();
    const [ring, all] = workshop.manager.scope(() => {
      const fresh = this.relation.image(this.direction, this.outermost).and(this.within).without(reached);
      return [fresh, reached.or(fresh)];
    });
    reached.release();
    this.reached = all;
    this.cost += 1 + workshop.steps - stepsBefore;
    if (!ring.isFalse) this.rings.push(ring);
    return !ring.isFalse;
  }
}
