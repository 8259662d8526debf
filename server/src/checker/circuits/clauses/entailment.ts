import type { Clause } from '../../../logic/clause-set.js';
import { Solver } from './solver.js';
import { normalised } from './units.js';

/** A solution of `premises` that breaks one of `conclusions`, if there is any. */
export function refuteEntailment(
  variableCount: number,
  premises: readonly Clause[],
  conclusions: readonly Clause[],
): boolean[] | undefined {
  const solver = new Solver(variableCount);
  const known = new Set<string>();
  for (const clause of normalised(premises)) {
    solver.add(clause);
    known.add(clause.toSorted().join());
  }
  for (const clause of normalised(conclusions)) {
    if (known.has(clause.toSorted().join())) continue;
    if (solver.solve(clause.map((literal) => literal ^ 1))) return Array.from(solver.solution, Boolean);
    solver.add(clause);
  }
  return undefined;
}
