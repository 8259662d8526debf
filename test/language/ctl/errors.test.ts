import { describe, expect, test } from 'vitest';
import { compileModel } from '../../../server/src/language/ctl/compile.js';
import { fixed, main, marks } from './support.js';

const VARIABLES =
  'VAR b : boolean; n : 0..3; s : {on, off}; w : word[2]; a : array 0..1 of boolean; IVAR i : boolean;\n';

describe('one mistake gives one error, on its own token', () => {
  test.each([
    ['SPEC AG (b', 'unclosed-bracket: ('],
    ['INIT case b : b;', 'unclosed-bracket: case'],
    ['SPEC b &', 'syntax: &'],
    ['SPEC A (G b)', 'syntax: A'],
    ['SPEC b\nAF b', 'syntax: AF'],
    ['PSLSPEC always b', 'syntax: always b'],
    ['VAR count : 0..3;', 'reserved-word: count'],
    ['VAR t : {idle, init};', 'reserved-word: init'],
    ['VAR t : {A, B};', 'reserved-word: A'],
    ['VAR größe : boolean;', 'unexpected-character: ö'],
    ['#define N 3', 'needs-preprocessor: #define'],
    ["define(`N', 3)", 'needs-preprocessor: define('],
    ['VAR m : array word[2] of boolean;', 'not-supported: word[2]'],
    ['INIT n = 1.5', 'not-supported: 1.5'],
    ['KRIPKE q -> q;', 'misplaced-section: KRIPKE'],

    ['INIT nothing', 'unknown-name: nothing'],
    ['DEFINE unused := nothing;', 'unknown-name: nothing'],
    ['VAR c : m; INIT c.y MODULE m', 'unknown-name: y'],
    ['VAR c : m(nothing); MODULE m(p) INIT p.x', 'unknown-name: nothing'],
    ['FAIRNESS running', 'unknown-name: running'],
    ['VAR c : nothing; INIT c.x', 'unknown-module: nothing'],
    ['ISA nothing', 'unknown-module: nothing'],
    ['VAR c : m(1); INIT c.x MODULE m', 'wrong-arguments: m'],
    ['INIT min(1) = 1', 'wrong-arguments: min'],
    ['VAR c : m; MODULE m VAR d : k; MODULE k VAR e : m;', 'recursive-module: m'],
    ['VAR b : 0..1;', 'duplicate-name: b'],
    ['DEFINE n := 1;', 'duplicate-name: n'],
    ['VAR on : boolean;', 'duplicate-name: on'],
    ['VAR a[1] : boolean;', 'duplicate-name: a[1]'],
    ['VAR t : {x, 1, x};', 'duplicate-name: x'],
    ['MODULE main', 'duplicate-name: main'],
    ['SPEC NAME p := b LTLSPEC NAME p := b', 'duplicate-name: p'],
    ['VAR c : process m; t : {running}; MODULE m', 'duplicate-name: running'],
    ['VAR c : m(b); MODULE m(on) INIT on', 'ambiguous-name: on'],

    ['VAR t : 3..1;', 'invalid-range: 3..1'],
    ['SPEC EBF 2..1 b', 'invalid-range: 2..1'],
    ['INIT w[2:0] = w', 'invalid-range: 2:0'],
    ['VAR t : {TRUE, FALSE};', 'invalid-type: TRUE'],
    ['VAR t : array 0..1 of m; MODULE m', 'invalid-type: m'],
    ['VAR t : 0..n;', 'not-constant: n'],
    ['VAR t : word[0];', 'invalid-word: 0'],
    ['INIT w = 0ub2_12', 'invalid-word: 0ub2_12'],
    ['INIT w = 0ud2_4', 'invalid-word: 0ud2_4'],
    ['INIT w = uwconst(4, 2)', 'invalid-word: 4'],
    ['INIT w = uwconst(-3, 2)', 'invalid-word: -3'],
    ['INIT signed(w) = swconst(2, 2)', 'invalid-word: 2'],
    ['INIT n', 'wrong-type: n'],
    ['INIT b + 1 = 2', 'wrong-type: b'],
    ['INIT s = 1', 'wrong-type: 1'],
    ['INIT n = {1, 2}', 'wrong-type: {1, 2}'],
    ['INIT w = 0ud3_1', 'wrong-type: 0ud3_1'],
    ['INIT 0 < n < 3', 'wrong-type: <'],
    ['INIT a', 'wrong-type: a'],
    ['INIT n = case b : 2; TRUE : b; esac', 'wrong-type: b'],
    ['DEFINE d := [[1, 2], [3]];', 'wrong-type: [3]'],
    ['ASSIGN n := b ? 2 : on;', 'wrong-type: b ? 2 : on'],
    ['VAR c : m; INIT c MODULE m', 'wrong-type: c'],

    ['INVAR next(b)', 'misplaced-next: next'],
    ['TRANS next(!next(b))', 'misplaced-next: next'],
    ['DEFINE d := next(b); e := d; SPEC AG e', 'misplaced-next: e'],
    ['MODULE unused INIT next(x)', 'misplaced-next: next'],
    ['INIT i | TRUE', 'misplaced-input: i'],
    ['TRANS next(i)', 'misplaced-input: i'],
    ['DEFINE d := !i; ASSIGN init(b) := d;', 'misplaced-input: d'],
    ['VAR c : process m; SPEC AF c.running MODULE m', 'misplaced-input: c.running'],
    ['DEFINE d := AG b;', 'misplaced-temporal: AG'],
    ['SPEC AG (b -> F b)', 'misplaced-temporal: F'],
    ['SPEC b U b', 'misplaced-temporal: U'],
    ['LTLSPEC G E [b U b]', 'misplaced-temporal: E'],
    ['SPEC b = EX b', 'misplaced-temporal: EX'],

    ['DEFINE d := e; e := !d; INIT e', 'circular-definition: d'],
    ['VAR c : m(c.p.x); MODULE m(p) INIT p', 'circular-definition: p'],
    ['ASSIGN b := !b;', 'circular-assignment: b'],
    ['DEFINE d := n = 0; ASSIGN init(b) := d; n := toint(b);', 'circular-assignment: b'],
    ['ASSIGN next(b) := next(n = 0); next(n) := {0, toint(next(b))};', 'circular-assignment: b'],
    ['ASSIGN init(n) := 1; init(n) := 2;', 'double-assignment: n'],
    ['ASSIGN n := 1; next(n) := 2;', 'double-assignment: n'],
    ['VAR c : m(b); d : m(b); MODULE m(p) ASSIGN next(p) := TRUE;', 'double-assignment: p'],
    ['ASSIGN next(i) := TRUE;', 'invalid-target: i'],
    ['FROZENVAR f : boolean; ASSIGN next(f) := f;', 'invalid-target: f'],
    ['DEFINE d := b; ASSIGN d := TRUE;', 'invalid-target: d'],
    ['ASSIGN a[n mod 2] := TRUE;', 'invalid-target: a[n mod 2]'],

    ['ASSIGN init(n) := 4;', 'value-out-of-range: 4'],
    ['ASSIGN init(a[2]) := TRUE;', 'index-out-of-range: 2'],
    ['DEFINE unused := a[1 + 1];', 'index-out-of-range: 1 + 1'],
    ['SPEC AG w << 3 = w', 'shift-out-of-range: 3'],
    ['INIT n / 0 = 1', 'division-by-zero: 0'],
  ])('%s', (mistake, mark) => expect(marks(main(VARIABLES + mistake))).toEqual([mark]));

  test.each([
    ['', 'no-main: '],
    ['MODULE main(p)', 'wrong-arguments: p'],
    ['KRIPKE a -> b;', 'unknown-name: b'],
    ['KRIPKE a {a} -> a;', 'duplicate-name: a'],
    ['KRIPKE a -> a; VAR x : boolean;', 'misplaced-section: VAR'],
  ])('%s', (text, mark) => expect(marks(text)).toEqual([mark]));
});

describe('several mistakes', () => {
  test('of syntax are found section by section', () => {
    expect(marks(main('VAR x boolean;\nINIT x == x\nSPEC AG'))).toEqual([
      'syntax: boolean',
      'syntax: ==',
      'syntax: AG',
    ]);
  });
  test('of names and types are all found, each once however many instances have it', () => {
    const text = main('VAR a : m; b : m; MODULE m INIT one & two INVAR 3 TRANS AX TRUE');
    expect(marks(text)).toEqual(['unknown-name: one', 'unknown-name: two', 'wrong-type: 3', 'misplaced-temporal: AX']);
  });
});

test('messages speak in the terms of the model', () => {
  const message = (body) => compileModel(main(VARIABLES + body)).problems[0].message;
  expect(message('ASSIGN init(n) := {1, 7};')).toBe('`n` has the type `0..3`, but this gives it the value 7.');
  expect(message('INIT s = n')).toBe('`s` is a symbolic value and `n` is an integer, so they cannot be compared.');
  expect(message('DEFINE x := y; y := z; z := x;')).toBe('`x` is defined in terms of itself, through `y`, `z`.');
});

describe('quick fixes', () => {
  test.each([
    ['INIT s = of1', 'INIT s = off'],
    ['INIT b = true', 'INIT b = TRUE'],
    ['VAR c : m; INIT c.redy MODULE m VAR ready : boolean;', 'VAR c : m; INIT c.ready MODULE m VAR ready : boolean;'],
    ['VAR t : Boolean;', 'VAR t : boolean;'],
    ['VAR t : bool;', 'VAR t : boolean;'],
    ['INIT n-1 = 0', 'INIT n - 1 = 0'],
    ['DEFINE a-b := 1; INIT a-b-n-1 = 0', 'DEFINE a-b := 1; INIT a-b - n - 1 = 0'],
    ['INIT n-(1) = 0', 'INIT n - (1) = 0'],
    ['SPEC b->AF b', 'SPEC b -> AF b'],
    ['INIT b-- a remark', 'INIT b -- a remark'],
    ['INIT b && b', 'INIT b & b'],
    ['INIT n%2 = 0', 'INIT n mod 2 = 0'],
    ['INIT n ≤ 2', 'INIT n <= 2'],
    ['LTLSPEC []b', 'LTLSPEC  G b'],
    ['LTLSPEC <>b', 'LTLSPEC  F b'],
    ['LTLSPEC ◇b', 'LTLSPEC  F b'],
    ['INIT n <> 1', 'INIT n != 1'],
    ['SPEC AGEF b', 'SPEC AG EF b'],
    ['ASIGN b := TRUE;', 'ASSIGN b := TRUE;'],
    ['ASSIGN init(b) = TRUE;', 'ASSIGN init(b) := TRUE;'],
    ['INIT case b : b esac', 'INIT case b : b; esac'],
  ])('%s', (wrong, right) => {
    expect(fixed(main(VARIABLES + wrong))).toBe(main(VARIABLES + right));
    expect(marks(main(VARIABLES + right))).toEqual([]);
  });

  test('add the heading of `main`', () => {
    expect(fixed('VAR x : boolean;\r\n')).toBe('MODULE main\r\nVAR x : boolean;\r\n');
  });
});

test.each([
  ['x : boolean;', 'Expected `VAR` after `main`, but found `x`. Variables are declared under it.'],
  [
    'INIT TRUE; d := 1;',
    'Expected `DEFINE` or `ASSIGN` after `;`, but found `d`. What has `:=` stands under one of them.',
  ],
])('a statement without its heading is told which: %s', (body, message) => {
  expect(compileModel(main(body)).problems).toMatchObject([{ message }]);
});
