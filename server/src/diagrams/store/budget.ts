const STEPS_PER_TICK = 1 << 14;
/** A race starts with this much for each runner. */
const FIRST_HEAT = 100_000;
const HEAT_GROWTH = 4;

/** A diagram needs more than its budget. Nothing is harmed: the store that ran out is simply dropped. */
export class OutOfNodes extends Error {}

/**
 * Bounds the nodes and remembered results that some work may make. Nothing is ever collected, so this one number
 * bounds both its memory and its time, and does so alike on every machine.
 */
export class Budget {
  /** Whether an `attempt` has failed for want of this budget, rather than of its own limit. */
  cramped = false;
  private spent = 0;

  constructor(
    readonly limit: number,
    private readonly onTick?: (spent: number) => void,
  ) {}

  spend(nodes = 1): void {
    this.spent += nodes;
    if (this.spent > this.limit) throw new OutOfNodes();
    if (this.spent % STEPS_PER_TICK < nodes) this.onTick?.(this.spent);
  }

  /** Runs `work` on a fresh budget, no larger than this one. Gives nothing if that runs out. */
  attempt<Result>(limit: number, work: (budget: Budget) => Result): Result | undefined {
    try {
      return work(new Budget(Math.min(limit, this.limit), this.onTick));
    } catch (error) {
      if (!(error instanceof OutOfNodes)) throw error;
      this.cramped ||= limit >= this.limit;
      return undefined;
    }
  }

  /**
   * Tries all `runners` on ever larger budgets, so that one that explodes costs little more than the one that fits.
   * After the first has finished, the others go on only up to `patience` nodes. Throws if none ever does.
   */
  race<Result>(runners: readonly ((budget: Budget) => Result)[], patience: number): (Result | undefined)[] {
    let results = runners.map((): Result | undefined => undefined);
    for (let limit = FIRST_HEAT; ; limit *= HEAT_GROWTH) {
      results = results.map((result, i) => result ?? this.attempt(limit, runners[i]));
      const someFinished = results.some((result) => result !== undefined);
      if (someFinished && limit >= Math.min(patience, this.limit)) return results;
      if (limit >= this.limit) throw new OutOfNodes();
    }
  }
}
