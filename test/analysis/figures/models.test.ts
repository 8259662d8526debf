import { expect, test } from 'vitest';
import { readOrder } from '../../../server/src/formats/order-file.js';
import { namesOf, open } from './asking.js';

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
