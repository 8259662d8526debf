import { OutOfMemory } from '../bdd/errors.js';
import type { CheckerOptions } from './options.js';

/** To walk and encode a node of an expression takes about as long as this many steps, even if all is cached. */
export const STEPS_PER_NODE = 20;

/** A checker reports its progress as it starts an activity, which takes about this long, and then at these intervals. */
const STEPS = { toStart: 500, betweenReports: 4096 };

class Overspent extends Error {}

/** Ends a search once it has spent `limit` steps. */
export class Budget {
  spent = 0;

  constructor(private readonly limit = Infinity) {}

  get left(): number {
    return this.limit - this.spent;
  }

  /** Work other than diagrams counts in steps that take as long. */
  spend(steps: number): void {
    this.spent += steps;
    if (this.left < 0) throw new Overspent();
  }

  /** What `search` yields, until there are `most`, or the steps or the memory run out. */
  collect<Item>(search: Iterable<Item>, most = Infinity): Item[] {
    const found: Item[] = [];
    try {
      for (const item of search) if (found.push(item) === most) break;
    } catch (error) {
      // It may be the budget of a search around this one that has run out.
      if (!(error instanceof Overspent ? this.left < 0 : error instanceof OutOfMemory)) throw error;
    }
    return found;
  }
}

/** A budget that all the checkers which are given its `options` draw on. */
export class Effort extends Budget {
  readonly options: CheckerOptions;

  constructor(options: CheckerOptions, limit?: number) {
    super(limit);
    let activity: string | undefined;
    this.options = {
      ...options,
      onProgress: (progress) => {
        options.onProgress?.(progress);
        this.spend(progress.activity === activity ? STEPS.betweenReports : STEPS.toStart);
        activity = progress.activity;
      },
    };
  }
}
