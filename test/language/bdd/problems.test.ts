import { describe, expect, it } from 'vitest';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import { applyFix } from './support.js';

/** Each text has one problem, which lies between « and ». */
const PROBLEMS = [
  ['let f = a «b»', 'syntax', 'Expected an operator or the end of the line after `a`, but found `b`.'],
  ['let f = a «&»\ncheck valid f', 'syntax', 'Expected a formula after `&`, but the line ends.'],
  ['«count»\na', 'syntax', 'Expected a formula after `count`'],
  ['a\n«[»b := c]', 'syntax', 'Expected a statement'],
  ['a & «or» b', 'syntax', 'declare it with `var`'],
  ['var «true»', 'syntax', 'cannot be a name'],
  ['if a then «b»', 'syntax', 'needs both arms'],
  ['let f = a «==» b', 'syntax', '`<->` between formulas'],
  ['check «a, b» == c', 'syntax', 'not a list'],
  ['«1 < 2 < 3»', 'syntax', 'do not chain'],
  ['a«.b»', 'syntax', 'dot'],
  ['(a)«(b)»', 'syntax', 'operator is missing'],
  ['a[a := b, «c»]', 'syntax', 'needs a value'],
  ['a «$» b', 'unexpected-character', '`$` has no meaning'],
  ['a«\u200B»', 'unexpected-character', 'U+200B'],
  ["a«'»", 'unexpected-character', '`!a`'],
  ['a «/*» b', 'unclosed-comment', '`*/`'],
  ['a «/*»/', 'unclosed-comment', '`*/`'],
  ['«(»a &\nb\nc', 'unclosed-bracket', 'no `)`'],
  ['a«)»', 'unmatched-bracket', 'closes nothing'],
  ['size a as «ZDD»', 'unknown-family', 'Did you mean `zdd`?'],
  ['size a as «tree»', 'unknown-family', 'The families are obdd, zdd'],
  ['var a\nexists «b»: a', 'unknown-name', 'not declared'],
  ['var a\n(exists b: b) & «b»', 'unknown-name', 'not declared'],
  ['var a\nexactly(«i», a for i in 1..2)', 'unknown-name', 'not declared'],
  ['var a\nlet «a» = true', 'duplicate-name', 'twice'],
  ['let f(x, «x») = x', 'duplicate-name', 'twice'],
  ['let f = g\nlet g = h\nlet h = «f»', 'circular-definition', 'itself, through `g`, `h`.'],
  ['var a, x[1..2]; let f(i) = x[«i»]; count if true then a else f(3); count f(3)', 'index-out-of-range', '3'],
  ['let f(i) = if i = 0 then a else «f»(i - 1)', 'circular-definition', '`f` is defined in terms of itself.'],
  ['let size(x) = x\n«size (a)»', 'ambiguous-keyword', 'another name'],
  ['let f(x) = x\n«f»(a, b)', 'wrong-arguments', 'takes 1 argument, but has 2'],
  ['let f(x) = x\n«f»(x[i] for i in 1..3)', 'wrong-arguments', 'has 3'],
  ['exactly«(1)»', 'wrong-arguments', 'a number and then formulas'],
  ['«a» + b', 'wrong-type', 'write `|`'],
  ['let f = a & «2»\nf\nf | b', 'wrong-type', 'Expected a formula, but `2` is a number.'],
  ['var x[«8»]', 'wrong-type', '`1..8`'],
  ['var x[1..2]\n!«x»', 'wrong-type', 'needs an index'],
  ['exists «a & b»: a', 'wrong-type', 'Expected a variable'],
  ['x[«0.5»]', 'wrong-type', 'whole numbers'],
  ['const c = «a»', 'not-constant', '`let`'],
  ['any i in 1..2 where «a»: b', 'not-constant', 'depends on variables'],
  ['x[«if a then 1 else 2»]', 'not-constant', 'depends on variables'],
  ['var x[1..3]\nall i in 1..3: x[«i - 1»]', 'index-out-of-range', 'There is no `x[0]`'],
  ['var x[1..3]\nx[1]«[1]»', 'wrong-indices', 'too many'],
  ['x[1] & «x»', 'wrong-indices', '0 indices here and 1 index elsewhere'],
  ['1 / «(2 - 2)» = 1', 'division-by-zero', 'is zero'],
  ['a[a := 1, «a» := 0]', 'duplicate-value', 'twice'],
  ['eval a at a = 1, «a» = 0', 'duplicate-value', 'twice'],
  ['«eval a & b at a = true»', 'missing-value', '`b`'],
  ['var «x»[1..1000000000]', 'too-many-variables', '100,000'],
  ['all «i in 1..100000000000000000000»: a', 'too-many-terms', '10,000,000'],
  ['all i in 1..10000: any «j in 1..10000»: a', 'too-many-terms', '10,000,000'],
  [`let s(k) = k * «k»\n${'s('.repeat(20)}2${')'.repeat(20)} > 0`, 'number-too-large', '65,536'],
  [`${'('.repeat(1000)}«(»a${')'.repeat(1001)}`, 'nesting-too-deep', '1,000'],
];

describe('errors', () => {
  it.each(PROBLEMS)('%j is %s', (marked, code, words) => {
    const { problems, program } = compileFormulas(marked.replace(/[«»]/g, ''));
    const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
    expect(problems).toMatchObject([{ severity: 'error', code, span, message: expect.stringContaining(words) }]);
    expect(program).toBeUndefined();
  });

  it('reports a syntax error in each statement that has one', () => {
    expect(compileFormulas('a b\nc\nd & & e\nlet 3').problems.map(({ span }) => span.start)).toEqual([2, 10, 18]);
  });

  it('refuses a file past the size limit', () => {
    expect(compileFormulas('é'.repeat(4 * 2 ** 20 + 1)).problems).toMatchObject([{ code: 'file-too-large' }]);
  });

  it('refuses deep binders, and reads the next file as usual', () => {
    expect(compileFormulas(`${'exists a: '.repeat(5000)}a`).problems).toMatchObject([{ code: 'nesting-too-deep' }]);
    expect(compileFormulas('a').problems).toEqual([]);
  });
});

describe('fixes', () => {
  it.each([
    ['var rain, wet\nrain -> wett', 0, 'var rain, wet\nrain -> wet'],
    ['exacly(1, a)', 0, 'exactly(1, a)'],
    ['chekc valid a', 0, 'check valid a'],
    ['a AND b', 0, 'a and b'],
    ['a ⇒ b', 0, 'a -> b'],
    ['(a]', 0, '(a)'],
    ['check a', 1, 'check sat a'],
    ['eval a & b at a = 1', 0, 'eval a & b at a = 1, b = false'],
    ['a -> b <-> c -> d -> e', 0, '(a -> b) <-> (c -> d -> e)'],
    ['a | b xor c & d', 0, 'a | (b xor c & d)'],
    ['f = a & b', 0, 'let f = a & b'],
    ['a & TRUE', 0, 'a & true'],
  ])('mends %j', (text, choice, mended) => {
    expect(applyFix(text, compileFormulas(text).problems[0].fixes![choice])).toBe(mended);
    expect(compileFormulas(mended).problems).toEqual([]);
  });

  it('checks a file that has only warnings', () => {
    expect(compileFormulas('a xor b | c')).toMatchObject({
      problems: [{ severity: 'warning', code: 'mixed-operators' }],
      program: { statements: [{ kind: 'count' }] },
    });
  });
});
