import { harmless } from '../protocol/harmless.js';
import { OPEN_VALUE, type Assignment, type Trace } from '../protocol/result.js';
import { changesAt, closeLoop, named } from './trace-steps.js';
import { escapeXml } from './xml.js';

export interface TraceHeading {
  /** What the run is evidence for, on one line. */
  readonly description: string;
  readonly isCounterexample: boolean;
}

/** The form that NuSMV prints. It numbers an input after the state that it leads to. */
export function writeTraceText(trace: Trace, { description, isCounterexample }: TraceHeading): string {
  const { stateVariables, inputVariables, states, inputs, loop } = closeLoop(trace);
  const lines = [
    `Trace Description: ${description}`,
    `Trace Type: ${isCounterexample ? 'Counterexample' : 'Simulation'}`,
  ];
  const section = (heading: string, changes: Assignment): void => {
    lines.push(`  -> ${heading} <-`);
    for (const [name, value] of given(changes)) lines.push(`    ${name} = ${value}`);
  };
  states.forEach((_, index) => {
    if (index === loop) lines.push('  -- Loop starts here');
    section(`State: 1.${index + 1}`, changesAt(stateVariables, states, index));
    if (inputVariables.length > 0 && index < inputs.length) {
      section(`Input: 1.${index + 2}`, changesAt(inputVariables, inputs, index));
    }
  });
  return `${lines.map(harmless).join('\n')}\n`;
}

/** The form that NuSMV's `read_trace` loads. */
export function writeTraceXml(trace: Trace, { description, isCounterexample }: TraceHeading): string {
  const { stateVariables, inputVariables, states, inputs, loop } = closeLoop(trace);
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<counter-example type="${isCounterexample ? 0 : 1}" id="1" desc="${escapeXml(description)}">`,
  ];
  const section = (tag: string, id: number, values: Assignment): void => {
    lines.push(`    <${tag} id="${id}">`);
    for (const [name, value] of given(values)) {
      lines.push(`      <value variable="${escapeXml(name)}">${escapeXml(value)}</value>`);
    }
    lines.push(`    </${tag}>`);
  };
  states.forEach((state, index) => {
    lines.push('  <node>');
    section('state', index + 1, named(stateVariables, state));
    if (inputVariables.length > 0 && index < inputs.length) {
      section('input', index + 2, named(inputVariables, inputs[index]));
    }
    lines.push('  </node>');
  });
  lines.push(`  <loops> ${loop === undefined ? '' : loop + 1} </loops>`, '</counter-example>');
  return `${lines.join('\n')}\n`;
}

/** NuSMV leaves a value open by not naming its variable. */
function given(values: Assignment): Assignment {
  return values.filter(([, value]) => value !== OPEN_VALUE);
}
