import type { Bdd } from '../../bdd/bdd.js';
import { OutOfMemory } from '../../bdd/errors.js';
import type { BddManager } from '../../bdd/manager.js';
import type { Expression, Variable } from '../../logic/expression.js';
import { Encoder } from '../encoding/encoder.js';
import { Encoding, bitsOf } from '../encoding/encoding.js';
import type { CheckerOptions } from '../options.js';
import { Workshop } from '../workshop.js';

/** Every variable, top first. */
export type Order = readonly Variable[];

/** The steps that a first attempt at a diagram may take. */
const FIRST_PATIENCE = 1_000_000;
/** Each round of attempts gets this many times the steps of the last. */
export const PATIENCE_GROWTH = 4;

/** The shared diagram of some functions of Boolean variables. */
export interface Forest {
  readonly manager: BddManager;
  readonly encoding: Encoding;
  readonly roots: readonly Bdd[];
  readonly startingOrder: Order;
  /** What it took to build, reordering included. */
  readonly steps: number;
}

/** The order changes on the way, as the strategy says. */
export function buildForest(values: readonly Expression[], order: Order, options: CheckerOptions): Forest {
  return buildIn(new Workshop(options), values, order);
}

/** Like `buildForest`, and gives up after `patience` steps. Running out of memory is returned, not thrown. */
export function attemptForest(
  values: readonly Expression[],
  order: Order,
  patience: number,
  options: CheckerOptions,
): Forest | OutOfMemory | undefined {
  const workshop = new Workshop(options);
  try {
    return workshop.attempt(patience, () => buildIn(workshop, values, order));
  } catch (error) {
    if (error instanceof OutOfMemory) return error;
    throw error;
  }
}

/** Tries `orders` in turn, with more and more patience, so that a bad one costs little more than the best. */
export function raceOrders(
  values: readonly Expression[],
  orders: readonly Order[],
  options: CheckerOptions,
  firstPatience = FIRST_PATIENCE,
): Forest {
  const running = new Set(orders);
  for (let patience = firstPatience; ; patience *= PATIENCE_GROWTH) {
    for (const order of running) {
      const outcome = attemptForest(values, order, running.size > 1 ? patience : Infinity, options);
      if (isBuilt(outcome)) return outcome;
      if (outcome) running.delete(order);
      if (outcome && running.size === 0) throw outcome;
    }
  }
}

export function isBuilt(outcome: Forest | OutOfMemory | undefined): outcome is Forest {
  return outcome !== undefined && !(outcome instanceof OutOfMemory);
}

function buildIn(workshop: Workshop, values: readonly Expression[], startingOrder: Order): Forest {
  const { manager } = workshop;
  const encoding = new Encoding(manager, 'combinational');
  encoding.add(startingOrder.flatMap(bitsOf));
  manager.autoReorder = true;
  const built = workshop.during('building the diagrams', () => new Encoder(encoding).encodeAll(values));
  manager.autoReorder = false;
  return { manager, encoding, roots: built.map((bdd) => bdd.keep()), startingOrder, steps: workshop.steps };
}
