/** Items that belong close together, by number. */
export type Hyperedge = readonly number[];

/** Visits of an item or of a hyperedge's member that each search may take. */
const MOST_FORCE_WORK = 10_000_000;
const MOST_RELAXING_WORK = 1_000_000;
const MOST_FORCE_ROUNDS = 100;

function positionsIn(order: readonly number[]): number[] {
  const positions: number[] = [];
  order.forEach((item, position) => (positions[item] = position));
  return positions;
}

function extentOf(edge: Hyperedge, positions: readonly number[], leftOut = -1): [top: number, bottom: number] {
  let [top, bottom] = [Infinity, -Infinity];
  for (const item of edge) {
    if (item === leftOut) continue;
    top = Math.min(top, positions[item]);
    bottom = Math.max(bottom, positions[item]);
  }
  return [top, bottom];
}

/** The sum of the distances that the hyperedges span. */
export function totalSpan(order: readonly number[], edges: readonly Hyperedge[]): number {
  const positions = positionsIn(order);
  return edges.reduce((sum, edge) => {
    const [top, bottom] = extentOf(edge, positions);
    return sum + Math.max(0, bottom - top);
  }, 0);
}

/** The sum of the distances from the top of each hyperedge to the bottom of the order. */
export function totalHeight(order: readonly number[], edges: readonly Hyperedge[]): number {
  const positions = positionsIn(order);
  return edges.reduce((sum, edge) => sum + Math.max(0, order.length - extentOf(edge, positions)[0]), 0);
}

/** Aloul's FORCE: each item moves to the mean of the centres of its hyperedges, until they get no shorter. */
export function force(start: readonly number[], allEdges: readonly Hyperedge[]): readonly number[] {
  const edges = allEdges.filter(({ length }) => length > 1);
  const rounds = Math.min(MOST_FORCE_ROUNDS, 1 + MOST_FORCE_WORK / edges.reduce((sum, { length }) => sum + length, 1));
  let best = { order: start, span: Infinity };
  for (let round = 0, order = start; round <= rounds; round++) {
    const span = totalSpan(order, edges);
    if (span === best.span) break;
    if (span < best.span) best = { order, span };
    const positions = positionsIn(order);
    const pulls = new Float64Array(positions.length);
    const degrees = new Int32Array(positions.length);
    for (const edge of edges) {
      const centre = edge.reduce((sum, item) => sum + positions[item], 0) / edge.length;
      for (const item of edge) {
        pulls[item] += centre;
        degrees[item]++;
      }
    }
    const goal = (item: number): number => (degrees[item] > 0 ? pulls[item] / degrees[item] : positions[item]);
    order = order.toSorted((a, b) => goal(a) - goal(b));
  }
  return best.order;
}

/** Moves one item at a time to where the total span is least, until none moves or the work runs out. */
export function relax(start: readonly number[], allEdges: readonly Hyperedge[]): readonly number[] {
  const edges = allEdges.filter(({ length }) => length > 1);
  const workPerItem = edges.reduce((sum, { length }) => sum + length, start.length);
  let order = start;
  for (let unmoved = 0, turn = 0; unmoved < start.length && turn * workPerItem < MOST_RELAXING_WORK; turn++) {
    const item = start[turn % start.length];
    const present = order.indexOf(item);
    const others = order.toSpliced(present, 1);
    const spans = spansByGap(item, others, edges);
    const best = spans.reduce((least, span, gap) => (span < spans[least] ? gap : least), present);
    order = others.toSpliced(best, 0, item);
    unmoved = best === present ? unmoved + 1 : 0;
  }
  return order;
}

/** Up to a constant, the total span with `item` put in front of each of `others`, or after the last. */
function spansByGap(item: number, others: readonly number[], edges: readonly Hyperedge[]): number[] {
  const positions = positionsIn(others);
  /** From each gap to the next, the change in the hyperedges that pass over it, and in the pull of the item's own. */
  const crossing = new Int32Array(others.length + 2);
  const pull = new Int32Array(others.length + 2);
  for (const edge of edges) {
    const [top, bottom] = extentOf(edge, positions, item);
    if (edge.includes(item)) {
      pull[1]--;
      pull[top + 1]++;
      pull[bottom + 2]++;
    } else {
      crossing[top + 1]++;
      crossing[bottom + 1]--;
    }
  }
  let [crossed, slope, stretched] = [0, 0, 0];
  return Array.from({ length: others.length + 1 }, (_, gap) => {
    crossed += crossing[gap];
    slope += pull[gap];
    stretched += slope;
    return crossed + stretched;
  });
}
