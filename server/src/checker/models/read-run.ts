import type { Valuation, Variable } from '../../logic/expression.js';
import type { Run } from '../../logic/model.js';
import { assignmentReader, readValue } from '../../logic/notation.js';
import type { Value } from '../../logic/types.js';
import { OPEN_VALUE, type Trace, type TraceVariable } from '../../protocol/result.js';

/** The run that `traceOf` spelled. */
export function readRun(variables: readonly Variable[], trace: Trace): Run {
  const readRow = assignmentReader(variables);
  const read = (columns: readonly TraceVariable[], rows: Trace['states']): Valuation[] =>
    rows.map((row) => readRow(columns.map(({ name }, i) => [name, row[i]])));
  return {
    states: read(trace.stateVariables, trace.states),
    inputs: read(trace.inputVariables, trace.inputs),
    loop: trace.loop,
  };
}

/**
 * `trace` without its loop, up to the first value that its variable cannot have. Variables that it does not name are
 * left open, and columns that name no variable are ignored.
 */
export function readRecord(variables: readonly Variable[], trace: Trace): Run {
  const read = (columns: readonly TraceVariable[], rows: Trace['states'], areInputs: boolean): Valuation[] => {
    const byName = new Map(variables.filter(({ role }) => areInputs === (role === 'input')).map((it) => [it.name, it]));
    const valuations: Valuation[] = [];
    for (const row of rows) {
      const values: (Value | undefined)[] = [];
      for (const [column, { name }] of columns.entries()) {
        const [variable, text] = [byName.get(name), row.at(column) ?? OPEN_VALUE];
        if (!variable || text === OPEN_VALUE) continue;
        if ((values[variable.index] = readValue(text, variable.domain)) === undefined) return valuations;
      }
      valuations.push(values);
    }
    return valuations;
  };
  const inputs = read(trace.inputVariables, trace.inputs, true);
  const states = read(trace.stateVariables, trace.states, false).slice(0, inputs.length + 1);
  return { states, inputs: inputs.slice(0, Math.max(0, states.length - 1)) };
}
