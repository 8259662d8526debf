import type { Bdd } from '../../bdd/bdd.js';
import type { Valuation } from '../../logic/expression.js';
import type { Run } from '../../logic/model.js';
import type { TransitionRelation } from '../images/relation.js';
import { fairCore, sourcesInto, stepsWhere, type FairCore } from './fairness.js';
import { Rings } from './rings.js';
import type { StepCondition, SymbolicSystem } from './symbolic-system.js';

const FORWARD_SHARE = 2;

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
    private readonly relation = system.relation,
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
  stepTo(targets: Bdd, relation = this.relation): void {
    this.system.workshop.manager.scope(() => {
      const { here } = this;
      this.follow([here, relation.image('forward', here).and(targets)], relation);
    });
  }

  /** Goes by a shortest path, perhaps of no steps, through `within` to `goal`. False if there is none. */
  goTo(goal: Bdd, within: Bdd, relation = this.relation): boolean {
    return this.system.workshop.manager.scope(() => {
      const ahead = new Rings(
        this.system.workshop,
        relation,
        'forward',
        this.here.and(within.or(goal)),
        within.or(goal),
      );
      const behind = new Rings(this.system.workshop, relation, 'backward', goal, within);
      const headStart = this.system.workshop.firstTurn / 8;
      // From both ends, since either direction can be hopeless. Forward is usually the cheaper, and gets more of the work.
      while (!ahead.outermost.intersects(behind.outermost)) {
        if (!(ahead.cost < FORWARD_SHARE * behind.cost + headStart ? ahead : behind).grow()) return false;
      }
      this.follow(ahead.rings.with(-1, ahead.outermost.and(behind.outermost)), relation);
      for (const ring of behind.rings.toReversed().slice(1)) this.stepTo(ring, relation);
      return true;
    });
  }

  /** Ends the run with a fair loop, and stays in `safe` from here on. That must be possible. */
  loopWithin(safe: Bdd): void {
    const core = fairCore(this.system, { sources: safe, relation: this.relation });
    this.goTo(core.sources, safe);
    // A round that cannot return has left its component for good, so some round closes.
    for (let closed = false; !closed;) closed = this.system.workshop.manager.scope(() => this.goRound(core));
  }

  /** Ends the run, whose last state is the one at `position` again. */
  closeLoop(position: number): this {
    this.states.pop();
    this.loop = position;
    return this;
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
    const ahead = new Rings(this.system.workshop, core.relation, 'forward', this.here, core.sources);
    while (!ahead.outermost.intersects(origin) && ahead.grow());
    const closed = ahead.outermost.intersects(origin);
    this.follow(closed ? ahead.rings.with(-1, origin) : ahead.rings, core.relation);
    if (closed) this.closeLoop(start);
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
