import { observedSignals, variablesOf, type Circuit } from '../../../logic/circuit.js';
import { FORMULA_NAME, asCircuit, type ClauseSet, type Network } from '../../../logic/clause-set.js';
import type { Valuation } from '../../../logic/expression.js';
import type { Comparison } from '../../../protocol/circuit-results.js';
import type { CheckerOptions } from '../../options.js';
import { refuteEntailment } from '../clauses/entailment.js';
import { explainDifference, explainEquivalence } from './explanation.js';
import { freeInputs } from './free-inputs.js';
import { pairPorts, type Mismatch, type Pair, type Pairing, type Ports } from './ports.js';
import { productOf, type Product, type Stimulus } from './product.js';
import { shortestDistinguishingRun } from './sequential.js';
import { findWitness } from './witness.js';

export interface Contestant {
  /** What to call it in a message. */
  readonly label: string;
  readonly network: Network;
}

/** Whether two networks give the same outputs for every sequence of inputs. */
export function compareNetworks(
  contestants: Pair<Contestant>,
  byPosition: boolean,
  options: CheckerOptions,
  findsFreeInputs = false,
): Comparison | Mismatch {
  const [first, second] = contestants;
  const circuits = [asCircuit(first.network), asCircuit(second.network)] as const;
  // The one output of a clause set has no name of its own.
  const isUnnamed = contestants.some(({ network }) => network.kind === 'clauses');
  const portsOf = (circuit: Circuit, label: string): Ports => {
    const outputs = observedSignals(circuit);
    const named = isUnnamed && outputs.length === 1 ? [{ ...outputs[0], name: FORMULA_NAME }] : outputs;
    return { label, inputs: circuit.inputs, outputs: named };
  };
  const pairing = pairPorts([portsOf(circuits[0], first.label), portsOf(circuits[1], second.label)], byPosition);
  if ('problem' in pairing) return pairing;

  const product = productOf(circuits, pairing, byPosition);
  const run = distinguishingRun([first.network, second.network], pairing, product, options);
  if (!run) return explainEquivalence(product);
  const difference = explainDifference({ labels: [first.label, second.label], circuits, pairing, product }, run);
  return findsFreeInputs && difference.assignment
    ? { ...difference, free: freeInputs(product.machine, run.inputs[0]) }
    : difference;
}

function distinguishingRun(
  [first, second]: Pair<Network>,
  pairing: Pairing,
  product: Product,
  options: CheckerOptions,
): Stimulus | undefined {
  const { machine } = product;
  if (machine.latches.length > 0) return shortestDistinguishingRun(product, options);
  const differences = machine.outputs.map(({ value }) => value);
  const witness =
    first.kind === 'clauses' && second.kind === 'clauses'
      ? separatingSolution(first, second, pairing)
      : findWitness(differences, variablesOf(machine), options);
  return witness && { start: [], inputs: [witness] };
}

/** A solution of one clause set that is none of the other, over the variables of the first. */
function separatingSolution(first: ClauseSet, second: ClauseSet, pairing: Pairing): Valuation | undefined {
  const numbers = new Int32Array(pairing.inputs.length);
  pairing.inputs.forEach((theirs, ours) => (numbers[theirs] = ours + 1));
  const renamed = second.clauses.map((clause) =>
    clause.map((literal) => Math.sign(literal) * numbers[Math.abs(literal) - 1]),
  );
  return (
    refuteEntailment(numbers.length, first.clauses, renamed) ?? refuteEntailment(numbers.length, renamed, first.clauses)
  );
}
