import { observedSignals, variablesOf, type Signal } from '../../logic/circuit.js';
import { asCircuit, type Network } from '../../logic/clause-set.js';
import type { Expression, Variable } from '../../logic/expression.js';
import type { CheckerOptions } from '../options.js';
import { withUnitsPropagated } from './clauses/units.js';
import type { Order } from './forest.js';
import { faninOrder, forceOrder, weightOrder } from './initial-orders.js';

/** What a network computes in one step. Its latches are variables like its inputs. */
export interface Functions {
  readonly outputs: readonly Signal[];
  readonly values: readonly Expression[];
  /** As declared. */
  readonly variables: readonly Variable[];
  /** The order that the user asks for, or else the file's. */
  readonly givenOrder: Order;
  /** Orders to start from, the most promising first. */
  startingOrders(): Order[];
}

export function functionsOf(network: Network, options: CheckerOptions): Functions {
  const circuit = asCircuit(network.kind === 'clauses' ? withUnitsPropagated(network) : network);
  const outputs = observedSignals(circuit);
  const values = outputs.map(({ value }) => value);
  const variables = variablesOf(circuit);
  const givenOrder = orderByNames(variables, [...(options.order ?? []), ...(circuit.order ?? [])]);
  const startingOrders = (): Order[] => {
    const found =
      network.kind === 'clauses' ? [forceOrder(variables, network.clauses)] : structuralOrders(values, variables);
    return options.order || circuit.order ? [givenOrder, ...found] : [...found, givenOrder];
  };
  return { outputs, values, variables, givenOrder, startingOrders };
}

/** Orders of all `variables` that the gates of `values` suggest. */
export function structuralOrders(values: readonly Expression[], variables: Order): Order[] {
  return [faninOrder, weightOrder].map((heuristic) => [...new Set([...heuristic(values), ...variables])]);
}

/** Those of `variables` that are named come first. */
export function orderByNames(variables: Order, names: readonly string[]): Order {
  const named = new Map(variables.map((variable) => [variable.name, variable]));
  return [...new Set([...names.flatMap((name) => named.get(name) ?? []), ...variables])];
}
