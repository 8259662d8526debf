import type { Box } from './box.js';
import { orderLayers } from './ordering.js';

const GAP = 38;
const GAP_BESIDE_BEND = 22;
const PLACING_SWEEPS = 40;
/** A box without width is a bend in a long edge. It pulls harder, so that such edges run straight. */
const BEND_PULL = 4;

/**
 * Sorts each layer for few crossings and gives each box its `x`, in the manner of Sugiyama. Returns the width of
 * the whole, which starts at 0.
 */
export function arrange(layers: Box[][]): number {
  orderLayers(layers);
  placeLayers(layers);
  const boxes = layers.flat();
  const left = boxes.reduce((least, box) => Math.min(least, box.x - box.width / 2), Infinity);
  for (const box of boxes) box.x -= left;
  return boxes.reduce((most, box) => Math.max(most, box.x + box.width / 2), 0);
}

function placeLayers(layers: readonly Box[][]): void {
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
