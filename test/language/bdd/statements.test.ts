import { describe, expect, it } from 'vitest';
import { open } from './support.js';

const statementsOf = (text: string) => open(text).file.statements.map(({ kind, text }) => `${kind}: ${text}`);

describe('where a statement ends', () => {
  it.each([
    ['', []],
    ['// nothing\n;;', []],
    ['a; b\nc', ['count: a', 'count: b', 'count: c']],
    ['a\r\nb\rc\u2028d', ['count: a', 'count: b', 'count: c', 'count: d']],
    ['\uFEFFa\u00A0&\u00A0b', ['count: a & b']],
    ['a & // why\n\n b', ['count: a & b']],
    ['a\n & b\n or c\n -> d', ['count: a & b or c -> d']],
    ['a\n!b\nnot c', ['count: a', 'count: !b', 'count: not c']],
    ['a\n(b)', ['count: a', 'count: (b)']],
    ['(a\n)[a\n:= b]', ['count: (a )[a := b]']],
    ['a /* one\ntwo */ b', ['count: a', 'count: b']],
    ['if a\nthen\nb\nelse c', ['count: if a then b else c']],
    ['exists a,\nb:\na', ['count: exists a, b: a']],
    ['let f =\n a\ncheck f\n == a', ['equivalence: f == a']],
    ['check a,\n b |=\n a', ['entailment: a, b |= a']],
    ['check |= a', ['entailment: |= a']],
    ['count a\n over a\nover', ['count: a over a', 'count: over']],
    ['check valid /* so */ a // there', ['valid: a']],
  ])('%j', (text, statements) => {
    expect(statementsOf(text)).toEqual(statements);
  });

  it('spans a statement from its keyword to its last token', () => {
    expect(open(' check sat a ; // b').file.statements[0].span).toEqual({ start: 1, end: 12 });
  });
});

describe('keywords as names', () => {
  const soft = 'var let const order import check count size eval probability valid sat unsat over at with as for in';
  const others = 'where exists forall all any exactly word not if then else and or xor mod';

  it.each(`${soft} ${others}`.split(' '))('`%s` works once it is declared', (name) => {
    const text = `var p, ${name}; ${name} & p\ncheck ${name} == (p | ${name})\neval ${name} at ${name} = 1`;
    expect(statementsOf(text)).toEqual([
      `count: ${name} & p`,
      `equivalence: ${name} == (p | ${name})`,
      `eval: ${name} at ${name} = 1`,
    ]);
  });

  it.each([
    ['size & count', ['count: size & count']],
    ['count count over count', ['count: count over count']],
    ['check valid valid', ['valid: valid']],
    ['check sat, valid |= unsat', ['entailment: sat, valid |= unsat']],
    ['all and any', ['count: all and any']],
    ['exists at: at', ['count: exists at: at']],
    ['variable & iffy | android & in2', ['count: variable & iffy | android & in2']],
    ['count or(a, b)\nlet or(x, y) = x or y', ['count: or(a, b)']],
  ])('%j', (text, statements) => {
    expect(statementsOf(text)).toEqual(statements);
  });
});
