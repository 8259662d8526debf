/** A box in a layered graph. Its neighbours are in the layers next to its own, from left to right. */
export interface Box {
  readonly width: number;
  readonly above: Box[];
  readonly below: Box[];
  /** Of its centre. */
  x: number;
}

type Side = 'above' | 'below';

const GAP = 38;
const GAP_BESIDE_BEND = 22;
const ORDERING_SWEEPS = 8;
const PLACING_SWEEPS = 40;
/** A box without width is a bend in a long edge. It pulls harder, so that such edges run straight. */
const BEND_PULL = 4;

/**
 * Sorts each layer for few crossings and gives each box its `x`, in the manner of Sugiyama. The first and the last
 * layer keep their order. Returns the width of the whole, which starts at 0.
 */
export function arrange(layers: Box[][]): number {
  order(layers);
  place(layers);
  const boxes = layers.flat();
  const left = boxes.reduce((least, box) => Math.min(least, box.x - box.width / 2), Infinity);
  for (const box of boxes) box.x -= left;
  return boxes.reduce((most, box) => Math.max(most, box.x + box.width / 2), 0);
}

function order(layers: Box[][]): void {
  layers.forEach(number);
  const inner = layers.slice(1, -1);
  let best = { crossings: Infinity, layers };
  for (let sweep = 0; sweep < ORDERING_SWEEPS && best.crossings > 0; sweep++) {
    const side = sweep % 2 === 0 ? 'above' : 'below';
    for (const layer of side === 'above' ? inner : inner.toReversed()) sortByNeighbours(layer, side);
    const crossings = layers.reduce((sum, layer) => sum + crossingsBelow(layer), 0);
    if (crossings < best.crossings) best = { crossings, layers: layers.map((layer) => [...layer]) };
  }
  best.layers.forEach((layer, depth) => number((layers[depth] = layer)));
}

/** Until the boxes are placed, `x` is the place in the layer. */
function number(layer: readonly Box[]): void {
  layer.forEach((box, place) => (box.x = place - (layer.length - 1) / 2));
}

function sortByNeighbours(layer: Box[], side: Side): void {
  const centres = new Map(layer.map((box) => [box, centreOf(box, side)]));
  layer.sort((a, b) => (centres.get(a) ?? 0) - (centres.get(b) ?? 0));
  number(layer);
}

/** Where the neighbours on `side` are on average, with a nudge that keeps siblings in their parent's order. */
function centreOf(box: Box, side: Side): number {
  if (box[side].length === 0) return box.x;
  const nudge = (neighbour: Box): number => (side === 'above' ? neighbour.below.indexOf(box) / 100 : 0);
  return box[side].reduce((sum, neighbour) => sum + neighbour.x + nudge(neighbour), 0) / box[side].length;
}

function crossingsBelow(layer: readonly Box[]): number {
  const ends = layer.flatMap((box) => box.below.map((end) => end.x).sort((a, b) => a - b));
  let crossings = 0;
  ends.forEach((end, edge) => {
    for (let earlier = 0; earlier < edge; earlier++) if (ends[earlier] > end) crossings++;
  });
  return crossings;
}

function place(layers: readonly Box[][]): void {
  for (let sweep = 0; sweep < PLACING_SWEEPS; sweep++) {
    for (const layer of sweep % 2 === 0 ? layers : layers.toReversed()) settle(layer);
  }
}

/** Moves a layer as near to its neighbours as its order and widths allow, by pooling adjacent violators. */
function settle(layer: readonly Box[]): void {
  const offsets: number[] = [];
  const pools: { first: number; weight: number; moment: number }[] = [];
  layer.forEach((box, place) => {
    offsets.push(place === 0 ? 0 : offsets[place - 1] + leastDistance(layer[place - 1], box));
    const pool = { first: place, weight: 0, moment: 0 };
    const neighbours = [...box.above, ...box.below];
    for (const neighbour of neighbours.length > 0 ? neighbours : [box]) {
      const pull = box.width + neighbour.width === 0 ? BEND_PULL : 1;
      pool.weight += pull;
      pool.moment += pull * (neighbour.x - offsets[place]);
    }
    for (let last = pools.at(-1); last && last.moment / last.weight > pool.moment / pool.weight; last = pools.at(-1)) {
      pool.first = last.first;
      pool.weight += last.weight;
      pool.moment += last.moment;
      pools.pop();
    }
    pools.push(pool);
  });
  pools.forEach(({ first, weight, moment }, index) => {
    const end = pools.at(index + 1)?.first ?? layer.length;
    for (let place = first; place < end; place++) layer[place].x = moment / weight + offsets[place];
  });
}

function leastDistance(left: Box, right: Box): number {
  return (left.width + right.width) / 2 + (left.width > 0 && right.width > 0 ? GAP : GAP_BESIDE_BEND);
}
