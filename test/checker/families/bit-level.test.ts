import { expect, test } from 'vitest';
import { BitLevel } from '../../../server/src/checker/families/bit-level.js';
import { represent } from '../../../server/src/diagrams/represent.js';
import { ExpressionBuilder } from '../../../server/src/logic/builder.js';
import { evaluate } from '../../../server/src/logic/evaluator.js';
import { ample, readDiagram } from '../../diagrams/support.js';
import { allValuations, expressionsOver, NOWHERE, randomDomain } from '../../support/random-expressions.js';
import { Random, seeds } from '../../support/random.js';

test.each([
  ['ofdd', 'boolean'],
  ['star_bmd', 'integer'],
])('expressions over every domain keep their meaning in the %s', (kind, sort) => {
  for (const seed of seeds(60)) {
    const random = new Random(seed);
    const builder = new ExpressionBuilder();
    const variables = seeds(2).map((index) => ({
      index,
      name: `v${index}`,
      domain: randomDomain(random),
      role: 'state',
      span: NOWHERE,
    }));
    const references = variables.map((variable) => builder.current(variable));
    const expression = expressionsOver(random, builder, references).like({ sort }, 3);
    const level = new BitLevel(variables, 'combinational', Infinity, { memoryMegabytes: 64 });
    const roots = [...level.lower([expression]), level.areValid(variables)];
    const diagram = represent(kind, { roots, variables: level.bits, free: new Set(level.bits) }, ample());
    for (const bits of allValuations(level.bits)) {
      const current = level.decode(variables, ({ index }) => bits[index]);
      const [value, isValid] = diagram.roots.map((root) => readDiagram(kind, diagram, root, bits));
      expect(isValid, `seed ${seed}`).toBe(BigInt(current !== undefined));
      if (current) expect(value, `seed ${seed}`).toBe(BigInt(evaluate(expression, { current })));
    }
  }
});
