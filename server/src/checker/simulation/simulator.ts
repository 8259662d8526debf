import type { Bdd } from '../../bdd/bdd.js';
import type { Environment } from '../../logic/evaluator.js';
import type { Expression, Valuation, Variable } from '../../logic/expression.js';
import type { Model, Run } from '../../logic/model.js';
import { environmentAt } from '../../logic/replay.js';
import { conjunction } from '../encoding/conjunction.js';
import type { Encoder } from '../encoding/encoder.js';
import { stepConditions } from '../images/event-splitting.js';
import { Vocabulary } from '../images/vocabulary.js';
import { specialise } from './specialise.js';
import { ValuationSet } from './valuation-set.js';

/**
 * The steps of a model from one state at a time. It builds neither the transition relation nor the reachable states.
 * What it returns belongs to the present scope.
 */
export class Simulator {
  readonly vocabulary: Vocabulary;
  private readonly ofStart: readonly Expression[];
  private readonly ofStep: readonly Expression[];

  constructor(
    { builder, system }: Model,
    private readonly encoder: Encoder,
  ) {
    this.vocabulary = new Vocabulary(encoder.encoding, system.variables);
    this.ofStart = [...system.initial, ...system.invariants].map(({ condition }) => condition);
    this.ofStep = stepConditions(builder, system);
  }

  initialStates(): ValuationSet {
    const { encoding, stateVariables } = this.vocabulary;
    return new ValuationSet(encoding, stateVariables, this.starts([]));
  }

  /** Each valuation has the inputs of a step, and the state that it leads to. */
  stepsFrom(state: Valuation): ValuationSet {
    const { encoding, manager, inputVariables, stateVariables, currentBits } = this.vocabulary;
    const steps = manager.scope(() => this.arrivals(this.steps({ current: state }), currentBits));
    return new ValuationSet(encoding, [...inputVariables, ...stateVariables], steps);
  }

  /** A run that agrees with as long a beginning of `record` as any does. The record may leave values open. */
  longestRunAlong(record: Run): Run {
    const { vocabulary } = this;
    const { manager, currentBits, inputBits, changingVariables } = vocabulary;
    if (record.states.length === 0) return record;
    return manager.scope(() => {
      let last = this.starts(record.states[0]);
      if (last.isFalse) return { states: [], inputs: [] };
      const taken: Bdd[] = [];
      for (let position = 0; position + 1 < record.states.length; position++) {
        const steps = manager.scope(() => last.and(this.steps(environmentAt(record, position))));
        if (steps.isFalse) break;
        taken.push(steps);
        last = manager.scope(() => this.arrivals(steps, [...currentBits, ...inputBits]));
      }
      let target = vocabulary.pickState(last);
      const [states, inputs] = [[target], new Array<Valuation>()];
      for (const steps of taken.reverse()) {
        const step = manager.scope(() => {
          const { source, next } = vocabulary.endsOfStep(target, changingVariables);
          return vocabulary.pickStep(steps.and(source).and(next));
        });
        states.push((target = step.source));
        inputs.push(step.inputs);
      }
      return { states: states.reverse(), inputs: inputs.reverse() };
    });
  }

  private starts(state: Valuation): Bdd {
    return this.solve(this.ofStart, { current: state }, this.vocabulary.stateVariables, []);
  }

  /** Over present bits, inputs and next bits. */
  private steps({ current, next = [] }: Environment): Bdd {
    const { encoding, stateVariables, inputVariables, changingVariables } = this.vocabulary;
    const frozen = stateVariables.filter(({ role }) => role === 'frozen');
    const present = [...stateVariables, ...inputVariables];
    return this.solve(this.ofStep, { current, next }, present, changingVariables).and(encoding.cube(frozen, next));
  }

  /** Where `steps` lead, as present bits. */
  private arrivals(steps: Bdd, forgotten: readonly number[]): Bdd {
    const { manager, toCurrent } = this.vocabulary;
    return steps.exists(manager.variableSet(forgotten)).rename(toCurrent);
  }

  private solve(
    conditions: readonly Expression[],
    given: Environment,
    present: readonly Variable[],
    future: readonly Variable[],
  ): Bdd {
    const { manager, encoding } = this.vocabulary;
    const { known, rest } = specialise(conditions, given);
    const confined = (variables: readonly Variable[], time: 'current' | 'next'): Bdd[] => {
      const open = variables.filter(({ index }) => known[time][index] === undefined);
      return [encoding.cube(variables, known[time], time), encoding.areValid(open, time)];
    };
    return manager.scope(() =>
      conjunction(manager, [
        ...this.encoder.encodeAll(rest),
        ...confined(present, 'current'),
        ...confined(future, 'next'),
      ]),
    );
  }
}
