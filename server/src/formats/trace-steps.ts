import type { Assignment, Trace, TraceVariable } from '../protocol/result.js';

/** The same run with a lasso's return written out as a last state, which is how NuSMV and waveforms show it. */
export function closeLoop(trace: Trace): Trace {
  return trace.loop === undefined ? trace : { ...trace, states: [...trace.states, trace.states[trace.loop]] };
}

/** The variables of `rows[index]` that differ from the row before: all of them in the first row. */
export function changesAt(
  variables: readonly TraceVariable[],
  rows: readonly (readonly string[])[],
  index: number,
): Assignment {
  return named(variables, rows[index]).filter(([, value], column) => index === 0 || value !== rows[index - 1][column]);
}

export function named(variables: readonly TraceVariable[], row: readonly string[]): Assignment {
  return variables.map(({ name }, column) => [name, row[column]]);
}
