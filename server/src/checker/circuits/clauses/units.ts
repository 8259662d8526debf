import type { Clause, ClauseSet } from '../../../logic/clause-set.js';
import { OPEN, Propagator, TRUE, type Literal } from './propagator.js';

/** Each clause as its distinct literals, without those that always hold. */
export function normalised(clauses: readonly Clause[]): Literal[][] {
  return clauses
    .map((clause) => [...new Set(clause.map((literal) => (literal > 0 ? 2 * literal - 2 : -2 * literal - 1)))])
    .filter((literals) => new Set(literals.map((literal) => literal >> 1)).size === literals.length);
}

/** The values that unit clauses force, and what is left of the other clauses. */
export function propagateUnits(set: ClauseSet): { state: Propagator; clauses: Literal[][] } {
  const state = new Propagator(set.variables.length);
  const given = normalised(set.clauses);
  for (const clause of given) state.add(clause);
  const clauses = given
    .filter((clause) => clause.every((literal) => state.values[literal] !== TRUE))
    .map((clause) => clause.filter((literal) => state.values[literal] === OPEN));
  return { state, clauses };
}

/** The same function, with every forced variable in a unit clause and in no other. */
export function withUnitsPropagated(set: ClauseSet): ClauseSet {
  const { state, clauses } = propagateUnits(set);
  const all = state.isRefuted ? [[]] : [...state.trail.map((literal) => [literal]), ...clauses];
  const signed = (literal: Literal): number => ((literal >> 1) + 1) * (literal & 1 ? -1 : 1);
  return { ...set, clauses: all.map((clause) => clause.map(signed)) };
}
