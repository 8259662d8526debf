import type { ModelChecker } from '../../checker/models/model-checker.js';
import { listGraph, type ListedGraph } from '../../checker/simulation/listed-graph.js';
import type { Valuation } from '../../logic/expression.js';
import type { Model } from '../../logic/model.js';
import { atom } from '../../logic/temporal.js';
import { STATE_TYPE, type DrawnArrow, type StatePicture } from '../../protocol/state-graph.js';
import { GraphLabels } from './graph-labels.js';
import { layersOf, layOut } from './graph-layout.js';

/** Past this many arrows, their labels would crowd out the states. They stay as tooltips. */
const MOST_LABELLED_ARROWS = 40;
/** Past this many, only those that lead further from the start shape the picture. */
const MOST_EQUAL_ARROWS = 60;
/** An ellipse takes more room than a box, which only short labels can spare. */
const ELLIPSE = { characters: 14, lines: 3 };

/** `states[i]` is the valuation of the picture's state `i`. */
export type PicturedModel =
  | { readonly picture: StatePicture; readonly states: readonly Valuation[] }
  | { readonly tooMany: 'states' | 'transitions' };

const pictures = new WeakMap<Model, PicturedModel>();

/** The state graph of `model`, which must have no faults, or what it has too many of. It is made once. */
export async function statePicture(model: Model, checker: ModelChecker): Promise<PicturedModel> {
  const known = pictures.get(model);
  if (known) return known;
  const graph = checker.simulate('listing the states', (simulator) => listGraph(model, simulator));
  const pictured =
    typeof graph === 'string'
      ? { tooMany: graph }
      : { picture: await draw(model, graph, notesOn(model, checker, graph)), states: graph.states };
  pictures.set(model, pictured);
  return pictured;
}

async function draw(model: Model, graph: ListedGraph, notes: readonly string[][]): Promise<StatePicture> {
  const labels = new GraphLabels(model, graph.states);
  const states = notes.map((notes, number) => ({ ...labels.ofState(number), notes }));
  const extents = states.map(({ name, lines, notes }) => extentOf([name, ...lines, ...notes]));
  const isRound = extents.every(({ width, height }) => width <= ELLIPSE.characters && height <= ELLIPSE.lines);
  const shape = isRound ? 'ellipse' : 'box';
  const boxes = extents.map((extent) => sizeOf(extent, shape));

  const isLabelled = graph.transitions.length <= MOST_LABELLED_ARROWS;
  const arrows = arrowsOf(graph, labels);
  const { width, height, centres, routes } = await layOut({
    shape,
    boxes,
    arrows: arrows.map(({ from, to, isMinor, lines }) => ({
      from,
      to,
      isMinor,
      label: isLabelled ? lines && extentOf(lines) : undefined,
    })),
  });
  return {
    width,
    height,
    shape,
    variables: labels.stateVariables.map(({ name }) => name),
    shared: labels.shared,
    states: states.map((state, i) => ({ ...state, ...boxes[i], centre: centres[i] })),
    arrows: arrows.map(({ lines = [], ...arrow }, i) => {
      const { curve, tip, label: centre } = routes[i];
      return { ...arrow, curve, tip, label: centre && { lines, centre } };
    }),
  };
}

function arrowsOf(
  { initial, transitions }: ListedGraph,
  labels: GraphLabels,
): (Pick<DrawnArrow, 'from' | 'to' | 'isMinor' | 'inputs'> & { lines?: string[] })[] {
  const starts = initial.map((to) => ({ to }));
  const layers = layersOf([...starts, ...transitions]);
  const isCrowded = transitions.length > MOST_EQUAL_ARROWS;
  const steps = transitions.map(({ from, to, inputs }) => ({
    from,
    to,
    isMinor: isCrowded && layers[to] <= layers[from],
    ...(inputs && labels.ofInputs(inputs)),
  }));
  return [...starts, ...steps];
}

function notesOn({ builder, system, span }: Model, checker: ModelChecker, graph: ListedGraph): string[][] {
  const { states, initial, transitions } = graph;
  const fair = new Set(checker.satisfyingAmong({ op: 'EG', operands: [atom(builder.true, span)], span }, states));
  const unfair = system.justice.length + system.compassion.length > 0 ? 'no fair path' : 'no infinite path';
  const successorsOf = (state: number): number[] =>
    transitions.filter(({ from }) => from === state).map(({ to }) => to);
  const reached = new Set(initial);
  for (const state of reached) for (const successor of successorsOf(state)) reached.add(successor);
  return states.map((_, state) => [
    ...(reached.has(state) ? [] : ['unreachable']),
    ...(successorsOf(state).length === 0 ? ['deadlock'] : fair.has(state) ? [] : [unfair]),
  ]);
}

/** In characters and lines. */
function extentOf(lines: readonly string[]): { width: number; height: number } {
  return { width: Math.max(...lines.map(({ length }) => length)), height: lines.length };
}

function sizeOf(extent: ReturnType<typeof extentOf>, shape: StatePicture['shape']): { width: number; height: number } {
  const [width, height] = [extent.width * STATE_TYPE.character, extent.height * STATE_TYPE.line];
  if (shape === 'box') return { width: Math.ceil(width + 20), height: height + 12 };
  const tall = Math.max(52, Math.ceil(height * Math.SQRT2 + 4));
  return { width: Math.max(tall, Math.ceil(width * 1.25 + 12)), height: tall };
}
