import type { Fact } from '../../analysis/reports.js';
import { changesAt, named } from '../../formats/trace-steps.js';
import { describeAssignment } from '../../logic/notation.js';
import { harmless } from '../../protocol/harmless.js';
import type { Result, Trace } from '../../protocol/result.js';
import { counted } from '../../protocol/wording.js';

const VALUES_IN_LINE = 8;
const FACTS_SHOWN = 12;

/** Names the instance, unless it is the only one that a reader would think of. */
function inInstance(instance: string | undefined, text: string): string {
  return instance === undefined || instance === 'main' ? text : `In \`${instance}\`: ${text}`;
}

export function explanationOf({ instance, explanation }: Result): string {
  return inInstance(instance, explanation);
}

export function describeFacts(facts: readonly Fact[]): string[] {
  const paragraphs = facts.slice(0, FACTS_SHOWN).map(({ instance, text }) => inInstance(instance, text));
  if (facts.length > FACTS_SHOWN) paragraphs.push(`And ${counted(facts.length - FACTS_SHOWN, 'more instance')}.`);
  return paragraphs;
}

/** A line for each of the first steps, with what changes in it. */
export function describeRun(
  { stateVariables, inputVariables, states, inputs, loop }: Trace,
  mostSteps: number,
): string {
  const lines = states.slice(0, mostSteps).map((_, step) => {
    const changes = describeAssignment(changesAt(stateVariables, states, step), VALUES_IN_LINE) || 'no change';
    const chosen = step < inputs.length ? describeAssignment(named(inputVariables, inputs[step]), VALUES_IN_LINE) : '';
    return `  state ${step + 1}: ${changes}${chosen && `; input ${chosen}`}`;
  });
  if (states.length > mostSteps) lines.push(`  and ${counted(states.length - mostSteps, 'more state')}`);
  if (loop !== undefined) lines.push(`  then back to state ${loop + 1}, for ever`);
  return lines.map(harmless).join('\n');
}
