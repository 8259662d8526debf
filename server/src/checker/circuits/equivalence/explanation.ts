import { observedSignals, type Circuit } from '../../../logic/circuit.js';
import { Evaluator } from '../../../logic/evaluator.js';
import type { Valuation, Variable } from '../../../logic/expression.js';
import { describeAssignment, spellAssignment } from '../../../logic/notation.js';
import type { Comparison, DifferingOutput } from '../../../protocol/circuit-results.js';
import type { TraceVariable } from '../../../protocol/result.js';
import { counted, listed } from '../../../protocol/wording.js';
import type { Pair, Pairing } from './ports.js';
import { isFree, type Product, type Stimulus } from './product.js';

interface Contest {
  readonly labels: Pair<string>;
  readonly circuits: Pair<Circuit>;
  readonly pairing: Pairing;
  readonly product: Product;
}

/** More inputs than this are not spelled out in a sentence. */
const MOST_SPELLED = 12;

export function explainEquivalence({ machine, twins }: Product): Comparison {
  const { outputs, latches } = machine;
  const subject =
    outputs.length === 1 ? 'The outputs agree' : `All ${counted(outputs.length, 'pair')} of outputs agree`;
  const when = latches.length > 0 ? 'at every step of every run' : 'on every assignment';
  const proviso = twins.length > 0 ? ', if the paired latches that have no initial value start equal' : '';
  return { verdict: 'holds', summary: 'equivalent', explanation: `${subject} ${when}${proviso}.` };
}

/** Simulates both circuits as they were read, and throws unless they first differ at the last step. */
export function explainDifference(contest: Contest, stimulus: Stimulus): Comparison {
  const { labels, circuits, pairing, product } = contest;
  const [ours, theirs] = circuits.map((circuit) => simulate(circuit, product, stimulus));
  const [ourNames, theirNames] = circuits.map((circuit) => observedSignals(circuit).map(({ name }) => name));
  const differingAt = (step: number): DifferingOutput[] =>
    pairing.outputs.flatMap((partner, i) => {
      const values = [String(ours[step].outputs[i]), String(theirs[step].outputs[partner])] as const;
      return values[0] === values[1] ? [] : [{ names: [ourNames[i], theirNames[partner]], values }];
    });
  const last = stimulus.inputs.length - 1;
  if (last < 0 || stimulus.inputs.findIndex((_, step) => differingAt(step).length > 0) !== last) {
    throw new Error('Simulation does not confirm the difference that was found');
  }

  const { inputs, latches } = product.machine;
  const differing = differingAt(last);
  const evidence = describeOutputs(differing, labels);
  if (latches.length === 0) {
    const assignment = spellAssignment(inputs, stimulus.inputs[0], 'plain');
    const spelled = inputs.length > MOST_SPELLED ? 'this assignment' : describeAssignment(assignment) || 'no inputs';
    return {
      verdict: 'fails',
      summary: 'not equivalent',
      explanation: `With ${spelled}, ${evidence}`,
      assignment,
      differing,
    };
  }
  const trace = {
    stateVariables: latches.map(({ variable }) => columnOf(variable)),
    inputVariables: inputs.map(columnOf),
    states: ours.map(({ state }, step) => [...state, ...theirs[step].state].map(String)),
    inputs: stimulus.inputs.map((row) => row.map(String)),
  };
  const unpaired = latches.filter(isFree).length > 2 * product.twins.length;
  const caution = unpaired ? ' A latch with no initial value and no partner may start with either value.' : '';
  const explanation = `In state ${last + 1} of this shortest run, with its last inputs, ${evidence}${caution}`;
  const summary = `not equivalent: they differ ${last === 0 ? 'from the start' : `after ${counted(last, 'step')}`}`;
  return { verdict: 'fails', summary, explanation, trace, differing };
}

function simulate(circuit: Circuit, product: Product, stimulus: Stimulus): { state: Valuation; outputs: Valuation }[] {
  const { inputs, latches } = circuit;
  const placeOf = (variable: Variable): number => (product.variableFor.get(variable) as Variable).index;
  const step = new Evaluator([
    ...latches.map(({ next }) => next),
    ...observedSignals(circuit).map(({ value }) => value),
  ]);
  let state = latches.map(({ variable, initial }) => initial ?? stimulus.start[placeOf(variable) - inputs.length]);
  return stimulus.inputs.map((row) => {
    const values = step.evaluate({ current: [...inputs.map((input) => row[placeOf(input)]), ...state] }) as boolean[];
    const seen = { state, outputs: values.slice(latches.length) };
    state = values.slice(0, latches.length);
    return seen;
  });
}

function describeOutputs([{ names, values }, ...others]: readonly DifferingOutput[], labels: Pair<string>): string {
  const partner = names[0] === names[1] ? '' : `\`${names[1]}\` is `;
  const first = `\`${names[0]}\` is ${values[0]} in ${labels[0]} and ${partner}${values[1]} in ${labels[1]}.`;
  if (others.length === 0) return first;
  return `${first} ${listed(others.map(({ names }) => `\`${names[0]}\``))} ${others.length > 1 ? 'differ' : 'differs'} too.`;
}

function columnOf({ name }: Variable): TraceVariable {
  return { name, sort: 'boolean' };
}
