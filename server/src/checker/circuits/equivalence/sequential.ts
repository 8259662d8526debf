import { ExpressionBuilder } from '../../../logic/builder.js';
import { modelOfCircuit } from '../../../logic/circuit-model.js';
import { copyCircuit, variablesOf, type Circuit } from '../../../logic/circuit.js';
import { Evaluator } from '../../../logic/evaluator.js';
import type { Expression } from '../../../logic/expression.js';
import type { Model } from '../../../logic/model.js';
import { readsStep } from '../../../logic/traversal.js';
import { ModelChecker } from '../../models/model-checker.js';
import type { CheckerOptions } from '../../options.js';
import { mergeLatches } from './correspondence.js';
import type { Product, Stimulus } from './product.js';
import { findWitness } from './witness.js';

/** Explores the product machine breadth first, unless the latches that it can merge already make the outputs equal. */
export function shortestDistinguishingRun(product: Product, options: CheckerOptions): Stimulus | undefined {
  const { machine } = product;
  const { builder } = machine;
  const merge = mergeLatches(product, options);
  const outputs = machine.outputs.map((output) => ({ ...output, value: merge(output.value) }));
  const differences = outputs.map(({ value }) => value);
  if (!findWitness(differences, variablesOf(machine), options)) return undefined;

  const standIns = machine.latches.map(({ variable }) => merge(builder.current(variable)));
  const latches = machine.latches
    .filter(({ variable }, i) => standIns[i] === builder.current(variable))
    .map((latch) => ({ ...latch, next: merge(latch.next) }));
  const twins = product.twins.map((pair) => merge(builder.iff(builder.current(pair[0]), builder.current(pair[1]))));
  const model = modelOfProduct({ ...machine, latches, outputs }, builder.and(twins));
  const { verdict, trace, explanation } = new ModelChecker(model, options).check(model.properties[0]);
  if (verdict === 'holds') return undefined;
  if (!trace) throw new Error(explanation);

  const truths = (row: readonly string[]): boolean[] => row.map((value) => value === 'true');
  const inputs = trace.inputs.map(truths);
  // A difference that reads no input is in the last state itself, whatever the inputs there.
  if (!readsStep(builder.or(differences))) inputs.push(machine.inputs.map(() => false));
  const first: boolean[] = [];
  truths(trace.states[0]).forEach((value, i) => (first[latches[i].variable.index] = value));
  return { start: new Evaluator(standIns).evaluate({ current: first }) as boolean[], inputs };
}

/** Its one property is that no outputs differ. The variables are numbered afresh, since merging has left gaps. */
function modelOfProduct(machine: Circuit, startsIn: Expression): Model {
  const span = { start: 0, end: 0 };
  const differ = machine.builder.or(machine.outputs.map(({ value }) => value));
  const [bad, outputs] = [differ, startsIn].map((value) => [{ name: 'a difference', value, span }]);
  let index = 0;
  const copy = copyCircuit({ ...machine, bad, outputs }, new ExpressionBuilder(), (variable) => ({
    ...variable,
    index: index++,
  }));
  const model = modelOfCircuit(copy);
  const initial = [...model.system.initial, { condition: copy.outputs[0].value, span }];
  return { ...model, system: { ...model.system, initial } };
}
