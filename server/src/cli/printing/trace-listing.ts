import { changesAt } from '../../formats/trace-steps.js';
import { faultRows } from '../../protocol/faults.js';
import type { Answer, Assignment, Trace } from '../../protocol/result.js';
import type { Painted, Painter } from '../terminal.js';

/** The first state in full and then only what changes, with a bracket in the margin around the loop. */
export function listTrace(painter: Painter, trace: Trace): Painted[] {
  const { stateVariables, inputVariables, states, inputs, loop = Infinity } = trace;
  const labelWidth = `state ${states.length}`.length;
  const entries = states.flatMap((_, index) => {
    const state = { index, label: `state ${index + 1}`, changes: changesAt(stateVariables, states, index) };
    if (inputVariables.length === 0 || index >= inputs.length) return [state];
    const input = { index, label: '  input', changes: changesAt(inputVariables, inputs, index) };
    return input.changes.length > 0 ? [state, input] : [state];
  });

  const lines = entries.flatMap(({ index, label, changes }) => {
    const margin = index >= loop ? '  │ ' : '    ';
    const opening = index === loop && label.startsWith('state') ? '  ┌ ' : margin;
    const rows = changes.length > 0 ? wrap(changes, painter.width - labelWidth - 6) : ['(no change)'];
    return rows.map((row, rank) => {
      const heading = (rank === 0 ? label : '').padEnd(labelWidth);
      return `${painter.paint(rank === 0 ? opening : margin, 'cyan')}${painter.paint(heading, 'dim')}  ${painter.paint(row)}`;
    });
  });
  if (trace.loop !== undefined) lines.push(painter.paint(`  └ back to state ${loop + 1}, for ever`, 'cyan'));
  return lines;
}

/** The explanation of an answer, with its trace, and its assignment unless the explanation spells that out. */
export function listEvidence(painter: Painter, answer: Answer): Painted[] {
  const { explanation, assignment = [], trace, solutions = [] } = answer;
  const isInFull = (solution: Assignment): boolean => explanation.includes(describeInFull(solution));
  const spelledOut = assignment.every(([name, value]) => explanation.includes(`${name} = ${value}`));
  return [
    painter.paint(`  ${explanation}`),
    ...(spelledOut ? [] : listAssignment(painter, assignment)),
    ...(solutions.every(isInFull) ? [] : solutions.map((solution) => painter.paint(`    ${describeInFull(solution)}`))),
    ...faultRows(answer).map(([fault, test]) => painter.paint(`    ${fault}: ${test}`)),
    ...(trace ? listTrace(painter, trace) : []),
  ];
}

function describeInFull(assignment: Assignment): string {
  return assignment.map(([name, value]) => `${name} = ${value}`).join(', ');
}

function listAssignment(painter: Painter, assignment: Assignment): Painted[] {
  return wrap(assignment, painter.width - 4).map((row) => painter.paint(`    ${row}`));
}

function wrap(assignment: Assignment, width: number): string[] {
  const rows: string[] = [];
  let row = '';
  for (const [name, value] of assignment) {
    const item = `${name} = ${value}`;
    if (row !== '' && row.length + item.length + 3 > width) {
      rows.push(`${row},`);
      row = '';
    }
    row += row === '' ? item : `, ${item}`;
  }
  return [...rows, row];
}
