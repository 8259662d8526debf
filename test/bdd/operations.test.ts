import { describe, expect, test } from 'vitest';
import { BddManager } from '../../server/src/bdd/manager.js';
import { REORDERING_METHODS } from '../../server/src/bdd/reordering/methods.js';
import { Random, seeds } from '../support/random.js';

const VARIABLES = [0, 1, 2, 3, 4, 5];
/** A truth table has one entry for each row, and bit v of a row is the value of variable v. */
const ROWS = seeds(2 ** VARIABLES.length);
const bit = (row, variable) => ((row >> variable) & 1) === 1;
const withBit = (row, variable, value) => (row & ~(1 << variable)) | (Number(value) << variable);
const tableOf = (bdd) => ROWS.map((row) => bdd.evaluate((variable) => bit(row, variable)));

function quantified(table, variables, combine) {
  const eliminate = (rest, v) => ROWS.map((row) => combine(rest[withBit(row, v, false)], rest[withBit(row, v, true)]));
  return variables.reduce(eliminate, table);
}

/** Inner nodes by the textbook's rule: on each level, the distinct cofactors that depend on its variable. */
function textbookSize(table, order) {
  let cofactors = [table];
  let size = 0;
  for (const variable of order) {
    const halves = cofactors.map((f) =>
      [false, true].map((value) => ROWS.map((row) => f[withBit(row, variable, value)])),
    );
    size += halves.filter(([low, high]) => low.join() !== high.join()).length;
    cofactors = [...new Map(halves.flat().map((f) => [f.join(), f])).values()];
  }
  return size;
}

/** Applies a random operation both to diagrams and to truth tables. */
function randomStep(random: Random, manager: BddManager, pool) {
  const [f, g, h] = [random.pick(pool), random.pick(pool), random.pick(pool)];
  const some = random.shuffled(VARIABLES).slice(0, random.between(1, 3));
  const rows = (value) => ROWS.map(value);
  const binary = (bdd, op) => ({ bdd, table: rows((row) => op(f.table[row], g.table[row])) });
  const substituted = (valueOf) =>
    rows((row) => f.table[some.reduce((changed, v, i) => withBit(changed, v, valueOf(row, i)), row)]);
  const [or, and] = [(a, b) => a || b, (a, b) => a && b];
  const code = random.below(16);
  const values = some.map(() => random.chance(0.5));
  const targets = some.map(() => random.pick(VARIABLES));
  const functions = some.map(() => random.pick(pool));
  return random.pick([
    () => binary(f.bdd.apply(code, g.bdd), (a, b) => bit(code, 2 * a + b)),
    () => binary(f.bdd.and(g.bdd), and),
    () => binary(f.bdd.or(g.bdd), or),
    () => ({
      bdd: manager.andAll([f.bdd, g.bdd.not(), h.bdd], Infinity).not(),
      table: rows((row) => !f.table[row] || g.table[row] || !h.table[row]),
    }),
    () => binary(f.bdd.xor(g.bdd), (a, b) => a !== b),
    () => binary(f.bdd.iff(g.bdd), (a, b) => a === b),
    () => binary(f.bdd.implies(g.bdd), (a, b) => !a || b),
    () => binary(f.bdd.without(g.bdd.not()), and),
    () => binary(f.bdd.simplify(g.bdd).and(g.bdd), and),
    () => ({ bdd: f.bdd.ite(g.bdd, h.bdd), table: rows((row) => (f.table[row] ? g : h).table[row]) }),
    () => ({ bdd: f.bdd.exists(manager.variableSet(some)), table: quantified(f.table, some, or) }),
    () => ({ bdd: f.bdd.forall(manager.variableSet(some)), table: quantified(f.table, some, and) }),
    () => ({
      bdd: f.bdd.andExists(g.bdd, manager.variableSet(some)),
      table: quantified(binary(null, and).table, some, or),
    }),
    () => ({
      bdd: f.bdd.restrict(manager.cube(new Map(some.map((v, i) => [v, values[i]])))),
      table: substituted((row, i) => values[i]),
    }),
    () => ({
      bdd: f.bdd.compose(new Map(some.map((v, i) => [v, functions[i].bdd]))),
      table: substituted((row, i) => functions[i].table[row]),
    }),
    () => ({
      bdd: f.bdd.rename(manager.renaming(some.map((v, i) => [v, targets[i]]))),
      table: substituted((row, i) => bit(row, targets[i])),
    }),
  ])();
}

function expectQueriesToAgree(manager: BddManager, { bdd, table }, other) {
  const matters = (v) => ROWS.some((row) => table[row] !== table[row ^ (1 << v)]);
  const solutions = bdd.solutions();
  const coverings = ROWS.map(
    (row) => solutions.filter((cube) => [...cube].every(([v, is]) => bit(row, v) === is)).length,
  );
  expect(coverings).toEqual(table.map(Number));
  expect(bdd.oneSolution()).toEqual(solutions[0]);
  expect(bdd.countSolutions(VARIABLES)).toBe(BigInt(table.filter(Boolean).length));
  expect(bdd.support()).toEqual(manager.order.filter(matters));
  expect(manager.plainNodeCount([bdd])).toBe(textbookSize(table, manager.order));
  expect(bdd.equals(other.bdd)).toBe(table.join() === other.table.join());
  expect(bdd.intersects(other.bdd)).toBe(ROWS.some((row) => table[row] && other.table[row]));
  expect(bdd.entails(other.bdd)).toBe(ROWS.every((row) => !table[row] || other.table[row]));
}

const SETTINGS = Object.keys(REORDERING_METHODS).flatMap((method) => [false, true].map((stress) => [method, stress]));

describe.each(SETTINGS)('reordering by %s; collecting and swapping at every chance: %s', (method, stress) => {
  const firstSeed = 6 * Object.keys(REORDERING_METHODS).indexOf(method);
  test.each(seeds(6))('every operation agrees with truth tables, seed %i', (seed) => {
    const random = new Random(firstSeed + seed);
    const manager = new BddManager({ memoryMegabytes: 16, stress });
    manager.autoReorder = stress;
    for (const size of seed % 2 ? [2, 1, 2, 1] : [1, 1, 1, 1, 1, 1]) manager.addGroup(size);
    manager.scope(() => {
      const pool = VARIABLES.map((v) => ({ bdd: manager.variable(v), table: ROWS.map((row) => bit(row, v)) }));
      for (let step = 0; step < 80; step++) {
        const made = randomStep(random, manager, pool);
        expect(tableOf(made.bdd)).toEqual(made.table);
        expectQueriesToAgree(manager, made, random.pick(pool));
        if (made.bdd.support().length > 1) pool.push(made);
        if (pool.length > 16) pool.splice(random.between(6, 16), 1)[0].bdd.release();
        if (step % 20 === 9) manager.reorder(REORDERING_METHODS[method]);
        if (step % 20 === 19) manager.setOrder(random.shuffled(VARIABLES));
        manager.selfCheck();
      }
      for (const { bdd, table } of pool) expect(tableOf(bdd)).toEqual(table);
    });
    manager.collect();
    expect(manager.selfCheck()).toBe(0);
    expect(manager.statistics.nodes).toBe(0);
  });
});
