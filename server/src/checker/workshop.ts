import type { Bdd } from '../bdd/bdd.js';
import { BddManager } from '../bdd/manager.js';
import type { CheckerOptions } from './options.js';

/** Reordering stays within a level, so its steps are quicker by about this much. */
const REORDERING_STEPS_PER_STEP = 8;

const FIRST_TURN = 1_000_000;

/** Unwinds to the `attempt` whose steps have run out. */
class OutOfSteps extends Error {}

/** A manager, with the means to say what it is working on and to bound that work. */
export class Workshop {
  readonly manager: BddManager;
  private activity = 'building the diagrams';
  private iteration?: number;
  private lastStep = Infinity;

  constructor(private readonly options: CheckerOptions) {
    this.manager = new BddManager({
      ...options,
      onTick: () => {
        this.report();
        if (this.steps > this.lastStep) throw new OutOfSteps();
      },
    });
  }

  /** The work done so far, in a measure that does not depend on the machine. */
  get steps(): number {
    const { steps, reorderingSteps } = this.manager.statistics;
    return steps + reorderingSteps / REORDERING_STEPS_PER_STEP;
  }

  /** The steps that the usual way to an answer gets before others are tried. Under stress they all are. */
  get firstTurn(): number {
    return this.options.stress ? 0 : FIRST_TURN;
  }

  /** Runs `body` in a scope of its own. `activity` completes "while …". */
  during<Result>(activity: string, body: () => Result): Result {
    const outer = [this.activity, this.iteration] as const;
    [this.activity, this.iteration] = [activity, undefined];
    this.report();
    try {
      return this.manager.scope(body);
    } finally {
      [this.activity, this.iteration] = outer;
    }
  }

  /** Runs `body` in a scope of its own, and gives it up after about `steps` steps. */
  attempt<Result>(steps: number, body: () => Result): Result | undefined {
    if (steps <= 0) return undefined;
    const outerLastStep = this.lastStep;
    this.lastStep = Math.min(outerLastStep, this.steps + steps);
    try {
      return this.manager.scope(body);
    } catch (error) {
      if (error instanceof OutOfSteps && this.steps <= outerLastStep) return undefined;
      throw error;
    } finally {
      this.lastStep = outerLastStep;
    }
  }

  /** Counts one more round of a fixpoint in the present activity. */
  iterate(): void {
    this.iteration = (this.iteration ?? 0) + 1;
  }

  /** Applies `step` until it changes nothing, or `times` times. */
  fixpoint(start: Bdd, step: (sofar: Bdd) => Bdd, times = Infinity): Bdd {
    let sofar = start.copy();
    for (let round = 0, stable = false; round < times && !stable; round++) {
      const before = sofar;
      this.iterate();
      sofar = this.manager.scope(() => step(before).copy());
      stable = sofar.equals(before);
      before.release();
    }
    return sofar;
  }

  private report(): void {
    const { activity, iteration, manager } = this;
    this.options.onProgress?.({ activity, iteration, nodes: manager.statistics.nodes, megabytes: manager.megabytes });
  }
}
