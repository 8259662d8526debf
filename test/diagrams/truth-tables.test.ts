import { describe, expect, test } from 'vitest';
import { DECOMPOSITIONS } from '../../server/src/diagrams/arithmetic-family.js';
import { build } from '../../server/src/diagrams/build.js';
import { GraphDrivenFbdd } from '../../server/src/diagrams/free/fbdd.js';
import { fromBothEnds } from '../../server/src/diagrams/free/graph-ordering.js';
import { Kronecker } from '../../server/src/diagrams/kronecker.js';
import { ParityObdd } from '../../server/src/diagrams/parity/parity-obdd.js';
import { represent } from '../../server/src/diagrams/represent.js';
import { sizeOf } from '../../server/src/diagrams/shape.js';
import { Budget, OutOfNodes } from '../../server/src/diagrams/store/budget.js';
import { Evbdd, StarBmd } from '../../server/src/diagrams/weighted.js';
import { Zdd } from '../../server/src/diagrams/zdd.js';
import { Evaluator } from '../../server/src/logic/evaluator.js';
import { FAMILY_KINDS, NUMERIC_KINDS } from '../../server/src/protocol/families.js';
import { allValuations } from '../support/random-expressions.js';
import { Random, seeds } from '../support/random.js';
import { ample, bitsAndBuilder, hiddenWeightedBit, readDiagram } from './support.js';

const LEVELS = 5;
const { builder, variables, bits, functions, truth, integer } = bitsAndBuilder(LEVELS);
const valuations = allValuations(variables);

function tableOf(expression) {
  const evaluator = new Evaluator([expression]);
  return valuations.map((current) => BigInt(evaluator.evaluate({ current })[0]));
}

const cases = (make) =>
  seeds(80).map((seed) => {
    const expression = make(new Random(seed), 3);
    return { seed, expression, table: tableOf(expression) };
  });
const [formulas, numbers] = [cases(truth), cases(integer)];
const casesFor = (kind) => (NUMERIC_KINDS.includes(kind) ? [...formulas, ...numbers] : formulas);

/** The same function, written as the decision tree of its table. */
function treeOf(table, isBoolean, level = 0) {
  if (table.length === 1) return builder.constant(isBoolean ? table[0] === 1n : table[0]);
  const [low, high] = [table.slice(0, table.length / 2), table.slice(table.length / 2)];
  return builder.ite(bits[level], treeOf(high, isBoolean, level + 1), treeOf(low, isBoolean, level + 1));
}

test.each(FAMILY_KINDS)('the %s of a random expression means its truth table', (kind) => {
  for (const { seed, expression, table } of casesFor(kind)) {
    const diagram = represent(kind, functions(expression), ample());
    expect(
      valuations.map((values) => readDiagram(kind, diagram, diagram.roots[0], values)),
      `seed ${seed}`,
    ).toEqual(table);
  }
});

describe('in one store, functions are right, and equal exactly if their edges are', () => {
  const mixed = ['negative', 'shannon', 'positive', 'negative', 'positive'] as const;
  const uniform = (ring, rule) => Kronecker.uniform(ring, rule, LEVELS, ample());
  test.each([
    ['obdd', '', () => uniform('bits', 'shannon')],
    ['ofdd', '', () => uniform('bits', 'positive')],
    ['okfdd', 'of every decomposition', () => new Kronecker('bits', mixed, ample())],
    ['zdd', '', () => new Zdd(LEVELS, ample())],
    ...['top', 'bottom'].map((end) => ['fbdd', end, () => new GraphDrivenFbdd(fromBothEnds(LEVELS, end), ample())]),
    ...DECOMPOSITIONS.map((rule) => ['parity_obdd', rule, () => new ParityObdd(rule, LEVELS, ample())]),
    ['mtbdd', '', () => uniform('integers', 'shannon')],
    ['bmd', '', () => uniform('integers', 'positive')],
    ['hdd', 'of every decomposition', () => new Kronecker('integers', mixed, ample())],
    ['evbdd', '', () => new Evbdd(ample())],
    ['star_bmd', '', () => new StarBmd(ample())],
  ])('%s %s', (kind, _, create) => {
    const family = create();
    for (const { seed, expression, table } of casesFor(kind)) {
      const [edge, twin] = build(family, functions(expression, treeOf(table, expression.type.sort === 'boolean')));
      const diagram = { family, decompositions: family.decompositions };
      expect(
        valuations.map((values) => readDiagram(kind, diagram, edge, values)),
        `seed ${seed}`,
      ).toEqual(table);
      expect(twin, `seed ${seed}`).toBe(edge);
    }
  });
});

test('a search is never worse than the families that it generalises', () => {
  const size = (kind, { expression }) => sizeOf(represent(kind, functions(expression), ample()));
  const gains = (kind, rivals, all) => all.map((one) => Math.min(...rivals.map((r) => size(r, one))) - size(kind, one));
  for (const gain of [
    gains('okfdd', ['obdd', 'ofdd'], formulas),
    gains('hdd', ['mtbdd', 'bmd'], numbers),
    gains('fbdd', ['obdd'], formulas),
  ]) {
    expect(Math.min(...gain)).toBe(0);
    expect(Math.max(...gain)).toBeGreaterThan(0);
  }
});

test('a ZDD counts its sets', () => {
  for (const { expression, table } of formulas) {
    expect(represent('zdd', functions(expression), ample()).sets).toBe(table.reduce((a, b) => a + b));
  }
});

test.each(FAMILY_KINDS)('the %s stops at its budget', (kind) => {
  expect(() => represent(kind, hiddenWeightedBit(16), new Budget(500))).toThrow(OutOfNodes);
});
