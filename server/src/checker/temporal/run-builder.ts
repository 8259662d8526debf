import type { Bdd } from '../../bdd/bdd.js';
import type { Valuation } from '../../logic/expression.js';
import type { Run } from '../../logic/model.js';
import type { TransitionRelation } from '../images/relation.js';
import { fairCore, sourcesInto, stepsWhere, type FairCore } from './fairness.js';
import type { StepCondition, SymbolicSystem } from './symbolic-system.js';

/**
 * Puts a concrete run together, stretch by stretch. It fixes the first state as late as it can, so that the first
 * stretch is the shortest from any of the starts. Use it within one scope.
 */
export class RunBuilder {
  private readonly states: Valuation[] = [];
  private readonly inputs: Valuation[] = [];
  private loop?: number;

  constructor(
    private readonly system: SymbolicSystem,
    private starts: Bdd,
  ) {}

  /** The last state, or all that the first may still be. */
  get here(): Bdd {
    const last = this.states.at(-1);
    return last ? this.system.vocabulary.only(last) : this.starts;
  }

  /** Of the last state. */
  get position(): number {
    return Math.max(0, this.states.length - 1);
  }

  finish(): Run {
    if (this.states.length === 0) this.states.push(this.system.vocabulary.pickState(this.starts));
    return { states: this.states, inputs: this.inputs, loop: this.loop };
  }

  /** Narrows the choice of a first state to `states`. False, with nothing changed, if the run cannot be in one. */
  tryToBeIn(states: Bdd): boolean {
    if (!this.here.intersects(states)) return false;
    if (this.states.length === 0) this.starts = this.starts.and(states);
    return true;
  }

  /** Takes one step into `targets`, which must be possible. */
  stepTo(targets: Bdd, relation = this.system.relation): void {
    const { here } = this;
    this.follow([here, relation.image('forward', here).and(targets)], relation);
  }

  /** Goes by a shortest path, perhaps of no steps, through `within` to `goal`. False if there is none. */
  goTo(goal: Bdd, within: Bdd, relation = this.system.relation): boolean {
    return this.system.workshop.manager.scope(() => {
      const rings = this.ringsTo(goal, within, relation);
      const arrivals = rings[rings.length - 1].and(goal);
      if (!arrivals.isFalse) this.follow(rings.with(-1, arrivals), relation);
      return !arrivals.isFalse;
    });
  }

  /** Ends the run with a fair loop, and stays in `safe` from here on. That must be possible. */
  loopWithin(safe: Bdd): void {
    const core = fairCore(this.system, safe);
    this.goTo(core.sources, safe);
    // A round that cannot return has left its component for good, so some round closes.
    for (let closed = false; !closed;) closed = this.system.workshop.manager.scope(() => this.goRound(core));
  }

  private goRound(core: FairCore): boolean {
    const { justice, compassion } = this.system;
    const start = this.position;
    const origin = this.here;
    for (const condition of [...justice, ...compassion.map(({ response }) => response)]) {
      if (this.hasMet(condition, start)) continue;
      // Where a response is out of reach, the core has no request either.
      const steps = stepsWhere(core, condition);
      if (!this.goTo(sourcesInto(steps, core.sources), core.sources, core.relation)) continue;
      const closes = steps.relation.image('forward', this.here).intersects(origin);
      this.stepTo(closes ? origin : core.sources, steps.relation);
    }
    if (this.position === start) {
      const staysPut = core.relation.image('forward', origin).intersects(origin);
      this.stepTo(staysPut ? origin : core.sources, core.relation);
    }
    const rings = this.ringsTo(origin, core.sources, core.relation);
    const outermost = rings[rings.length - 1];
    const closed = outermost.intersects(origin);
    this.follow(rings.with(-1, closed ? origin : outermost), core.relation);
    if (closed) [this.states.length, this.loop] = [this.states.length - 1, start];
    return closed;
  }

  private hasMet({ holds }: StepCondition, since: number): boolean {
    const { encoding, inputVariables, manager } = this.system.vocabulary;
    return this.inputs.slice(since).some((inputs, i) =>
      manager.scope(() => {
        const source = this.system.vocabulary.only(this.states[since + i]);
        return source.and(encoding.cube(inputVariables, inputs)).intersects(holds);
      }),
    );
  }

  /** The states at each distance from here, up to the first ring that meets `goal`, or the last there is. */
  private ringsTo(goal: Bdd, within: Bdd, relation: TransitionRelation): Bdd[] {
    const { workshop } = this.system;
    const passable = (states: Bdd): Bdd => states.and(within).or(states.and(goal));
    let ring = workshop.manager.scope(() => passable(this.here));
    const rings = [ring];
    for (let reached = ring.copy(); !ring.intersects(goal); rings.push(ring)) {
      const [inner, before] = [ring, reached];
      workshop.iterate();
      [ring, reached] = workshop.manager.scope(() => {
        const fresh = passable(relation.image('forward', inner).without(before));
        return [fresh, before.or(fresh)];
      });
      before.release();
      if (ring.isFalse) break;
    }
    return rings;
  }

  /** Appends a path with one state from each ring. Each state of a ring has a predecessor in the ring before. */
  private follow(rings: readonly Bdd[], relation: TransitionRelation): void {
    const { vocabulary } = this.system;
    const states = [vocabulary.pickState(rings[rings.length - 1])];
    const inputs: Valuation[] = [];
    for (let i = rings.length - 2; i >= 0; i--) {
      const step = relation.stepInto(states[states.length - 1], rings[i]);
      states.push(step.source);
      inputs.push(step.inputs);
    }
    if (this.states.length > 0) states.pop();
    for (const state of states.reverse()) this.states.push(state);
    for (const input of inputs.reverse()) this.inputs.push(input);
  }
}
