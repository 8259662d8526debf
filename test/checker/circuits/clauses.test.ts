import { expect, it } from 'vitest';
import { countClauseSolutions } from '../../../server/src/checker/circuits/clauses/counter.js';
import { Solver } from '../../../server/src/checker/circuits/clauses/solver.js';
import { normalised } from '../../../server/src/checker/circuits/clauses/units.js';
import { asDimacs, assignments, randomClauses, read, satisfies } from '../../support/random-circuits.js';
import { Random, seeds } from '../../support/random.js';

const count = (variables, clauses, memoryMegabytes = 64) =>
  countClauseSolutions(read('dimacs', asDimacs(variables, clauses)), { memoryMegabytes });

function solverFor(variables, clauses) {
  const solver = new Solver(variables);
  for (const clause of normalised(clauses)) solver.add(clause);
  return solver;
}

/** Each pigeon is in some hole, and no two share one. */
function pigeonClauses(pigeons, holes) {
  const seat = (pigeon, hole) => pigeon * holes + hole + 1;
  const somewhere = seeds(pigeons).map((pigeon) => seeds(holes).map((hole) => seat(pigeon, hole)));
  const apart = seeds(holes).flatMap((hole) =>
    seeds(pigeons).flatMap((a) => seeds(a).map((b) => [-seat(a, hole), -seat(b, hole)])),
  );
  return [...somewhere, ...apart];
}

it('counts as a truth table does, even when nothing can be remembered', () => {
  for (const seed of seeds(200)) {
    const random = new Random(seed);
    const variables = random.between(1, 10);
    const clauses = randomClauses(random, variables, 3 * variables);
    const expected = BigInt(assignments(variables).filter((values) => satisfies(values, clauses)).length);
    expect([count(variables, clauses), count(variables, clauses, 1e-6)], `seed ${seed}`).toEqual([expected, expected]);
  }
});

it('counts what has a closed form', () => {
  expect(count(0, [])).toBe(1n);
  expect(count(36, pigeonClauses(6, 6))).toBe(720n);
  expect(
    count(
      20_000,
      seeds(19_999).map((n) => [-n - 1, n + 2]),
    ),
  ).toBe(20_001n);
  expect(count(20_000, [seeds(20_000).map((n) => n + 1)])).toBe(2n ** 20_000n - 1n);
});

it('finds a solution under assumptions exactly when the count says that there is one', () => {
  const outcomes = new Set();
  for (const seed of seeds(15)) {
    const random = new Random(seed);
    const literals = (length) =>
      random
        .shuffled(seeds(40))
        .slice(0, length)
        .map((n) => (n + 1) * random.pick([1, -1]));
    const clauses = random.list(150, 170, () => literals(3));
    const solver = solverFor(40, clauses);
    for (const units of random.list(4, 4, (length) => literals(length).map((literal) => [literal]))) {
      const found = solver.solve(normalised(units).flat());
      expect(found).toBe(count(40, [...clauses, ...units]) > 0n);
      if (found) expect(satisfies(Array.from(solver.solution, Boolean), [...clauses, ...units])).toBe(true);
      outcomes.add(found);
    }
  }
  expect(outcomes.size).toBe(2);
});

it('gives up a hard search at its limit, and finishes it without one', () => {
  const solver = solverFor(56, pigeonClauses(8, 7));
  expect([solver.solve([], { conflicts: 50 }), solver.solve([])]).toEqual([undefined, false]);
});
