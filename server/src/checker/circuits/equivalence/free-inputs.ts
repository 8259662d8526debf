import type { Circuit } from '../../../logic/circuit.js';
import type { Valuation, Variable } from '../../../logic/expression.js';
import type { FreeVariables } from '../../../protocol/why.js';
import { maximalSubset } from '../../maximal-subset.js';
import { Solver } from '../clauses/solver.js';
import { AndGraph, clausesOfGate, type Wire } from './and-graph.js';

const CONFLICTS_EACH = 200;
const STEPS_IN_ALL = 10_000_000;

/** Inputs that can all change at once, while the others keep `values` and some output stays true. It has no latches. */
export function freeInputs({ inputs, outputs }: Circuit, values: Valuation): FreeVariables {
  const graph = new AndGraph(inputs.length);
  const noneIsTrue = outputs.map(({ value }) => graph.lower(value) ^ 1);
  const solver = new Solver(graph.size);
  for (const wire of [1, ...noneIsTrue]) solver.add([wire]);
  for (let node = inputs.length + 1; node < graph.size; node++) {
    for (const clause of clausesOfGate(2 * node, graph.left[node], graph.right[node])) solver.add(clause);
  }
  const keeps = ({ index }: Variable): Wire => 2 * (index + 1) + (values[index] ? 0 : 1);
  let [isMaximal, stepsAllowed] = [true, STEPS_IN_ALL];
  const free = maximalSubset(inputs, (loose) => {
    // Each search goes through the inputs, however soon it ends.
    stepsAllowed -= inputs.length;
    const canBeSpoilt =
      solver.steps < stepsAllowed
        ? solver.solve(inputs.filter((input) => !loose.has(input)).map(keeps), { conflicts: CONFLICTS_EACH })
        : undefined;
    isMaximal &&= canBeSpoilt !== undefined;
    return canBeSpoilt === false;
  });
  return { variables: free.map(({ name }) => name), isMaximal };
}
