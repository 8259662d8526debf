import type { Expression, Valuation, Variable } from '../../../logic/expression.js';
import { spellAssignment } from '../../../logic/notation.js';
import { randomBits } from '../../../logic/random.js';
import type { Schematic } from '../../../logic/schematic.js';
import { freeVariables } from '../../../logic/traversal.js';
import { describeFault } from '../../../protocol/faults.js';
import type { Answer, StuckAtFault } from '../../../protocol/result.js';
import { counted, grouped, listed } from '../../../protocol/wording.js';
import type { ClauseSearch } from '../../formulas/clause-search.js';
import { FaultyCircuit, type Fault } from './faulty-circuit.js';

/** Random vectors are tried until this many have shown no new fault. */
const USELESS_VECTORS = 4;

/**
 * A test for each stuck-at fault, or the proof that it has none. Every vector is simulated on all the faults that are
 * left, so only a few need a search of their own.
 */
export function generateTests(schematic: Schematic, search: ClauseSearch): Answer {
  const circuit = new FaultyCircuit(schematic);
  const inputs = schematic.flatMap(({ variable }) => variable ?? []).sort((a, b) => a.index - b.index);
  const faults = circuit.faults();
  const open = new Set(faults);
  const tests: Valuation[] = [];
  const testOf = new Map<Fault, number>();
  const random = randomBits();

  /** Fills the gaps in `values` at random, and keeps the vector if it shows a new fault. */
  const isUseful = (values: Valuation): boolean => {
    const vector = values.slice();
    for (const { index } of inputs) vector[index] ??= random() < 0;
    const good = circuit.simulate(vector);
    const shown = [...open].filter((fault) => circuit.isShownBy(fault, good));
    for (const fault of shown) {
      testOf.set(fault, tests.length);
      open.delete(fault);
    }
    if (shown.length > 0) tests.push(vector);
    return shown.length > 0;
  };
  const solve = (formula: Expression): Valuation | undefined =>
    search.solve([[formula, true]], freeVariables([formula]));

  for (let useless = 0; useless < USELESS_VECTORS;) if (!isUseful([])) useless++;
  for (const fault of open) {
    const values = solve(circuit.testsOf(fault));
    if (!values) open.delete(fault);
    else if (!isUseful(values) || open.has(fault)) throw new Error('A test vector does not stand up to simulation');
  }
  return answerWith(
    faults.map((fault) => ({ ...named(fault, schematic), test: testOf.get(fault) })),
    tests,
    inputs,
  );
}

function named({ signal, branch, value }: Fault, gates: Schematic): StuckAtFault {
  const line =
    branch === 'output' ? { output: true as const } : branch && { gate: gates[branch.gate].name, pin: branch.pin };
  return { signal: gates[signal].name, ...line, stuckAt: value ? 1 : 0 };
}

function answerWith(faults: StuckAtFault[], tests: readonly Valuation[], inputs: readonly Variable[]): Answer {
  const redundant = faults.filter(({ test }) => test === undefined).map(describeFault);
  const testable = faults.length - redundant.length;
  const summary = `${grouped(testable)} of ${counted(faults.length, 'fault')} testable`;
  const sentences = [
    `${summary}, with ${counted(tests.length, 'vector')} for ${listed(inputs.map(({ name }) => name)) || 'no inputs'}.`,
    redundant.length > 0 && `Proved redundant: ${listed(redundant)}.`,
  ];
  return {
    value: String(testable),
    summary,
    explanation: sentences.filter(Boolean).join(' '),
    faults,
    tests: tests.map((test) => spellAssignment(inputs, test, 'plain')),
  };
}
