import { describe, expect, it, vi } from 'vitest';
import { OutOfMemory } from '../../../server/src/bdd/errors.js';
import { NodeEncoder } from '../../../server/src/checker/encoding/node-encoder.js';
import { replay } from '../../../server/src/checker/formulas/replay.js';
import { answersTo, open, outcomesOf } from '../../language/bdd/support.js';

const PAIRS = 'const n = 30; var x[1..n], y[1..n], z; let same = all i in 1..n: x[i] <-> y[i];';

describe('explanations', () => {
  it.each([
    [
      'check a == a | b',
      '`a` and `a | b` differ on 1 of 4 assignments: with a = false, b = true, `a` is false and `a | b` is true.',
    ],
    ['check valid a & b', '`a & b` is false on 3 of 4 assignments, such as a = false, b = false.'],
    ['check sat a & !b', '`a & !b` is true on 1 of 4 assignments: a = true, b = false.'],
    ['check sat a & !a', '`a & !a` is false on all 2 assignments.'],
    ['check a, !a |= b', '`b` follows, but so does anything: the premises are never all true.'],
    [
      'check a |= b',
      '`b` does not follow: it is false while the premises are true on 1 of 4 assignments: a = true, b = false.',
    ],
    ['count a & b over a', '`a & b` is true on 1 of the 2 assignments to a. That is, for some value of b.'],
  ])('%s', (text, explanation) => {
    expect(answersTo(text)[0].explanation).toBe(explanation);
  });

  it('keeps a large count exact, and its summary short', () => {
    const [answer] = answersTo('any i in 1..200: x[i]');
    expect(answer).toMatchObject({ value: String(2n ** 200n - 1n), summary: 'about 1.606e60 of 2^200' });
  });
});

describe('replay', () => {
  it.each(['check valid a', 'check unsat !a', 'check sat !a', 'check a == true', 'check !a |= false', 'check a |= a'])(
    'refuses a = true as evidence for %s',
    (text) => expect(() => replay(open(text).file.statements[0], [true])).toThrow('does not stand up'),
  );

  it('copes with dozens of bound variables', () => {
    const checks = [
      'check valid z | !(forall x: exists y: same)',
      'check valid z | exists x: exactly(15, x) & atmost(14, x)',
    ];
    const answers = answersTo(PAIRS + checks.join(';'));
    expect(answers.map(({ assignment }) => assignment)).toEqual([[['z', 'false']], [['z', 'false']]]);
  });
});

describe('orders', () => {
  it("measures in the file's order after a check has used another", () => {
    const text = `${PAIRS.replace('30', '10')} count same; size same; check sat same; order x[i], y[i] for i in 1..n; size same`;
    expect(outcomesOf(text)).toEqual(['1024', '3069', 'holds', '30']);
  });

  it('goes on after a diagram has outgrown the memory', () => {
    const { file, checker } = open(`${PAIRS} size same; count same`, { memoryMegabytes: 4 });
    expect(() => checker.answer(file.statements[0])).toThrow(OutOfMemory);
    expect(checker.answer(file.statements[1]).value).toBe(String(2 ** 30));
  });

  it('starts from an order that it is given, except to measure', () => {
    const { file, checker } = open('var a, b, c; count a; size a & b | c & !a', { order: ['c', 'b'] });
    checker.answer(file.statements[0]);
    expect(checker.order()).toEqual(['c', 'b', 'a']);
    expect(checker.answer(file.statements[1]).value).toBe('3');
  });

  it('starts a check from the `order` above it', () => {
    const { file, checker } = open('var a, b; check sat a & b; order b; check sat a | b');
    for (const statement of file.statements) checker.answer(statement);
    expect(checker.order()).toEqual(['b', 'a']);
  });

  it('turns over an order in which each definition would copy the one before', () => {
    const chain = Array.from({ length: 1000 }, (_, i) => `let f${i + 1} = f${i} ${'&|'[i % 2]} x${i}`).join('\n');
    const { file, checker } = open(`let f0 = a\n${chain}\ncheck sat f1000`);
    expect(checker.answer(file.statements[0]).verdict).toBe('holds');
    expect(checker.order()[0]).toBe('x999');
  });
});

it('builds a definition once for all statements', () => {
  const encode = vi.spyOn(NodeEncoder.prototype, 'encode');
  outcomesOf('let f = exactly(2, a, b, c); check valid f | a; count b; check f == c; count f; size !f');
  expect(encode.mock.calls.filter(([node]) => node.op === 'cardinality')).toHaveLength(1);
  encode.mockRestore();
});

describe('pictures', () => {
  const pictureOf = (text: string) => {
    const { file, checker } = open(text);
    const { variables, roots, nodeCount } = checker.draw(file.statements[0], 100);
    return [roots.map(({ name }) => name), variables.join(' '), nodeCount];
  };

  it.each([
    ['var a, b; order b; check a & b == a', [['a & b', 'a'], 'b a', 2]],
    ['check a, b |= c', [['a', 'b', 'c'], 'a b c', 3]],
    ['count a & b over b', [['a & b'], 'b', 1]],
    ['check (if a then 1 else 2) == 2', [['(if a then 1 else 2) == 2'], 'a', 1]],
  ])('%s', (text, picture) => {
    expect(pictureOf(text)).toEqual(picture);
  });
});
