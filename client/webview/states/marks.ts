import type { Trace } from '../../../server/src/protocol/result.js';
import type { DrawnArrow, StatePicture } from '../../../server/src/protocol/state-graph.js';

/** What is pointed out in a state graph. States are known by their index in the picture. */
export interface StateMarks {
  /** Filled, and with a ✓. */
  readonly satisfying?: readonly number[];
  /** With a heavy outline, and `+` or `−` in place of the ✓, as they are among the satisfying or not. */
  readonly changed?: readonly number[];
  /** Its arrows are lit, and its states have their numbers. */
  readonly run?: LitRun;
  /** Where a simulation stands. Filled, and with a ▶. */
  readonly present?: number;
  /** Those that a click goes to. */
  readonly offered?: readonly number[];
}

export interface LitRun {
  readonly states: readonly number[];
  /** The position of the state that follows the last. */
  readonly loop?: number;
}

/** As much of `trace` as can be followed in `picture`: a recorded run need not be one that the model allows. */
export function runThrough(picture: StatePicture, trace: Trace): LitRun {
  const columns = picture.variables.map((name) => trace.stateVariables.findIndex((column) => column.name === name));
  const indexOf = new Map(picture.states.map(({ values }, index) => [JSON.stringify(values), index]));
  const hasArrow = (from: number | undefined, to: number): boolean =>
    picture.arrows.some((arrow) => arrow.from === from && arrow.to === to);
  const states: number[] = [];
  for (const row of trace.states) {
    const state = indexOf.get(JSON.stringify(columns.map((column) => row[column])));
    if (state === undefined || !hasArrow(states.at(-1), state)) return { states };
    states.push(state);
  }
  const { loop } = trace;
  return loop !== undefined && hasArrow(states.at(-1), states[loop]) ? { states, loop } : { states };
}

/** With the arrow into its first state, which comes from nowhere. */
export function arrowsTaken({ arrows }: StatePicture, { states, loop }: LitRun): DrawnArrow[] {
  const path = loop === undefined ? states : [...states, states[loop]];
  const steps = new Set(path.map((to, i) => `${path[i - 1]} ${to}`));
  return arrows.filter(({ from, to }) => steps.has(`${from} ${to}`));
}

/** Where a state stands in the run, counted from 1 as in its table. */
export function positionsOf({ states }: LitRun, state: number): number[] {
  return states.flatMap((other, position) => (other === state ? [position + 1] : []));
}
