import { expect, test } from 'vitest';
import { Random, seeds } from '../../support/random.js';
import { namesOf, open } from './asking.js';

async function written(marked: string, order: string[], also = []) {
  const file = open(marked);
  const { fix, report } = await file.write(order, also);
  const [{ span, text }] = fix.edits;
  return { text: file.text.slice(0, span.start) + text + file.text.slice(span.end), report };
}

test.each([
  ['above the statement', 'var a, b\n‸size a & b', 'var a, b\norder b, a\nsize a & b'],
  ['at the top of the file', '// About.\n‸size a & b', '// About.\norder b, a\nsize a & b'],
  [
    'above its comment',
    'var a, b // Two.\n\n// Both.\n‸size a & b',
    'var a, b // Two.\n\norder b, a\n// Both.\nsize a & b',
  ],
  ['outside a comment', 'var a, b\n/* x\n// y */\n‸size a & b', 'var a, b\n/* x\n// y */\norder b, a\nsize a & b'],
  ['within a line', 'var a, b; size a ‸& b', 'var a, b; order b, a; size a & b'],
  ['as the file breaks and indents', 'var a, b\r\n  ‸size a & b', 'var a, b\r\n  order b, a\r\n  size a & b'],
  [
    'so that other variables keep their places',
    'var p, a, q, b, r\n‸size a & b',
    'var p, a, q, b, r\norder p, b, q, a\nsize a & b',
  ],
  [
    'into a plain list',
    'var a, b, c\norder a, b, c // Mine.\n‸size a & b',
    'var a, b, c\norder b, a, c // Mine.\nsize a & b',
  ],
  [
    'below a list that serves a question',
    'order a, b\nsize a | b\n‸size a & b',
    'order a, b\nsize a | b\norder b, a\nsize a & b',
  ],
  ['below a list with a comment', 'order a, /* ! */ b\n‸size a & b', 'order a, /* ! */ b\norder b, a\nsize a & b'],
])('writes the order %s', async (_, before, after) => {
  expect((await written(before, ['b', 'a'])).text).toBe(after);
});

test('keeps a generator, and says where the order holds and what it changes', async () => {
  const lines = [
    'var x[1..2]',
    'order x[i] for i in 1..2',
    '‸let f = x[1] & x[2]',
    'size f',
    'size x[1]',
    'order x',
    'size f',
  ];
  const { text, report } = await written(lines.join('\n'), ['x[2]', 'x[1]']);
  expect(text).toContain('for i in 1..2\norder x[2], x[1]\nlet f');
  expect(report).toBe(
    'Inserted an `order` on line 3. It holds down to the next one, on line 7. It changes the order for `size` on line 5.',
  );
});

test('reports a `size` above whose variables now appear in another order', async () => {
  expect((await written('size f\n‸let f = a & b', ['b', 'a'])).report).toContain('`size` on line 1.');
});

test('wraps a long list, and leaves out a crowd of other variables', async () => {
  const order = seeds(40).map((i) => `x[${40 - i}]`);
  const { text } = await written('var z[1..200], x[1..40]\n‸size all i in 1..40: x[i]', order);
  expect(text.split('\n').every((line) => line.length <= 100)).toBe(true);
  expect(text.replace(/\s+/g, ' ')).toContain(`order ${order.join(', ')} size`);
});

test('refuses what an `order` line cannot name', async () => {
  expect(await open('var a, p\n‸let g(p) = p & a').write(['a', 'p'])).toContain('`p` is a parameter');
  expect(await open('var a\nsize exists t: t ‸& a').write(['t', 'a'])).toContain('cannot say this');
});

test('`size` then gives the size that was shown, and those above stay', async () => {
  const names = ['a', 'n', 'x[1]', 'x[2]', 'x[3]', 'c'];
  const atoms = ['a', 'n > 2', 'x[1]', 'x[2]', 'x[3]', 'c = red', 'n = 1'];
  for (const seed of seeds(40)) {
    const random = new Random(seed);
    const formula = () => random.list(2, 4, () => `${random.pick(atoms)} & ${random.pick(atoms)}`).join(' | ');
    const order = () => random.pick(['', 'order x', `order ${random.shuffled(names).slice(2).join(', ')}`]);
    const head = ['var a, n: 0..5, x[1..3], c: {red, green, blue}', order(), `size ${formula()}`, order()];
    const marked = [...head, `‸let f = ${formula()}`, `let g = ${formula()}`, 'size f', 'size g'].join('\n');
    const file = open(marked);
    const shown = await file.figure({ order: random.shuffled(names), also: ['g'] });
    const { text } = await written(marked, namesOf(shown), ['g']);
    const after = open(text.replace('let f', '‸let f'));
    expect(after.sizes()).toEqual([file.sizes()[0], ...shown.whole.functions.map(({ nodes }) => nodes)]);
    expect(await after.figure({ also: ['g'] })).toEqual({ ...shown, isReordered: false });
  }
});
