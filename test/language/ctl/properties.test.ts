import { describe, expect, test } from 'vitest';
import { compileModel } from '../../../server/src/language/ctl/compile.js';
import { main, modelOf, outcome, shapeOf } from './support.js';

const VARIABLES = 'VAR p : boolean; q : boolean; W : boolean; n : 0..3;';

test.each([
  ['SPEC AG p -> q', 'implies(AG(p), q)'],
  ['SPEC AG n + 1 = 2 & q', 'and(AG(n + 1 = 2), q)'],
  ['SPEC !EX !p = q', 'not(EX(!p = q))'],
  ['SPEC AG (p & !q)', 'AG(p & !q)'],
  ['SPEC p -> q -> EF p', 'implies(and(p, q), EF(p))'],
  ['SPEC EX p | q xor p xnor q', 'iff(xor(or(EX(p), q), p), q)'],
  ['SPEC A [p & q U p -> EG q]', 'AU(p & q, implies(p, EG(q)))'],
  ['SPEC E(p U q) ∧ A[W W W]', 'and(EU(p, q), AW(W, W))'],
  ['CTLSPEC EBF 1..2 W | ABG 0..0 q', 'or(EF1..2(W), AG0..0(q))'],
  ['SPEC E [p BU 2..4 q]', 'EU2..4(p, q)'],
  ['LTLSPEC X p U q & p', 'and(U(X(p), q), p)'],
  ['LTLSPEC p V q S p T q', 'T(S(V(p, q), p), q)'],
  ['LTLSPEC G [1, 2] O [0, 3] W', 'G1..2(O0..3(W))'],
  ['LTLSPEC Y Z H F next(p)', 'Y(Z(H(F(next(p)))))'],
  ['LTLSPEC p W q', 'V(q, or(p, q))'],
  ['LTLSPEC p U [2, 5] q', 'and(G0..1(p), F2..2(and(U(p, q), F0..3(q))))'],
  ['LTLSPEC p S [0, 1] q', 'and(S(p, q), O0..1(q))'],
])('%s', (property, shape) => {
  const text = main(`${VARIABLES} ${property}`);
  expect(shapeOf(modelOf(text).properties[0].formula, text)).toBe(shape);
});

test('properties have their kind, instance, name and text, in file order', () => {
  const text = `
    MODULE m VAR x : boolean; INVARSPEC NAME safe := x -- why
      | !x;
    MODULE main VAR a : m; b : m;
    COMPUTE MAX [a.x, EX b.x]
    PSLSPEC NAME psl := always ({a.x; b.x[*]} |-> case a.x : b.x; esac) @ 'c;
    LTLSPEC G x IN b`;
  const { properties } = modelOf(text);
  expect(properties.map(({ kind, instance, name, text }) => [kind, instance, name, text])).toEqual([
    ['invariant', 'a', 'safe', 'x | !x'],
    ['invariant', 'b', 'safe', 'x | !x'],
    ['compute', 'main', undefined, 'MAX [a.x, EX b.x]'],
    ['psl', 'main', 'psl', "always ({a.x; b.x[*]} |-> case a.x : b.x; esac) @ 'c"],
    ['ltl', 'b', undefined, 'G x'],
  ]);
  expect(properties[2]).toMatchObject({ extreme: 'max', from: { op: 'atom' }, to: { op: 'EX' } });
  expect(text.slice(properties[4].span.start, properties[4].span.end)).toBe('LTLSPEC G x IN b');
});

describe('the subject under the cursor', () => {
  const text = `
    MODULE m(limit) VAR n : 0..3; s : {idle, busy}; DEFINE low := n < limit;
    SPEC AG (s = idle -> EF n in {1, 2})
    MODULE main VAR a : m(1); b : m(3);`;
  const compilation = compileModel(text);
  const subjectAt = (context) => compilation.subjectAt(text.indexOf(context));

  test.each([
    ['n : 0', 'n'],
    ['low', 'low'],
    ['< limit', 'n < limit'],
    ['idle ->', 's = idle'],
    ['-> EF', 's = idle -> EF n in {1, 2}'],
    ['EF n', 'EF n in {1, 2}'],
    ['2}', 'n in {1, 2}'],
    ['MODULE', undefined],
  ])('at `%s` is `%s`', (context, expected) => expect(subjectAt(context)?.text).toBe(expected));

  test('has a meaning in each instance', () => {
    const values = { 'a.n': 2, 'b.n': 2 };
    const value = (expression) => outcome(compilation.program, expression, values);
    expect(subjectAt('low').meanings.map(({ instance, formula }) => [instance, value(formula.condition)])).toEqual([
      ['a', false],
      ['b', true],
    ]);
    expect(subjectAt('limit;').meanings.map(({ expression }) => value(expression))).toEqual([1n, 3n]);
    expect(subjectAt('EF n').meanings[0].formula.op).toBe('EF');
  });

  test('may be a label of a KRIPKE', () => {
    const drawn = 'KRIPKE a {p} -> b; b {} -> a;';
    const { program, subjectAt } = compileModel(drawn);
    const [{ formula }] = subjectAt(drawn.indexOf('p}')).meanings;
    expect(['a', 'b'].map((state) => outcome(program, formula.condition, { state }))).toEqual([true, false]);
  });
});
