import type { Bdd } from '../../bdd/bdd.js';
import { OutOfMemory } from '../../bdd/errors.js';
import type { BddManager } from '../../bdd/manager.js';
import type { Expression, Variable } from '../../logic/expression.js';
import { Encoder } from '../encoding/encoder.js';
import { Encoding, bitsOf } from '../encoding/encoding.js';
import type { CheckerOptions } from '../options.js';
import { Workshop } from '../workshop.js';

/** The steps that a first attempt at some diagrams may take. */
export const FIRST_PATIENCE = 1_000_000;
/** Each round of attempts gets this many times the steps of the last. */
export const PATIENCE_GROWTH = 4;

class OutOfPatience extends Error {}

/** The shared diagram of some functions of Boolean variables. */
export class Workbench {
  readonly manager: BddManager;
  readonly encoding: Encoding;
  readonly roots: readonly Bdd[];

  /** The order has every variable, top first. With `patience`, the order may change while the diagram is built. */
  private constructor(
    functions: readonly Expression[],
    readonly startingOrder: readonly Variable[],
    options: CheckerOptions,
    patience?: number,
  ) {
    const workshop = new Workshop({
      ...options,
      onProgress: (progress) => {
        options.onProgress?.(progress);
        if (patience !== undefined && this.manager.statistics.steps > patience) throw new OutOfPatience();
      },
    });
    this.manager = workshop.manager;
    this.manager.autoReorder = patience !== undefined;
    this.encoding = new Encoding(this.manager, 'combinational');
    this.encoding.add(startingOrder.flatMap(bitsOf));
    this.roots = workshop.during('building the diagrams', () => new Encoder(this.encoding).encodeAll(functions));
    this.manager.autoReorder = false;
  }

  /** In exactly this order. */
  static inOrder(functions: readonly Expression[], order: readonly Variable[], options: CheckerOptions): Workbench {
    return new Workbench(functions, order, options);
  }

  /** Starts from `order`, and sifts on the way. */
  static sifting(functions: readonly Expression[], order: readonly Variable[], options: CheckerOptions): Workbench {
    return new Workbench(functions, order, options, Infinity);
  }

  /** Like `sifting`, and gives up after `patience` steps. Running out of memory is returned, not thrown. */
  static attempt(
    functions: readonly Expression[],
    order: readonly Variable[],
    options: CheckerOptions,
    patience: number,
  ): Workbench | OutOfMemory | undefined {
    try {
      return new Workbench(functions, order, options, patience);
    } catch (error) {
      if (error instanceof OutOfMemory) return error;
      if (error instanceof OutOfPatience) return undefined;
      throw error;
    }
  }

  /** Tries `orders` in turn, with more and more patience, so that a bad one costs little more than the best. */
  static race(
    functions: readonly Expression[],
    orders: readonly (readonly Variable[])[],
    options: CheckerOptions,
  ): Workbench {
    const running = new Set(orders);
    for (let patience = FIRST_PATIENCE; ; patience *= PATIENCE_GROWTH) {
      for (const order of running) {
        const outcome = Workbench.attempt(functions, order, options, running.size > 1 ? patience : Infinity);
        if (outcome instanceof Workbench) return outcome;
        if (outcome) running.delete(order);
        if (outcome && running.size === 0) throw outcome;
      }
    }
  }

  /** As it stands now, top first. */
  get order(): Variable[] {
    return this.encoding.order().map(({ variable }) => variable);
  }
}
