import { BddManager } from '../bdd/manager.js';
import type { CheckerOptions } from './options.js';

/** A manager that reports its progress, and the means to tell it what it is working on. */
export class Workshop {
  readonly manager: BddManager;
  private activity = 'building the diagrams';
  private iteration?: number;

  constructor(private readonly options: CheckerOptions) {
    this.manager = new BddManager({ ...options, onTick: (nodes) => this.report(nodes) });
  }

  /** Runs `body` in a scope of its own. `activity` completes "while …". */
  during<Result>(activity: string, body: () => Result): Result {
    const outer = [this.activity, this.iteration] as const;
    [this.activity, this.iteration] = [activity, undefined];
    this.report(this.manager.statistics.nodes);
    try {
      return this.manager.scope(body);
    } finally {
      [this.activity, this.iteration] = outer;
    }
  }

  /** Counts one more round of a fixpoint in the present activity. */
  iterate(): void {
    this.iteration = (this.iteration ?? 0) + 1;
  }

  private report(nodes: number): void {
    this.options.onProgress?.({ activity: this.activity, iteration: this.iteration, nodes });
  }
}
