import type { Diagram } from '../../../server/src/protocol/diagram.js';
import { SHAPE_HEIGHT, sceneOf, type Scene, type Shape } from '../diagram/scene.js';
import type { Figure } from './moment.js';

/** The picture shares its panel with a sentence and with tables. */
const WIDTH = 480;
const FLATTENING = 0.8;
const MARGIN = 12;
const LEAST_GAP = 8;
const GAP_BETWEEN_DIAGRAMS = 36;
const LEAF_PITCH = 2 * SHAPE_HEIGHT;
const CAPTION_CHARACTER_WIDTH = 7.3;
const LONGEST_VARIABLE_IN_A_NODE = 4;

/** How far a shape and its caption extend to the right of its centre. */
type Reach = (shape: Shape) => number;

/** Long variables would make a tree too wide. They stay in the margin, and each node bears its own name instead. */
export function hasNamesInside({ variables }: Figure): boolean {
  return variables.some(({ length }) => length > LONGEST_VARIABLE_IN_A_NODE);
}

export function diagramOf(figure: Figure): Diagram {
  const { variables, roots } = figure;
  const nodes = hasNamesInside(figure) ? figure.nodes.map((node) => ({ ...node, label: node.name })) : figure.nodes;
  return { variables, roots, nodes, nodeCount: nodes.length };
}

/** One place for every node that the figure will ever have, so that nothing moves from step to step. */
export function layOut(figure: Figure): Scene {
  const scene = sceneOf(diagramOf(figure), {}, { longestLabel: Infinity });
  const hasCaptions = !hasNamesInside(figure);
  const reach: Reach = ({ kind, target, drawnWidth }) => {
    const name = hasCaptions && kind === 'node' ? figure.nodes[Number(target)].name : undefined;
    return drawnWidth / 2 + CAPTION_CHARACTER_WIDTH * (name?.length ?? 0);
  };
  const diagrams = scene.shapes.filter(({ kind }) => kind === 'root').map(shapesUnder);
  let left = MARGIN;
  for (const shapes of diagrams) {
    if (shapes.every(({ above }) => above.length < 2)) placeTree(shapes[0]);
    squeeze(shapes, WIDTH / diagrams.length, reach);
    const shift = left - Math.min(...shapes.map(({ x, drawnWidth }) => x - drawnWidth / 2));
    for (const shape of shapes) Object.assign(shape, { x: shape.x + shift, y: shape.y * FLATTENING });
    left = Math.max(...shapes.map((shape) => shape.x + reach(shape))) + GAP_BETWEEN_DIAGRAMS;
  }
  return {
    ...scene,
    width: left - GAP_BETWEEN_DIAGRAMS + MARGIN,
    height: scene.height * FLATTENING,
    ranks: scene.ranks.map((rank) => ({ ...rank, y: rank.y * FLATTENING })),
  };
}

/** The root first. The diagrams of a figure share no node. */
function shapesUnder(root: Shape): Shape[] {
  const shapes = new Set([root]);
  for (const { below } of shapes) for (const child of below) shapes.add(child as Shape);
  return [...shapes];
}

/** As on a board: the leaves evenly spaced, and each node midway between its children. */
function placeTree(root: Shape): void {
  let leaves = 0;
  const place = (shape: Shape): number => {
    const places = shape.below.map((child) => place(child as Shape));
    return (shape.x = places.length > 0 ? places.reduce((a, b) => a + b) / places.length : LEAF_PITCH * leaves++);
  };
  place(root);
}

/** Towards `width`, as far as the shapes and their captions allow. */
function squeeze(shapes: readonly Shape[], width: number, reach: Reach): void {
  const inOrder = shapes.toSorted((a, b) => a.layer - b.layer || a.x - b.x);
  const leastScales = inOrder.slice(1).map((right, i) => {
    const left = inOrder[i];
    return left.layer === right.layer ? (reach(left) + LEAST_GAP + right.drawnWidth / 2) / (right.x - left.x) : 0;
  });
  const places = shapes.map(({ x }) => x);
  const scale = Math.max(...leastScales, Math.min(1, width / (Math.max(...places) - Math.min(...places))));
  for (const shape of shapes) shape.x *= scale;
}
