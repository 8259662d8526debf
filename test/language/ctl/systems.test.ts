import { describe, expect, test } from 'vitest';
import { allows, main, marks, modelOf, outcome, truthOf } from './support.js';

const steps = (model, current, next) => allows(model, model.system.transitions, current, next);

describe('variables', () => {
  test('come in declaration order, with instances and arrays expanded in place', () => {
    const model = modelOf(`
      MODULE cell(size) IVAR go : boolean; VAR bits : array 1..size of array -1..0 of word[size];
      MODULE main VAR a : {x, 3}; c : cell(n - 1); FROZENVAR z : -n..n; DEFINE n := 2;`);
    const word = { sort: 'word', width: 1, signed: false };
    expect(model.system.variables.map(({ index, name, role, domain }) => [index, name, role, domain])).toEqual([
      [0, 'a', 'state', { sort: 'enumeration', values: ['x', 3n] }],
      [1, 'c.go', 'input', { sort: 'boolean' }],
      [2, 'c.bits[1][-1]', 'state', word],
      [3, 'c.bits[1][0]', 'state', word],
      [4, 'z', 'frozen', { sort: 'integer', min: -2n, max: 2n }],
    ]);
  });
});

describe('names', () => {
  test.each([
    [
      'an argument is read where it is passed',
      'b.y = 0',
      'DEFINE a := 0; VAR b : m(a); MODULE m(x) DEFINE a := 1; y := x;',
    ],
    ['`self` passes an instance', 'b.y = 4', 'DEFINE a := 4; VAR b : m(self); MODULE m(up) DEFINE y := up.a;'],
    [
      'a definition may lie in another instance',
      'r.y = 5',
      'VAR l : m(r); r : n; MODULE m(o) DEFINE o.ack := 5; MODULE n DEFINE y := ack;',
    ],
    [
      'an element may be declared by itself',
      'b.y = 1',
      'DEFINE a[0] := 1; VAR b : m(a); MODULE m(p) DEFINE y := p[0];',
    ],
    ['`ISA` brings in a module', 'k = 2', 'ISA base MODULE base DEFINE k := 2;'],
    ['`CONSTANTS` declares symbols', 'd != off', 'CONSTANTS on, off; DEFINE d := on;'],
    ['a name may have a minus, or quotes', 'x-1 = "a b"', 'DEFINE x-1 := 1; "a b" := 1;'],
    ['an unused argument or module is not looked into', 'TRUE', 'VAR b : m(nothing); MODULE m(p) MODULE spare INIT y'],
    [
      'the added keywords are names',
      'W & TRACE & KRIPKE & IMPORT & STATE',
      'DEFINE W := AS; AS := LOOP; LOOP := TRUE; TRACE := W; KRIPKE := W; IMPORT := W; STATE := W;',
    ],
  ])('%s', (_, expression, declarations) => expect(truthOf(expression, declarations)).toBe(true));
});

describe('assignments', () => {
  test('each is one constraint, in the list for its moment', () => {
    const model = modelOf(main('VAR a : 0..3; b : 0..3; ASSIGN init(a) := 1..2; next(a) := next(b); b := 3 - a;'));
    const { initial, invariants, transitions } = model.system;
    expect([initial.length, invariants.length, transitions.length]).toEqual([1, 1, 1]);
    expect([0, 1, 2, 3].map((a) => allows(model, initial, { a }))).toEqual([false, true, true, false]);
    expect([2, 3].map((b) => allows(model, invariants, { a: 1, b }))).toEqual([true, false]);
    expect([1, 2].map((a) => steps(model, { a: 0, b: 3 }, { a, b: 2 }))).toEqual([false, true]);
  });

  test('sets may depend on the state, and lie under `next`', () => {
    const model = modelOf(main('VAR a : 0..3; b : 0..3; ASSIGN next(a) := next(b = 0 ? {b, 3} : 1);'));
    expect([0, 1, 3].map((a) => steps(model, { b: 1 }, { a, b: 0 }))).toEqual([true, false, true]);
  });

  test('an array is assigned element by element', () => {
    const model = modelOf(main('VAR a : array 0..1 of 0..3; DEFINE d := [1, 2]; ASSIGN init(a) := d;'));
    expect([2, 3].map((n) => allows(model, model.system.initial, { 'a[0]': 1, 'a[1]': n }))).toEqual([true, false]);
  });

  test.each([
    ['0..3', 'n + 1', 3, 4n],
    ['0..3', '{0, 1, 2, 3, n + 1}', 3, 4n],
    ['0..3', 'n = 3 ? 2..9 : 0', 3, 9n],
    ['{0, 2, 3}', 'n = 3 ? 0..3 : 0', 3, 1n],
    ['{0, 3}', 'n = 0 ? n : n - 1', 3, 2n],
  ])('a value outside %s from `%s` is a fault that names it', (type, value, n, culprit) => {
    const model = modelOf(main(`VAR n : ${type}; ASSIGN next(n) := ${value};`));
    expect(steps(model, { n }, { n: 0 })).toBe('value-out-of-range');
    expect(typeof steps(model, { n: 0 }, { n: 0 })).toBe('boolean');
    expect(outcome(model, model.system.transitions[0].condition.fault.culprit, { n })).toBe(culprit);
  });

  test('need no guard where the types show that they stay in range', () => {
    const model = modelOf(main('VAR s : {a, b, c}; t : {a, b}; ASSIGN next(s) := s = c ? t : {b, c};'));
    expect(model.system.transitions[0].condition.partial).toBe(false);
  });

  test('`TRANS` may leave a range, but no conjunct excuses a fault in another', () => {
    expect(steps(modelOf(main('VAR n : 0..3; TRANS next(n) = n + 1')), { n: 3 }, { n: 0 })).toBe(false);
    expect(steps(modelOf(main('VAR n : 0..3; TRANS n > 0 & next(n) = 3 / n')), { n: 0 }, { n: 0 })).toBe(
      'division-by-zero',
    );
  });
});

describe('processes', () => {
  const model = modelOf(`
    MODULE setter(shared, value) VAR inner : writer(shared, value); FAIRNESS running
    MODULE writer(shared, value) ASSIGN next(shared) := value;
    MODULE main VAR n : 0..2; free : boolean; p : process setter(n, 1); q : process setter(n, 2);`);

  test('a scheduler picks `main` or one of them', () => {
    expect(model.system.scheduler).toMatchObject({
      name: '_process_selector_',
      role: 'input',
      domain: { values: ['main', 'p', 'q'] },
    });
  });

  test.each([
    ['main', 0],
    ['p', 1],
    ['q', 2],
  ])('when %s moves, only its assignments take effect', (_process_selector_, after) => {
    const allowed = [0, 1, 2].filter((n) => steps(model, { n: 0, free: true, _process_selector_ }, { n, free: false }));
    expect(allowed).toEqual([after]);
  });

  test('`running` is true of the one that moves', () => {
    expect(model.system.justice.map(({ condition }) => outcome(model, condition, { _process_selector_: 'q' }))).toEqual(
      [false, true],
    );
  });

  test('the scheduler is compared with their names', () => {
    const declarations = 'VAR o : outer; MODULE outer VAR p : process m; MODULE m';
    expect(truthOf('_process_selector_ in {main, o.p}', declarations, { _process_selector_: 'o.p' })).toBe(true);
  });
});

test('compassion pairs a request with a response', () => {
  const model = modelOf(main('VAR a : boolean; COMPASSION (a, !a)'));
  const [{ request, response }] = model.system.compassion;
  expect([request, response].map(({ condition }) => outcome(model, condition, { a: true }))).toEqual([true, false]);
});

describe('KRIPKE', () => {
  const model = modelOf(
    'KRIPKE INIT a, c; a {p} -> a, b; b {p, q} → c; c {};\nDEFINE both := p & q; INVARSPEC both | c',
  );
  const states = ['a', 'b', 'c'];

  test('is one variable', () => {
    expect(model.system.variables).toEqual([model.kripkeState]);
    expect(model.kripkeState).toMatchObject({ name: 'state', domain: { values: states } });
  });
  test('has the initial states and the steps that are drawn', () => {
    expect(states.filter((state) => allows(model, model.system.initial, { state }))).toEqual(['a', 'c']);
    expect(states.map((from) => states.filter((to) => steps(model, { state: from }, { state: to })))).toEqual([
      ['a', 'b'],
      ['c'],
      [],
    ]);
  });
  test('has labels and states as propositions', () => {
    expect(states.filter((state) => outcome(model, model.properties[0].condition, { state }))).toEqual(['b', 'c']);
  });
  test('starts anywhere without INIT', () => {
    expect(modelOf('KRIPKE a -> a;').system.initial).toEqual([]);
  });
});

describe('a constant with the name of something declared before it', () => {
  test('is what the bare name of an instance means', () => {
    const model = modelOf(`
      MODULE main VAR a : agent; w : watcher(a, a.move); INIT a.move = a
      MODULE agent VAR move : {a, b};
      MODULE watcher(wanted, seen) INIT seen = wanted`);
    expect(['a', 'b'].map((move) => allows(model, model.system.initial, { 'a.move': move }))).toEqual([true, false]);
  });

  test('is a warning for a variable, and an error once the name is used', () => {
    const text = main('VAR red : boolean; light : {red, green};');
    expect(modelOf(text).system.variables).toHaveLength(2);
    expect(marks(text)).toEqual(['duplicate-name: red']);
    expect(marks(`${text} INIT red`)).toEqual(['duplicate-name: red', 'ambiguous-name: red']);
  });
});
