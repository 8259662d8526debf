import type { Result, Trace, TraceVariable } from '../protocol/result.js';
import { counted, listed } from '../protocol/wording.js';

const VALUES_IN_LINE = 8;

/** Names the instance, unless it is the only one that a reader would think of. */
export function inInstance(instance: string | undefined, text: string): string {
  return instance === undefined || instance === 'main' ? text : `In \`${instance}\`: ${text}`;
}

export function explanationOf({ instance, explanation }: Result): string {
  return inInstance(instance, explanation);
}

/** A line for each of the first steps, with what changes in it. */
export function describeRun(
  { stateVariables, inputVariables, states, inputs, loop }: Trace,
  mostSteps: number,
): string {
  const lines = states.slice(0, mostSteps).map((state, step) => {
    const changes = valuesOf(stateVariables, state, step > 0 ? states[step - 1] : []) || 'no change';
    const chosen = valuesOf(inputVariables, inputs.at(step) ?? [], []);
    return `  state ${step + 1}: ${changes}${chosen && `; input ${chosen}`}`;
  });
  if (states.length > mostSteps) lines.push(`  and ${counted(states.length - mostSteps, 'more state')}`);
  if (loop !== undefined) lines.push(`  then back to state ${loop + 1}, for ever`);
  return lines.join('\n');
}

function valuesOf(variables: readonly TraceVariable[], row: readonly string[], before: readonly string[]): string {
  const changed = row.flatMap((value, i) => (value === before[i] ? [] : [`${variables[i].name} = ${value}`]));
  return listed(changed, VALUES_IN_LINE);
}
