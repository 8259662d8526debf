import type { Bdd } from '../../bdd/bdd.js';
import type { Direction, TransitionRelation } from '../images/relation.js';
import { closureBySquaring } from '../images/squaring.js';
import type { SymbolicSystem } from './symbolic-system.js';

/** Squaring is first tried after this many rounds, and again each time they have quadrupled. */
const DEEP = 1024;

/** `start`, and all that runs inside `within` lead to from it, or lead from to it. */
export function closure(
  system: SymbolicSystem,
  relation: TransitionRelation,
  direction: Direction,
  start: Bdd,
  within: Bdd,
): Bdd {
  return system.workshop.manager.scope(() => new Closure(system, relation, direction, start, within).all());
}

/** A `closure` that is explored only as far as the questions so far have needed. It lasts as long as the present scope. */
export class Closure {
  /** The steps spent on it. */
  cost = 0;
  private readonly hold: (bdd: Bdd) => Bdd;
  private reached: Bdd;
  /** Reached, and perhaps with neighbours that are not. */
  private frontier: Bdd;
  private rounds = 0;
  private squareAt = DEEP;

  constructor(
    private readonly system: SymbolicSystem,
    private readonly relation: TransitionRelation,
    private readonly direction: Direction,
    start: Bdd,
    private readonly within: Bdd,
  ) {
    this.hold = system.workshop.manager.holder();
    this.reached = start.copy();
    this.frontier = start.copy();
  }

  get isComplete(): boolean {
    return this.frontier.isFalse;
  }

  /** Whether it has met runs of many steps. */
  get isDeep(): boolean {
    return this.rounds >= DEEP;
  }

  all(): Bdd {
    this.meets(this.system.workshop.manager.false);
    return this.reached;
  }

  /** Stops exploring as soon as the answer is yes. */
  meets(targets: Bdd): boolean {
    const { workshop } = this.system;
    let met = this.reached.intersects(targets);
    while (!met && !this.isComplete) {
      const stepsBefore = workshop.steps;
      workshop.iterate();
      try {
        workshop.manager.scope(() => this.advance());
      } finally {
        this.cost += workshop.steps - stepsBefore;
      }
      met = this.frontier.intersects(targets);
    }
    return met;
  }

  /** Loses nothing if it is interrupted. */
  private advance(): void {
    const { relation, direction, within } = this;
    const found =
      relation.saturate?.(direction, this.reached, within) ??
      this.leap() ??
      relation.image(direction, this.frontier).and(within);
    const fresh = found.without(this.reached);
    const reached = this.reached.or(fresh);
    this.reached.release();
    this.frontier.release();
    [this.reached, this.frontier] = [this.hold(reached), this.hold(fresh)];
  }

  private leap(): Bdd | undefined {
    if (++this.rounds < this.squareAt) return undefined;
    this.squareAt *= 4;
    const { workshop, vocabulary } = this.system;
    const whole = this.relation.whole?.bind(this.relation);
    return (
      whole &&
      workshop.attempt(this.cost, () =>
        closureBySquaring(workshop, vocabulary, whole(), this.direction, this.reached, this.within),
      )
    );
  }
}
