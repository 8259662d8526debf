import { NO_EDGE, TRUE, hashOf, type Edge } from '../edge.js';
import { OutOfMemory } from '../errors.js';
import { Kernel } from '../kernel.js';
import { GroupOrder, type Group } from './group-order.js';
import { sift } from './sifting.js';

/** The share of each level that is copied. */
const SAMPLED = 0.35;
/** A level this narrow is copied whole: it costs little, and all that is above it runs through it. */
const NARROW = 32;
/** An order is adopted if it leaves at most this share of the sample. */
const CONVINCING = 0.95;
/** On the way to the sample's order, the diagram may grow by this factor. */
const SHUFFLE_GROWTH = 2;
/** The sifting that follows looks only nearby. */
const POLISH_GROWTH = 1.05;

/**
 * Slobodová and Meinel's sample sifting, as Stangier adapts it to model checking: sifts a copy of part of each level,
 * moves the whole diagram towards the order found, and polishes that. Without memory for a copy it only polishes.
 */
export function siftBySample(order: GroupOrder): void {
  try {
    const sample = sampleOf(order);
    const before = sample.size;
    sift(sample);
    order.charge(before + sample.work);
    if (sample.size > CONVINCING * before) return;
    shuffleTowards(order, sample.groups);
  } catch (error) {
    if (!(error instanceof OutOfMemory)) throw error;
  }
  sift(order, { maxGrowth: POLISH_GROWTH });
}

/** Copies depth first. Once a group has had its share, each further node of it is replaced by one of its children. */
function sampleOf(order: GroupOrder): GroupOrder {
  const { store, groups } = order;
  const kernel = new Kernel(store.spareMegabytes, () => undefined);
  for (const variable of store.variableAtLevel) kernel.store.variableAtLevel.push(variable);
  for (const level of store.levelOfVariable) kernel.store.levelOfVariable.push(level);
  const positionOf = order.locator();
  const room = groups.map((group) => Math.max(NARROW, SAMPLED * order.nodeCountOf(group)));
  const copies = new Int32Array(store.top).fill(NO_EDGE);
  const copy = (edge: Edge): Edge => {
    if (edge <= TRUE) return edge;
    const index = edge >> 1;
    if (copies[index] === NO_EDGE) copies[index] = copyNode(index << 1);
    return copies[index] ^ (edge & 1);
  };
  const copyNode = (edge: Edge): Edge => {
    const [low, high] = [store.low(edge), store.high(edge)];
    const isFull = room[positionOf(edge)]-- <= 0;
    // A hash stands in for a coin, so that every run takes the same sample.
    const first = copy(hashOf(low, high, 0) & 0x100 ? low : high);
    return isFull ? first : kernel.store.node(store.levelOfVariable[order.variableOf(edge)], copy(low), copy(high));
  };
  return new GroupOrder(kernel, order.roots.map(copy), groups);
}

/** Ends in the best order that it passes on the way. */
function shuffleTowards(order: GroupOrder, goal: readonly Group[]): void {
  const start = [...order.groups];
  let best = { placed: 0, size: order.size };
  for (let placed = 0; placed < goal.length && order.size <= SHUFFLE_GROWTH * best.size;) {
    if (!order.arrange([goal[placed]], placed)) break;
    placed++;
    if (order.size < best.size) best = { placed, size: order.size };
  }
  order.arrange([...new Set([...goal.slice(0, best.placed), ...start])]);
}
