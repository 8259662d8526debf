import { ExpressionBuilder } from '../../../logic/builder.js';
import { NO_PROPERTIES, copyCircuit, observedSignals, type Circuit, type Latch } from '../../../logic/circuit.js';
import type { Expression, Valuation, Variable } from '../../../logic/expression.js';
import { partnersOf, type Pair, type Pairing } from './ports.js';

/** Two circuits side by side, fed the same inputs. */
export interface Product {
  /** Each output is true where one pair of outputs differs. The latches are `A.name` and `B.name`. */
  readonly machine: Circuit;
  /** The variable of the machine for each variable of the two circuits. */
  readonly variableFor: ReadonlyMap<Variable, Variable>;
  /** Latches without an initial value that stand for each other, and so start equal. */
  readonly twins: readonly Pair<Variable>[];
}

/** What drives a product machine: the first value of each latch, and a row of inputs for each step. */
export interface Stimulus {
  readonly start: readonly boolean[];
  readonly inputs: readonly Valuation[];
}

export function productOf(circuits: Pair<Circuit>, pairing: Pairing, byPosition: boolean): Product {
  const builder = new ExpressionBuilder();
  const [first, second] = circuits;
  const variableFor = new Map<Variable, Variable>();
  const inputs = first.inputs.map((input, index) => {
    const shared = { ...input, index };
    variableFor.set(input, shared).set(second.inputs[pairing.inputs[index]], shared);
    return shared;
  });
  let index = inputs.length;
  const [a, b] = circuits.map((circuit, side) => {
    for (const { variable } of circuit.latches) {
      variableFor.set(variable, { ...variable, index: index++, name: `${'AB'[side]}.${variable.name}` });
    }
    return copyCircuit({ ...circuit, signals: [] }, builder, (variable) => variableFor.get(variable) as Variable);
  });
  const theirs = observedSignals(b);
  const differs = (value: Expression, i: number): Expression => builder.xor([value, theirs[pairing.outputs[i]].value]);
  const outputs = observedSignals(a).map((output, i) => ({ ...output, value: differs(output.value, i) }));

  const [freeInFirst, freeInSecond] = circuits.map(({ latches }) =>
    latches.filter(isFree).map(({ variable }) => variable),
  );
  const byName = partnersOf(freeInFirst, freeInSecond, false);
  const inTurn = byPosition && byName.includes(undefined) && freeInFirst.length === freeInSecond.length;
  const twins = (inTurn ? [...freeInFirst.keys()] : byName).flatMap((partner, i): Pair<Variable>[] =>
    partner === undefined
      ? []
      : [[variableFor.get(freeInFirst[i]) as Variable, variableFor.get(freeInSecond[partner]) as Variable]],
  );
  const latches = [...a.latches, ...b.latches];
  return {
    machine: { kind: 'circuit', builder, inputs, latches, outputs, signals: [], ...NO_PROPERTIES },
    variableFor,
    twins,
  };
}

export function isFree(latch: Latch): boolean {
  return latch.initial === undefined;
}
