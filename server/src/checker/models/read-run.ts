import type { Valuation, Variable } from '../../logic/expression.js';
import type { Run } from '../../logic/model.js';
import type { Value } from '../../logic/types.js';
import type { Assignment, Trace, TraceVariable } from '../../protocol/result.js';
import { readValue } from '../simulation/recorded-values.js';

/** A variable is left open unless `assignment` gives it a value of its domain. */
export function readValues(byName: ReadonlyMap<string, Variable>, assignment: Assignment): Valuation {
  const values: (Value | undefined)[] = [];
  for (const [name, text] of assignment) {
    const variable = byName.get(name);
    if (variable) values[variable.index] = readValue(text, variable.domain);
  }
  return values;
}

/** The run that `traceOf` spelled. */
export function readRun(variables: readonly Variable[], trace: Trace): Run {
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  const read = (columns: readonly TraceVariable[], rows: Trace['states']): Valuation[] =>
    rows.map((row) =>
      readValues(
        byName,
        columns.map(({ name }, i) => [name, row[i]]),
      ),
    );
  return {
    states: read(trace.stateVariables, trace.states),
    inputs: read(trace.inputVariables, trace.inputs),
    loop: trace.loop,
  };
}
