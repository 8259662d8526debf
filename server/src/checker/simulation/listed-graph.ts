import type { Valuation } from '../../logic/expression.js';
import type { Model } from '../../logic/model.js';
import { sizeOfDomain } from '../../logic/types.js';
import { LIMITS } from '../../protocol/limits.js';
import type { Simulator } from './simulator.js';
import { ValuationSet } from './valuation-set.js';

const INPUTS_LISTED = 8;

/** A model with its states written out: all those of a `KRIPKE`, as declared, and otherwise the reachable ones, nearest first. */
export interface ListedGraph {
  readonly states: readonly Valuation[];
  readonly initial: readonly number[];
  readonly transitions: readonly Transition[];
}

export interface Transition {
  readonly from: number;
  readonly to: number;
  /** The first few of the inputs that allow it. Absent if all do. */
  readonly inputs?: { readonly first: readonly Valuation[]; readonly count: bigint };
}

/** Gives up as soon as there are too many states or transitions to draw, and says which. */
export function listGraph({ kripkeState }: Model, simulator: Simulator): ListedGraph | 'states' | 'transitions' {
  const { encoding, manager, stateVariables, inputVariables } = simulator.vocabulary;
  const states: Valuation[] = [];
  const numbers = new Map<string, number>();
  const numberOf = (state: Valuation): number => {
    const key = JSON.stringify(stateVariables.map(({ index }) => String(state[index])));
    if (!numbers.has(key)) numbers.set(key, states.push(state) - 1);
    return numbers.get(key) as number;
  };
  const numbersOf = (set: ValuationSet): number[] => set.list(LIMITS.statesDrawn + 1).map(numberOf);

  const allInputs = inputVariables.reduce((product, { domain }) => product * sizeOfDomain(domain), 1n);
  const transitionsFrom = (from: number): Transition[] => {
    const steps = simulator.stepsFrom(states[from]);
    return numbersOf(steps.onto(stateVariables)).map((to) => {
      const inputs = steps.where(states[to]).onto(inputVariables);
      const { count } = inputs;
      return count === allInputs ? { from, to } : { from, to, inputs: { first: inputs.list(INPUTS_LISTED), count } };
    });
  };

  if (kripkeState) numbersOf(new ValuationSet(encoding, stateVariables, encoding.areValid(stateVariables)));
  const initial = numbersOf(simulator.initialStates());
  const transitions: Transition[] = [];
  for (let from = 0; from < states.length; from++) {
    if (states.length > LIMITS.statesDrawn) return 'states';
    if (transitions.length > LIMITS.transitionsDrawn) return 'transitions';
    transitions.push(...manager.scope(() => transitionsFrom(from)));
  }
  return transitions.length > LIMITS.transitionsDrawn ? 'transitions' : { states, initial, transitions };
}
