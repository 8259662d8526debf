import { expect, test } from 'vitest';
import { readOrder } from '../../../server/src/formats/order-file.js';
import { Random, seeds } from '../../support/random.js';
import { namesOf, open } from './asking.js';
import { assignments, walk } from './random-cases.js';

const COUNTERS = `
MODULE counter(top)
VAR n : 0..4;
ASSIGN init(n) := 0; next(n) := n < top ? {n, n + 1} : n;
INVARSPEC n ‸> 0
MODULE main
VAR low : counter(1); high : counter(4);`;

const countsOf = ({ functions }) => functions.map(({ name, count }) => [name, count]);

test('a model shows the instance that is chosen, and others beside it', async () => {
  const model = open(COUNTERS, 'smv');
  const first = await model.figure();
  expect(first).toMatchObject({ instances: { all: ['low', 'high'], shown: 'low' }, others: ['high'] });
  expect(countsOf(first.whole)).toEqual([['n > 0 in low', '5']]);
  const both = await model.figure({ instance: 'high', also: ['low'], values: [['low.n', '0']] });
  expect(countsOf(both.whole)).toEqual([
    ['n > 0 in high', '8'],
    ['n > 0 in low', '5'],
  ]);
  expect(both.cofactor.functions.map(({ count }) => count)).toEqual(['4', '0']);
});

test('bits that stand apart move one by one, and make an order file that gives the same diagram', async () => {
  const text = 'MODULE main VAR x : 0..5; y : 0..5; IVAR i : boolean; INVARSPEC x ‸= y';
  const model = open(text, 'smv', { order: ['x.2', 'y.2', 'x.1', 'y.1', 'x.0', 'y.0'] });
  const moved = await model.figure({ order: ['x.0', 'y.2'], values: [['x.2', 'true']] });
  expect(namesOf(moved)).toEqual(['x.0', 'y.2', 'x.2', 'x.1', 'y.1', 'y.0']);
  expect([moved.whole.diagram.nodes[0].count, moved.cofactor.functions[0].count]).toEqual(['6', '2']);
  const { order, problems } = readOrder(namesOf(moved).join('\n'), new Map(Object.entries({ x: 3, y: 3 })));
  expect(problems).toEqual([]);
  expect((await open(`${text} `, 'smv', { order }).figure()).whole).toEqual(moved.whole);
});

test.each(['reduced', 'complement', 'tree'])(
  'the %s form has the reachable states where a formula holds',
  async (form) => {
    const text = `MODULE main VAR a : boolean; n : 2..6; c : {red, amber, green};
    ASSIGN init(n) := 3; next(n) := a & n < 6 ? n + 1 : n; init(c) := {red, green}; next(c) := c;
    SPEC AG (‸EX n = 5)`;
    const holds = (x) => x.c !== 'amber' && x.n === (x.a === 'true' ? '4' : '5');
    const bits = ['a', 'n.0', 'n.1', 'n.2', 'c.0', 'c.1'];
    const all = assignments(['a', 'n', 'c']);
    for (const seed of seeds(6)) {
      const random = new Random(seed);
      const model = open(text, 'smv', seed % 2 === 0 ? {} : { order: random.shuffled(bits) });
      const order = random.shuffled(namesOf(await model.figure()));
      const { whole } = await model.figure({ form, order, sift: seed % 3 === 0 });
      expect(all.map((x) => walk(whole.diagram, 0, x).value)).toEqual(all.map(holds));
      expect(whole.functions[0].count).toBe('4');
    }
  },
);
