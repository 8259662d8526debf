import { REORDERING_METHODS } from '../../bdd/reordering/methods.js';
import { sift } from '../../bdd/reordering/sifting.js';
import { variablesOf } from '../../logic/circuit.js';
import type { Network } from '../../logic/clause-set.js';
import type { DiagramSize, Reordering } from '../../protocol/circuit-results.js';
import type { Diagram } from '../../protocol/diagram.js';
import type { Strategy } from '../../protocol/strategy.js';
import type { Pictured } from '../figures/figure.js';
import type { CheckerOptions } from '../options.js';
import { attemptForest, buildForest, isBuilt, raceOrders, type Forest } from './forest.js';
import { functionsOf, type Functions } from './functions.js';
import { improveOrder } from './order-search.js';
import { randomBits } from '../../logic/random.js';

/** The steps that each start may take. Sifting in full on the way takes most of them. */
const LEAST_PATIENCE = 4_000_000;
/** Plain sifting goes on while a pass leaves less than this share of the nodes. */
const WORTH_ANOTHER_PASS = 0.99;
/** A search rests after this many rounds without a gain. */
const MOST_IDLE_ROUNDS = 60;
/** A search whose diagram is twice the smallest gets one part in `2 ** this` of the work. */
const FAVOURITISM = 4;
/** With no more than these, a picture keeps the order of the file. */
const FEW_VARIABLES = 12;

/** The shared diagram of all outputs of a network, in some order. */
export interface SharedDiagram {
  readonly size: DiagramSize;
  readonly pictured: Pictured;
  readonly draw: (maxNodes: number) => Diagram;
}

interface Search {
  readonly forest: Forest;
  size: number;
  idleRounds: number;
}

/**
 * Ever smaller diagrams, each valid until the next is asked for. `best` goes on for as long as it finds better orders,
 * so the caller stops it when time is up. The others give one.
 */
export function* shrinkingDiagrams(
  network: Network,
  reordering: Reordering,
  options: CheckerOptions,
): Generator<SharedDiagram> {
  const functions = functionsOf(network, options);
  if (reordering !== 'best') {
    const forest = buildForest(functions.values, functions.givenOrder, reorderingBy(reordering, options));
    if (reordering !== 'none') forest.manager.reorder(reordering === 'auto' ? sift : REORDERING_METHODS[reordering]);
    yield describe(forest, functions);
    return;
  }
  let smallest = Infinity;
  for (const forest of searchOrders(functions, reorderingBy('sift', options))) {
    const stored = storedSize(forest);
    options.onProgress?.({ activity: 'looking for a better order', nodes: Math.min(stored, smallest) });
    if (stored >= smallest) continue;
    smallest = stored;
    yield describe(forest, functions);
  }
}

export function diagramToShow(network: Network, options: CheckerOptions): SharedDiagram {
  const [shared] = shrinkingDiagrams(network, variablesOf(network).length > FEW_VARIABLES ? 'sift' : 'none', options);
  return shared;
}

function reorderingBy(reorder: Strategy['reorder'], options: CheckerOptions): CheckerOptions {
  return { ...options, strategy: { ...options.strategy, reorder } };
}

/**
 * Sifting ends in very different places from different starts, so one search runs from each, and the leaders run most.
 * It seldom turns an order upside down, so each start is also tried reversed.
 */
function* searchOrders(functions: Functions, options: CheckerOptions): Generator<Forest> {
  const orders = functions.startingOrders().flatMap((order) => [order, order.toReversed()]);
  const first = raceOrders(functions.values, orders, options, LEAST_PATIENCE);
  const patience = Math.max(LEAST_PATIENCE, 2 * first.steps);
  const searches = [yield* siftToRest(first)];
  const share = { ...options, memoryMegabytes: options.memoryMegabytes / orders.length };
  for (const order of orders.filter((order) => order !== first.startingOrder)) {
    const forest = attemptForest(functions.values, order, patience, share);
    if (isBuilt(forest)) searches.push(yield* siftToRest(forest));
  }
  const random = randomBits();
  for (let search = mostDeserving(searches); search; search = mostDeserving(searches)) {
    search.forest.manager.reorder((order) => improveOrder(order, (bound) => (random() >>> 0) % bound));
    const size = storedSize(search.forest);
    search.idleRounds = size < search.size ? 0 : search.idleRounds + 1;
    search.size = Math.min(size, search.size);
    yield search.forest;
  }
}

function* siftToRest(forest: Forest): Generator<Forest, Search> {
  for (let before = Infinity; ;) {
    yield forest;
    const size = storedSize(forest);
    if (size >= WORTH_ANOTHER_PASS * before) return { forest, size, idleRounds: 0 };
    before = size;
    forest.manager.reorder(sift);
  }
}

function mostDeserving(searches: readonly Search[]): Search | undefined {
  const cost = ({ forest, size }: Search): number => forest.manager.statistics.reorderingSteps * size ** FAVOURITISM;
  const awake = searches.filter(({ idleRounds }) => idleRounds < MOST_IDLE_ROUNDS);
  return awake.sort((a, b) => cost(a) - cost(b)).at(0);
}

function describe(forest: Forest, { outputs, variables }: Functions): SharedDiagram {
  const { manager, roots, encoding } = forest;
  const order = encoding.order().map(({ variable }) => variable.name);
  const named = roots.map((bdd, i) => ({ name: outputs[i].name, bdd }));
  return {
    size: { nodes: manager.plainNodeCount(roots), stored: storedSize(forest), order },
    pictured: { encoding, variables, functions: named },
    draw: (maxNodes) => manager.draw(named, (variable) => encoding.bitOf(variable).variable.name, maxNodes),
  };
}

function storedSize({ manager, roots }: Forest): number {
  return manager.storedNodeCount(roots);
}
