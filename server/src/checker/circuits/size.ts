import { sift } from '../../bdd/sifting.js';
import type { Network } from '../../logic/clause-set.js';
import type { DiagramSize, Reordering } from '../../protocol/circuit-results.js';
import type { Diagram } from '../../protocol/diagram.js';
import type { CheckerOptions } from '../options.js';
import { functionsOf, type Functions } from './functions.js';
import { improveOrder, siftToRest } from './order-search.js';
import { randomBits } from './random.js';
import { FIRST_PATIENCE, PATIENCE_GROWTH, Workbench } from './workbench.js';

/** A search rests after this many rounds without a gain. */
const MOST_IDLE_ROUNDS = 60;
/** A search whose diagram is twice the smallest gets one part in `2 ** this` of the work. */
const FAVOURITISM = 4;

/** The shared diagram of all outputs of a network, in some order. */
export class SharedDiagram {
  constructor(
    private readonly functions: Functions,
    private readonly bench: Workbench,
  ) {}

  get size(): DiagramSize {
    const { manager, roots, order } = this.bench;
    return {
      nodes: manager.plainNodeCount(roots),
      stored: manager.storedNodeCount(roots),
      order: order.map(({ name }) => name),
    };
  }

  draw(maxNodes: number): Diagram {
    const { manager, roots, encoding } = this.bench;
    const named = roots.map((bdd, i) => ({ name: this.functions.outputs[i].name, bdd }));
    return manager.draw(named, (variable) => encoding.bitOf(variable).variable.name, maxNodes);
  }
}

/**
 * Ever smaller diagrams, each valid until the next is asked for. `none` and `sift` give one. `best` goes on for as long
 * as it finds better orders, so the caller stops it when time is up.
 */
export function* shrinkingDiagrams(
  network: Network,
  reordering: Reordering,
  options: CheckerOptions,
): Generator<SharedDiagram> {
  const functions = functionsOf(network, options);
  if (reordering !== 'best') {
    const bench = Workbench[reordering === 'none' ? 'inOrder' : 'sifting'](
      functions.values,
      functions.givenOrder,
      options,
    );
    if (reordering === 'sift') bench.manager.reorder(sift);
    yield new SharedDiagram(functions, bench);
    return;
  }
  let smallest = Infinity;
  for (const bench of searchOrders(functions, options)) {
    const stored = storedSize(bench);
    options.onProgress?.({ activity: 'looking for a better order', nodes: Math.min(stored, smallest) });
    if (stored >= smallest) continue;
    smallest = stored;
    yield new SharedDiagram(functions, bench);
  }
}

/** Sifting ends in very different places from different starts, so one search runs from each, and the leaders run most. */
function* searchOrders(functions: Functions, options: CheckerOptions): Generator<Workbench> {
  const orders = functions.startingOrders();
  const first = Workbench.race(functions.values, orders, options);
  yield first;
  const searches: { bench: Workbench; size: number; idleRounds: number }[] = [];
  const patience = Math.max(FIRST_PATIENCE, first.manager.statistics.steps) * PATIENCE_GROWTH;
  const share = { ...options, memoryMegabytes: options.memoryMegabytes / orders.length };
  for (const order of orders) {
    const bench = order === first.startingOrder ? first : Workbench.attempt(functions.values, order, share, patience);
    if (!(bench instanceof Workbench)) continue;
    bench.manager.reorder(siftToRest);
    searches.push({ bench, size: storedSize(bench), idleRounds: 0 });
    yield bench;
  }
  const random = randomBits();
  const cost = ({ bench, size }: (typeof searches)[number]): number =>
    bench.manager.statistics.reorderingSteps * size ** FAVOURITISM;
  for (;;) {
    const search = searches
      .filter(({ idleRounds }) => idleRounds < MOST_IDLE_ROUNDS)
      .sort((a, b) => cost(a) - cost(b))
      .at(0);
    if (!search) return;
    search.bench.manager.reorder((order) => improveOrder(order, (bound) => (random() >>> 0) % bound));
    const size = storedSize(search.bench);
    search.idleRounds = size < search.size ? 0 : search.idleRounds + 1;
    search.size = Math.min(size, search.size);
    yield search.bench;
  }
}

function storedSize({ manager, roots }: Workbench): number {
  return manager.storedNodeCount(roots);
}
