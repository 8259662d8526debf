import type { Box } from './box.js';

type Side = 'above' | 'below';

const SWEEPS = 8;

/** Sorts the layers for few crossings. A last layer of two keeps its order, so that 0 stays to the left of 1. */
export function orderLayers(layers: Box[][]): void {
  layers.forEach(renumber);
  const inner = (layers.at(-1)?.length ?? 0) > 2 ? layers.slice(1) : layers.slice(1, -1);
  let best = { crossings: Infinity, layers };
  for (let sweep = 0; sweep < SWEEPS && best.crossings > 0; sweep++) {
    const side = sweep % 2 === 0 ? 'above' : 'below';
    for (const layer of side === 'above' ? inner : inner.toReversed()) sortByNeighbours(layer, side);
    for (const layer of inner) swapNeighbours(layer, layer === inner[0] ? ['below'] : ['above', 'below']);
    sortByNeighbours(layers[0], 'below');
    const crossings = layers.reduce((sum, layer) => sum + crossingsBelow(layer), 0);
    if (crossings < best.crossings) best = { crossings, layers: layers.map((layer) => [...layer]) };
  }
  best.layers.forEach((layer, depth) => renumber((layers[depth] = layer)));
}

/** Until the boxes are placed, `x` is the place in the layer. */
function renumber(layer: readonly Box[]): void {
  layer.forEach((box, place) => (box.x = place - (layer.length - 1) / 2));
}

function sortByNeighbours(layer: Box[], side: Side): void {
  const centres = new Map(layer.map((box) => [box, centreOf(box, side)]));
  layer.sort((a, b) => (centres.get(a) ?? 0) - (centres.get(b) ?? 0));
  renumber(layer);
}

/** Where the neighbours on `side` are on average, with a nudge that keeps siblings in their parent's order. */
function centreOf(box: Box, side: Side): number {
  if (box[side].length === 0) return box.x;
  const nudge = (neighbour: Box): number => (side === 'above' ? neighbour.below.indexOf(box) / 100 : 0);
  return box[side].reduce((sum, neighbour) => sum + neighbour.x + nudge(neighbour), 0) / box[side].length;
}

/** Exchanges boxes that stand side by side where that saves crossings. */
function swapNeighbours(layer: Box[], sides: readonly Side[]): void {
  const crossings = (left: Box, right: Box): number =>
    sides.flatMap((side) => left[side].flatMap((end) => right[side].filter((other) => other.x < end.x))).length;
  for (let place = 1; place < layer.length; place++) {
    const [left, right] = [layer[place - 1], layer[place]];
    if (crossings(right, left) < crossings(left, right)) [layer[place - 1], layer[place]] = [right, left];
  }
  renumber(layer);
}

function crossingsBelow(layer: readonly Box[]): number {
  const ends = layer.flatMap((box) => box.below.map((end) => end.x).sort((a, b) => a - b));
  let crossings = 0;
  ends.forEach((end, edge) => {
    for (let earlier = 0; earlier < edge; earlier++) if (ends[earlier] > end) crossings++;
  });
  return crossings;
}
