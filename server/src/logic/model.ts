import type { Span } from '../protocol/problem.js';
import type { Question } from '../protocol/result.js';
import type { ExpressionBuilder } from './builder.js';
import type { Expression, Valuation, Variable } from './expression.js';
import type { Notation } from './notation.js';
import { atomsOf, type Formula } from './temporal.js';

/** A Boolean expression, and where it comes from. */
export interface Constraint {
  readonly condition: Expression;
  readonly span: Span;
  /** For an assignment, its variable, of which some value always satisfies it. No assignments depend on each other in a circle. */
  readonly assigns?: Variable;
}

/** If `request` holds infinitely often, so does `response`. */
export interface Compassion {
  readonly request: Constraint;
  readonly response: Constraint;
}

/**
 * Each list of constraints is a conjunction. Variables never leave their domains, and frozen ones never change:
 * neither needs a constraint.
 */
export interface TransitionSystem {
  readonly variables: readonly Variable[];
  /** Over the present state. */
  readonly initial: readonly Constraint[];
  /** Over the present state. What breaks one is not a state of the system. */
  readonly invariants: readonly Constraint[];
  /** Over the present state, the inputs and the next state. */
  readonly transitions: readonly Constraint[];
  /** Over the present state and the inputs that leave it. Each holds infinitely often on a fair path. */
  readonly justice: readonly Constraint[];
  /** Over the same as `justice`. */
  readonly compassion: readonly Compassion[];
  /** The input that picks which process moves, where there are processes. */
  readonly scheduler?: Variable;
}

/** `inputs[i]` leaves `states[i]`, so a lasso has as many inputs as states, and any other run has one fewer. */
export interface Run {
  readonly states: readonly Valuation[];
  readonly inputs: readonly Valuation[];
  /** In a lasso, the index of the state that follows the last. */
  readonly loop?: number;
}

/** A run as a file records it. A variable without a value may have any; a value may lie outside its domain. */
export interface RecordedRun extends Run {
  /** Where each state is written. */
  readonly spans: readonly Span[];
  /** The file says that the model must not allow it. */
  readonly forbidden: boolean;
}

/**
 * What a property asks. An invariant may read inputs and the next state, and is then about steps. With `ofSteps` it is
 * so even if folding has dropped them.
 */
export type Requirement =
  | { readonly kind: 'ctl' | 'ltl'; readonly formula: Formula }
  | { readonly kind: 'invariant'; readonly condition: Expression; readonly ofSteps?: boolean };

export type Claim =
  | Requirement
  | { readonly kind: 'compute'; readonly extreme: 'min' | 'max'; readonly from: Formula; readonly to: Formula }
  | { readonly kind: 'trace'; readonly run: RecordedRun }
  | { readonly kind: 'psl' };

/** A requirement as it is written. Unlike in other formulas, no atom has a connective. */
export interface Anatomy {
  readonly root: Formula;
  /** The text of a part, for a message. */
  readonly quote: (span: Span) => string;
}

export type Property = Question & Claim & { readonly dissect?: () => Anatomy | undefined };

export function isRequirement(property: Property): property is Property & Requirement {
  return property.kind === 'ctl' || property.kind === 'ltl' || property.kind === 'invariant';
}

export interface Model {
  /** The maker of every expression in the model. */
  readonly builder: ExpressionBuilder;
  readonly notation: Notation;
  readonly system: TransitionSystem;
  /** In file order within each instance. */
  readonly properties: readonly Property[];
  /** Where to report what concerns the model as a whole: the heading of `main`, say. */
  readonly span: Span;
  /** Its temporal properties only deny that certain runs exist, as AIGER's do. To have none is then no vacuity. */
  readonly needsNoFairPath?: boolean;
  /** For a structure drawn state by state: the one variable, whose values are the names of the states. */
  readonly kripkeState?: Variable;
  /** With it, the labels of each state, by its name. */
  readonly kripkeLabels?: ReadonlyMap<string, readonly string[]>;
}

/** Every condition in the model and its properties. */
export function conditionsOf({ system, properties }: Model): Expression[] {
  return sectionsOf(system)
    .flat()
    .map(({ condition }) => condition)
    .concat(properties.flatMap(conditionsOfProperty));
}

/** The constraints of a system, section by section. */
export function sectionsOf(system: TransitionSystem): (readonly Constraint[])[] {
  const { initial, invariants, transitions, justice, compassion } = system;
  return [
    initial,
    invariants,
    transitions,
    justice,
    compassion.flatMap(({ request, response }) => [request, response]),
  ];
}

export function conditionsOfProperty(property: Claim): Expression[] {
  switch (property.kind) {
    case 'ctl':
    case 'ltl':
      return atomsOf(property.formula);
    case 'invariant':
      return [property.condition];
    case 'compute':
      return [property.from, property.to].flatMap(atomsOf);
    case 'trace':
    case 'psl':
      return [];
  }
}
