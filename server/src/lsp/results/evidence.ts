import { changesAt, named } from '../../formats/trace-steps.js';
import { harmless } from '../../protocol/harmless.js';
import type { Assignment, Result, Trace } from '../../protocol/result.js';
import { counted, listed } from '../../protocol/wording.js';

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
  const lines = states.slice(0, mostSteps).map((_, step) => {
    const changes = valuesOf(changesAt(stateVariables, states, step)) || 'no change';
    const chosen = step < inputs.length ? valuesOf(named(inputVariables, inputs[step])) : '';
    return `  state ${step + 1}: ${changes}${chosen && `; input ${chosen}`}`;
  });
  if (states.length > mostSteps) lines.push(`  and ${counted(states.length - mostSteps, 'more state')}`);
  if (loop !== undefined) lines.push(`  then back to state ${loop + 1}, for ever`);
  return lines.map(harmless).join('\n');
}

function valuesOf(assignment: Assignment): string {
  return listed(
    assignment.map(([name, value]) => `${name} = ${value}`),
    VALUES_IN_LINE,
  );
}
