import type { Valuation, Variable } from '../../logic/expression.js';
import type { Constraint, Model, Run } from '../../logic/model.js';
import { findFlaw } from '../../logic/replay.js';
import type { Trace } from '../../protocol/result.js';
import { confirmedTrace, traceOf } from '../models/evidence.js';
import { readRecord } from '../models/read-run.js';
import type { Simulator } from './simulator.js';
import type { ValuationSet } from './valuation-set.js';

/** The run closed where its last state was seen before, and the fairness constraint that this leaves unmet, if any. */
export interface Lasso {
  readonly run: Required<Run>;
  readonly unmet?: Constraint;
}

/** A run that is being made step by step. */
export class Walk {
  private readonly states: Valuation[];
  private readonly inputs: Valuation[];

  /** Follows `record` for as long as the model allows. */
  constructor(
    private readonly model: Model,
    private readonly simulator: Simulator,
    record?: Trace,
  ) {
    const read = record ? readRecord(model.system.variables, record) : { states: [], inputs: [] };
    const run = read.states.length > 0 && findFlaw(model.system, read) ? simulator.longestRunAlong(read) : read;
    [this.states, this.inputs] = [[...run.states], [...run.inputs]];
  }

  get length(): number {
    return this.states.length;
  }

  /** Confirmed by the plain evaluator. */
  get trace(): Trace {
    const run = { states: this.states, inputs: this.inputs };
    return this.length > 0 ? confirmedTrace(this.model, run) : traceOf(this.model, run);
  }

  /** The initial states, or the steps from the last state. They belong to the present scope. */
  choices(): ValuationSet {
    const last = this.states.at(-1);
    return last ? this.simulator.stepsFrom(last) : this.simulator.initialStates();
  }

  /** `choice` is one of `choices`. */
  take(choice: Valuation): void {
    const { stateVariables, inputVariables } = this.simulator.vocabulary;
    if (this.length > 0) this.inputs.push(restricted(choice, inputVariables));
    this.states.push(restricted(choice, stateVariables));
  }

  /** The shortest loop if that is fair, and otherwise the longest, which meets every `FAIRNESS` that any other does. */
  lasso(): Lasso | undefined {
    const { stateVariables } = this.simulator.vocabulary;
    const [states, last] = [this.states.slice(0, -1), this.states[this.length - 1]];
    const isLast = (state: Valuation): boolean => stateVariables.every(({ index }) => state[index] === last[index]);
    const closedAt = (loop: number): Lasso => {
      const run = { states, inputs: this.inputs, loop };
      const flaw = findFlaw(this.model.system, run);
      return flaw?.kind === 'unfair' ? { run, unmet: flaw.constraint } : { run };
    };
    if (!states.some(isLast)) return undefined;
    const shortest = closedAt(states.findLastIndex(isLast));
    return shortest.unmet ? closedAt(states.findIndex(isLast)) : shortest;
  }
}

function restricted(values: Valuation, variables: readonly Variable[]): Valuation {
  const kept: Valuation[number][] = [];
  for (const { index } of variables) kept[index] = values[index];
  return kept;
}
