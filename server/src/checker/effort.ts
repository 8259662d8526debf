import { OutOfMemory } from '../bdd/errors.js';
import type { CheckerOptions } from './options.js';

/** A checker reports its progress as it starts an activity, which takes about this long, and then at these intervals. */
const STEPS = { toStart: 500, betweenReports: 4096 };

class OutOfEffort extends Error {}

/** Counts the steps of all the checkers that are given its `options`, and stops them at a limit. */
export class Effort {
  readonly options: CheckerOptions;
  spent = 0;

  constructor(
    options: CheckerOptions,
    private readonly limit = Infinity,
  ) {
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

  /** For work other than diagrams, in steps that take as long. */
  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > this.limit) throw new OutOfEffort();
  }

  /** What `search` yields, until there are `most`, or the steps or the memory run out. */
  collect<Item>(search: Iterable<Item>, most = Infinity): Item[] {
    const found: Item[] = [];
    try {
      for (const item of search) if (found.push(item) === most) break;
    } catch (error) {
      if (!(error instanceof OutOfEffort || error instanceof OutOfMemory)) throw error;
    }
    return found;
  }
}
