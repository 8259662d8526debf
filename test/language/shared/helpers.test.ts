import { describe, expect, it } from 'vitest';
import { applyPrecedence } from '../../../server/src/language/shared/precedence.js';
import { Source } from '../../../server/src/language/shared/source.js';
import { didYouMean } from '../../../server/src/language/shared/suggestions.js';
import { descend, run, type Computation } from '../../../server/src/language/shared/trampoline.js';

describe('applyPrecedence', () => {
  it.each([
    ['a', 'a'],
    ['a+b*c*d+e', '(a (b c d) e)'],
    ['a*b=c+d*e', '((a b) (c (d e)))'],
    ['a=b*c+d', '(a ((b c) d))'],
  ])('groups %s into runs', (chain, grouped) => {
    const result = applyPrecedence(
      chain.split(/\W/),
      chain.match(/\W/g) ?? [],
      (operator) => '=+*'.indexOf(operator),
      ({ operands }) => `(${operands.join(' ')})`,
    );
    expect(result).toBe(grouped);
  });
});

describe('run', () => {
  function* depth(n: number, bottom: () => number): Computation<number> {
    return n === 0 ? bottom() : 1 + (yield* descend(depth(n - 1, bottom)));
  }

  it('goes deeper than the stack', () => {
    expect(run(depth(100_000, () => 5))).toBe(100_005);
  });

  it('passes an exception to the caller that catches it', () => {
    const failing = () => depth(3, () => JSON.parse('{'));
    function* catching(): Computation<number> {
      try {
        return yield* descend(failing());
      } catch {
        return -1;
      }
    }
    expect(run(catching())).toBe(-1);
    expect(() => run(failing())).toThrow(SyntaxError);
  });
});

describe('didYouMean', () => {
  it.each([
    ['wett', 'wet'],
    ['rian', 'rain'],
    ['RAIN', 'rain'],
    ['sprinkle', 'sprinkler'],
    ['z', undefined],
    ['cloud', undefined],
  ])('%s', (name, meant) => {
    const { fixes } = didYouMean(name, { start: 0, end: 1 }, ['a', 'rain', 'wet', 'sprinklers', 'sprinkler']);
    expect(fixes[0]?.edits[0].text).toBe(meant);
  });
});

it('puts a span on one line without its comments', () => {
  const text = '/*0*/ a /*1*/&\r\n  b /*2*/';
  const comments = [0, 8, 20].map((start) => ({ start, end: start + 5 }));
  expect(new Source(text, comments).oneLine({ start: 6, end: 19 })).toBe('a & b');
});
