import { variablesOf, type Circuit, type Justice, type Signal } from './circuit.js';
import type { Constraint, Model, Property, TransitionSystem } from './model.js';
import { atom, type Formula } from './temporal.js';

/** A circuit as a model. Bad states become invariants, and justice properties become LTL. */
export function modelOfCircuit(circuit: Circuit): Model {
  const { builder } = circuit;
  const constrained = builder.and(circuit.constraints.map(({ value }) => value));
  // The constraints bind the inputs of the last step too, which no transition reads.
  const invariants = circuit.bad.map(({ name, value, span }): Property => {
    const condition = builder.not(builder.and([constrained, value]));
    return { kind: 'invariant', name, text: `never ${name}`, span, condition };
  });
  return {
    builder,
    notation: 'plain',
    system: systemOfCircuit(circuit),
    properties: [...invariants, ...circuit.justice.map(justiceProperty)],
    // Only these can leave a circuit without a step or a fair path.
    span: (circuit.constraints.at(0) ?? circuit.fairness.at(0))?.span ?? { start: 0, end: 0 },
    needsNoFairPath: true,
  };
}

function systemOfCircuit(circuit: Circuit): TransitionSystem {
  const { builder, latches } = circuit;
  const updates = latches.map(({ variable, next }) => ({
    condition: builder.iff(builder.next(variable), next),
    span: variable.span,
    assigns: variable,
  }));
  return {
    variables: variablesOf(circuit),
    initial: latches.flatMap(({ variable, initial }) => {
      if (initial === undefined) return [];
      return [{ condition: builder.iff(builder.current(variable), builder.constant(initial)), span: variable.span }];
    }),
    // As an invariant, a constraint would also bind the state after a run's last inputs, and so hide a bad state.
    invariants: [],
    transitions: [...updates, ...circuit.constraints.map(asConstraint)],
    justice: circuit.fairness.map(asConstraint),
    compassion: [],
  };
}

function asConstraint({ value, span }: Signal): Constraint {
  return { condition: value, span };
}

function justiceProperty({ name, conditions, span }: Justice): Property {
  const recurs = ({ value }: Signal): Formula => ({
    op: 'G',
    operands: [{ op: 'F', operands: [atom(value, span)], span }],
    span,
  });
  const formula: Formula = { op: 'not', operands: [{ op: 'and', operands: conditions.map(recurs), span }], span };
  return { kind: 'ltl', name, text: `no run meets ${name} infinitely often`, span, formula };
}
