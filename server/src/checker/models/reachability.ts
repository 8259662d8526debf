import type { Bdd } from '../../bdd/bdd.js';
import type { SymbolicSystem } from '../temporal/symbolic-system.js';

/** The reachable states of a system, explored only as far as the questions so far have needed. */
export class Reachability {
  private reached: Bdd;
  /** Reached, and perhaps with successors that are not. */
  private frontier: Bdd;

  constructor(private readonly system: SymbolicSystem) {
    this.reached = system.hold(system.initial);
    this.frontier = system.hold(system.initial);
  }

  get isComplete(): boolean {
    return this.frontier.isFalse;
  }

  /** Lasts as long as the system. */
  all(): Bdd {
    this.reaches(this.system.workshop.manager.false);
    return this.reached;
  }

  /** Stops exploring as soon as the answer is yes. */
  reaches(targets: Bdd): boolean {
    const { workshop } = this.system;
    if (this.reached.intersects(targets)) return true;
    return workshop.during('exploring the reachable states', () => {
      while (!this.isComplete) {
        workshop.iterate();
        workshop.manager.scope(() => this.advance());
        if (this.frontier.intersects(targets)) return true;
      }
      return false;
    });
  }

  /** Changes nothing if it is interrupted. */
  private advance(): void {
    const { relation, workshop, hold } = this.system;
    const found =
      relation.saturate?.('forward', this.reached, workshop.manager.true) ?? relation.image('forward', this.frontier);
    const fresh = found.without(this.reached);
    const reached = this.reached.or(fresh);
    this.reached.release();
    this.frontier.release();
    [this.reached, this.frontier] = [hold(reached), hold(fresh)];
  }
}
