import type { Span } from '../protocol/problem.js';
import { ExpressionBuilder } from './builder.js';
import { NO_PROPERTIES, type Circuit } from './circuit.js';
import type { Expression, Variable } from './expression.js';

/** A disjunction of literals as DIMACS writes them: `index + 1` for a variable, negative for its negation. */
export type Clause = readonly number[];

/** A conjunction of clauses. */
export interface ClauseSet {
  readonly kind: 'clauses';
  readonly variables: readonly Variable[];
  /** As written: a clause may be empty, repeat a literal or hold both signs of a variable. */
  readonly clauses: readonly Clause[];
  /** Of the header. */
  readonly span: Span;
}

/** What a netlist, a DIMACS file or a stored diagram lowers to. */
export type Network = Circuit | ClauseSet;

/** The name that a clause set's function goes by wherever outputs are listed. */
export const FORMULA_NAME = 'formula';

/** A clause set becomes a circuit with one output. */
export function asCircuit(network: Network): Circuit {
  if (network.kind === 'circuit') return network;
  const builder = new ExpressionBuilder();
  const signals = network.variables.map((variable) => ({
    name: variable.name,
    value: builder.current(variable),
    span: variable.span,
  }));
  const valueOf = (literal: number): Expression =>
    literal > 0 ? signals[literal - 1].value : builder.not(signals[-literal - 1].value);
  const value = builder.and(network.clauses.map((clause) => builder.or(clause.map(valueOf))));
  const outputs = [{ name: FORMULA_NAME, value, span: network.span }];
  return { kind: 'circuit', builder, inputs: network.variables, latches: [], outputs, signals, ...NO_PROPERTIES };
}
