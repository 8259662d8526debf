import type { Trace } from '../../../server/src/protocol/result.js';
import type { Choices } from '../../../server/src/protocol/simulation.js';

export function extended(run: Trace, { inputs, state }: Choices['page'][number]): Trace {
  return { ...run, states: [...run.states, state], inputs: run.states.length > 0 ? [...run.inputs, inputs] : [] };
}

/** The first `length` states, without a loop. */
export function shortened({ stateVariables, inputVariables, states, inputs }: Trace, length: number): Trace {
  const steps = Math.max(0, length - 1);
  return { stateVariables, inputVariables, states: states.slice(0, length), inputs: inputs.slice(0, steps) };
}

/** A lasso goes once round its loop, and ends where that started. */
export function unrolled(run: Trace): Trace {
  const states = run.loop === undefined ? run.states : [...run.states, run.states[run.loop]];
  return shortened({ ...run, states }, states.length);
}

/** The last state of `run` is the one at `loop`. */
export function withLoop(run: Trace, loop: number): Trace {
  return { ...run, states: run.states.slice(0, -1), loop };
}
