import { sceneOf, type Scene, type Shape } from '../diagram/scene.js';
import type { Figure } from './moment.js';

/** The picture shares its panel with a sentence and with tables. */
const WIDTH = 480;
const FLATTENING = 0.8;
const MARGIN = 12;
const LEAST_GAP = 8;
const CAPTION_CHARACTER_WIDTH = 7;

/** One place for every node that the figure will ever have, so that nothing moves from step to step. */
export function layOut({ variables, roots, nodes }: Figure): Scene {
  const scene = sceneOf({ variables, roots, nodes, nodeCount: nodes.length }, {});
  const reach = ({ kind, target, drawnWidth }: Shape): number => {
    const name = kind === 'node' ? nodes[Number(target)].name : undefined;
    return drawnWidth / 2 + CAPTION_CHARACTER_WIDTH * (name?.length ?? 0);
  };
  const inOrder = scene.shapes.toSorted((a, b) => a.layer - b.layer || a.x - b.x);
  const leastScales = inOrder.slice(1).map((right, i) => {
    const left = inOrder[i];
    return left.layer === right.layer ? (reach(left) + LEAST_GAP + right.drawnWidth / 2) / (right.x - left.x) : 0;
  });
  const scale = leastScales.reduce((a, b) => Math.max(a, b), Math.min(1, WIDTH / scene.width));
  const left = scene.shapes.reduce((least, { x, drawnWidth }) => Math.min(least, x * scale - drawnWidth / 2), Infinity);
  for (const shape of scene.shapes)
    Object.assign(shape, { x: MARGIN + shape.x * scale - left, y: shape.y * FLATTENING });
  return {
    ...scene,
    width: MARGIN + scene.shapes.reduce((most, shape) => Math.max(most, shape.x + reach(shape)), 0),
    height: scene.height * FLATTENING,
    ranks: scene.ranks.map((rank) => ({ ...rank, y: rank.y * FLATTENING })),
  };
}
