import type { Span } from '../protocol/problem.js';
import type { ExpressionBuilder } from './builder.js';
import type { Network } from './clause-set.js';
import type { Expression, Variable } from './expression.js';
import { referenceRewriter } from './rewrite.js';
import type { Schematic } from './schematic.js';

/** A named wire, as a function of the inputs and the latches. */
export interface Signal {
  readonly name: string;
  readonly value: Expression;
  readonly span: Span;
}

export interface Latch {
  readonly variable: Variable;
  readonly next: Expression;
  /** Absent if it may start with either value. */
  readonly initial?: boolean;
}

/** Fails if some fair run makes each of `conditions` true infinitely often. */
export interface Justice {
  readonly name: string;
  readonly conditions: readonly Signal[];
  readonly span: Span;
}

/** A synchronous circuit with one clock. The span of a port or a property is where the file lists it. */
export interface Circuit {
  readonly kind: 'circuit';
  /** The maker of every expression in the circuit. */
  readonly builder: ExpressionBuilder;
  readonly inputs: readonly Variable[];
  readonly latches: readonly Latch[];
  readonly outputs: readonly Signal[];
  /** Every named input, latch and gate, with the span of its definition. */
  readonly signals: readonly Signal[];
  /** No run may make one of these true. */
  readonly bad: readonly Signal[];
  /** Only runs that keep these true at every step are considered. */
  readonly constraints: readonly Signal[];
  readonly justice: readonly Justice[];
  /** Each is true infinitely often on a fair run. */
  readonly fairness: readonly Signal[];
  /** Present in a netlist as it is read. */
  readonly schematic?: () => Schematic;
  /** The variable order, by name, if the file gives one apart from the order of declaration. */
  readonly order?: readonly string[];
}

export const NO_PROPERTIES = { bad: [], constraints: [], justice: [], fairness: [] } as const;

/** The inputs, then the latches. In a circuit as it is read, each stands at its `index`. */
export function variablesOf(network: Network): readonly Variable[] {
  if (network.kind === 'clauses') return network.variables;
  return [...network.inputs, ...network.latches.map((latch) => latch.variable)];
}

/** All that can be seen of a circuit from outside: its outputs, then the signals of its properties. */
export function observedSignals({ outputs, bad, constraints, justice, fairness }: Circuit): Signal[] {
  const all = [outputs, bad, constraints, justice.flatMap(({ conditions }) => conditions), fairness].flat();
  return [...new Set(all)];
}

/** A copy of `circuit` in `builder`, over the Boolean variables that `variableFor` gives, once for each of its own. */
export function copyCircuit(
  circuit: Circuit,
  builder: ExpressionBuilder,
  variableFor: (original: Variable) => Variable,
): Circuit {
  const copies = new Map(variablesOf(circuit).map((variable) => [variable, variableFor(variable)]));
  const copyOf = (variable: Variable): Variable => copies.get(variable) as Variable;
  const rewrite = referenceRewriter(builder, ({ variable }) => builder.current(copyOf(variable)));
  const known = new Map<Signal, Signal>();
  const copy = (signal: Signal): Signal => {
    const result = known.get(signal) ?? { ...signal, value: rewrite(signal.value) };
    known.set(signal, result);
    return result;
  };
  return {
    kind: 'circuit',
    builder,
    inputs: circuit.inputs.map(copyOf),
    latches: circuit.latches.map((latch) => ({
      ...latch,
      variable: copyOf(latch.variable),
      next: rewrite(latch.next),
    })),
    outputs: circuit.outputs.map(copy),
    signals: circuit.signals.map(copy),
    bad: circuit.bad.map(copy),
    constraints: circuit.constraints.map(copy),
    justice: circuit.justice.map((property) => ({ ...property, conditions: property.conditions.map(copy) })),
    fairness: circuit.fairness.map(copy),
  };
}
