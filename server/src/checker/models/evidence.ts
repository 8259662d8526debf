import type { Valuation, Variable } from '../../logic/expression.js';
import type { Model, Run } from '../../logic/model.js';
import { spellValue } from '../../logic/notation.js';
import { environmentAt, findFlaw, truthAlong } from '../../logic/replay.js';
import { shortenLasso } from '../../logic/shorten-lasso.js';
import { isNumeric, typeOfDomain, widthOf } from '../../logic/types.js';
import { OPEN_VALUE, type Trace, type TraceVariable } from '../../protocol/result.js';
import { counted, grouped } from '../../protocol/wording.js';
import type { Assertion } from '../temporal/witness.js';

/** `run` for users to see, once the plain evaluator has confirmed that it is a run of `model` and shows `assertions`. */
export function confirmedTrace(model: Model, run: Run, assertions: readonly Assertion[] = []): Trace {
  const shown = shortenLasso(run, model.system.variables);
  const flaw = findFlaw(model.system, shown);
  if (flaw) throw new Error(`A run failed its replay: ${flaw.kind} at state ${flaw.position + 1}`);
  const environments = run.states.map((_, position) => environmentAt(run, position));
  for (const { condition, from, to } of assertions) {
    if (truthAlong(condition, environments.slice(from, to)).includes(false)) {
      throw new Error(`A run does not show what it should from state ${from + 1} on`);
    }
  }
  return traceOf(model, shown);
}

/** `run` may leave values open. */
export function traceOf({ system, notation, kripkeLabels }: Model, { states, inputs, loop }: Run): Trace {
  const stateVariables = system.variables.filter(({ role }) => role !== 'input');
  const inputVariables = system.variables.filter(({ role }) => role === 'input');
  const rowOf = (variables: readonly Variable[], values: Valuation): string[] =>
    variables.map(({ index, domain }) =>
      values[index] === undefined ? OPEN_VALUE : spellValue(values[index], domain, notation),
    );
  const rows = states.map((state) => rowOf(stateVariables, state));
  return {
    stateVariables: stateVariables.map(columnOf),
    inputVariables: inputVariables.map(columnOf),
    states: rows,
    inputs: inputs.map((values) => rowOf(inputVariables, values)),
    ...(loop !== undefined && { loop }),
    ...(kripkeLabels && { labels: rows.map(([name]) => kripkeLabels.get(name) ?? [OPEN_VALUE]) }),
  };
}

function columnOf({ name, domain }: Variable): TraceVariable {
  const type = typeOfDomain(domain);
  return { name, sort: type.sort, ...(isNumeric(type) && { width: widthOf(type) }) };
}

/** "in an initial state", "after 3 steps", "on a loop of 2 states". */
export function whereItShows({ states, loop }: Trace): string {
  if (loop !== undefined) return `on a loop of ${counted(states.length - loop, 'state')}`;
  return states.length === 1 ? 'in an initial state' : `after ${counted(states.length - 1, 'step')}`;
}

/** "a run of 3 steps", "a run that repeats states 2 to 4 for ever". */
export function describeShape({ states, loop }: Trace): string {
  if (loop === undefined) return `a run of ${counted(states.length - 1, 'step')}`;
  const last = grouped(states.length);
  const repeats =
    loop === states.length - 1 ? `stays in state ${last}` : `repeats states ${grouped(loop + 1)} to ${last}`;
  return `a run that ${repeats} for ever`;
}
