import { describe, expect, test } from 'vitest';
import { appendTrace, forbidTrace } from '../../../server/src/language/ctl/trace-block.js';
import { spellValue } from '../../../server/src/logic/notation.js';
import { applyFix, main, marks, modelOf, valuation } from './support.js';

const MODEL = `MODULE main
VAR s : {idle, busy}; p : process m; IVAR go : boolean;
MODULE m VAR x : array 1..1 of -3..3; w : signed word[4];
`;

describe('a TRACE block', () => {
  const model = modelOf(`${MODEL} TRACE stuck FORBIDDEN
    STATE s = idle, p.x[1] = -3;
    INPUT _process_selector_ = p;
    LOOP
    STATE s = gone, p.w = -0sd4_8;
    INPUT go = TRUE;
    STATE;`);
  const [{ kind, name, instance, run }] = model.properties;
  const filled = (values) => model.system.variables.map(({ index }) => values[index]);

  test('is a property of `main`, wherever it stands', () => {
    expect([kind, name, instance, run.forbidden, run.loop, run.spans.length]).toEqual([
      'trace',
      'stuck',
      'main',
      true,
      1,
      3,
    ]);
  });

  test('carries values forward, and leaves out what is never written', () => {
    const later = { s: 'gone', 'p.x[1]': -3, 'p.w': -8 };
    const moves = { _process_selector_: 'p', go: true };
    expect(run.states.map(filled)).toEqual([{ s: 'idle', 'p.x[1]': -3 }, later, later].map((v) => valuation(model, v)));
    expect(run.inputs.map(filled)).toEqual([{ _process_selector_: 'p' }, moves, moves].map((v) => valuation(model, v)));
  });

  test('may name its variables like its keywords', () => {
    const { properties } = modelOf(main('VAR STATE : {LOOP}; TRACE TRACE STATE STATE = LOOP;'));
    expect(properties[0].run).toMatchObject({ states: [['LOOP']], inputs: [] });
  });

  test.each([
    ['STATE t = idle;', 'unknown-name: t'],
    ['STATE s = 1;', 'wrong-type: 1'],
    ['STATE p.w = 0ud4_1;', 'wrong-type: 0ud4_1'],
    ['STATE p.x[1] = 1 + 1;', 'invalid-trace: 1 + 1'],
    ['STATE go = TRUE;', 'invalid-trace: go'],
    ['STATE; INPUT s = idle; STATE;', 'invalid-trace: s'],
    ['STATE s = idle, s = busy;', 'invalid-trace: s'],
    ['', 'invalid-trace: run'],
    ['INPUT; STATE;', 'invalid-trace: INPUT;'],
    ['STATE; INPUT;', 'invalid-trace: INPUT;'],
    ['STATE; LOOP', 'invalid-trace: LOOP'],
    ['LOOP STATE; LOOP STATE;', 'invalid-trace: LOOP'],
    ['STATE; TRACE run STATE;', 'duplicate-name: run'],
  ])('is refused with `%s`', (lines, mark) => expect(marks(`${MODEL} TRACE run ${lines}`)).toEqual([mark]));
});

describe('writing a trace', () => {
  const named = (...names) => names.map((name) => ({ name }));
  const lasso = {
    stateVariables: named('s', 'p.x[1]', 'p.w'),
    inputVariables: named('_process_selector_', 'go'),
    states: [
      ['idle', '-3', '-0sd4_8'],
      ['busy', '-3', '-0sd4_8'],
      ['busy', '-3', '-0sd4_8'],
    ],
    inputs: [
      ['main', 'TRUE'],
      ['p', 'TRUE'],
      ['p', 'TRUE'],
    ],
    loop: 1,
  };
  const append = (text, trace, options = {}) =>
    applyFix(text, appendTrace(text, trace, { role: 'counterexample', asComment: false, ...options }));

  test('gives only what changes', () => {
    expect(append(MODEL, lasso, { property: 'AF s = idle' }).slice(MODEL.length)).toBe(`
-- A counterexample to AF s = idle
TRACE counterexample
  STATE s = idle, p.x[1] = -3, p.w = -0sd4_8;
  INPUT _process_selector_ = main, go = TRUE;
  LOOP
  STATE s = busy;
  INPUT _process_selector_ = p;
  STATE;
`);
  });

  test.each([
    ['a lasso', lasso, 3],
    ['a finite run', { ...lasso, inputs: lasso.inputs.slice(0, 2), loop: undefined }, 2],
    [
      'a run that ends in inputs',
      { ...lasso, inputs: [...lasso.inputs.slice(0, 2), ['main', 'FALSE']], loop: undefined },
      2,
    ],
  ])('%s is read back as it was', (_, trace, steps) => {
    const { system, properties } = modelOf(append(MODEL, trace));
    const spell = (variables) => (values) =>
      variables
        .map(({ name }) => system.variables.find((v) => v.name === name))
        .map(({ index, domain }) => spellValue(values[index], domain, 'nusmv'));
    const [{ run }] = properties;
    expect(run.states.map(spell(trace.stateVariables))).toEqual(trace.states);
    expect(run.inputs.map(spell(trace.inputVariables))).toEqual(trace.inputs.slice(0, steps));
    expect(run.loop).toBe(trace.loop);
  });

  test('picks a fresh name, even after a last line that is a comment', () => {
    const { properties } = modelOf(append(append(`${MODEL}-- the end`, lasso), lasso));
    expect(properties.map(({ name }) => name)).toEqual(['counterexample', 'counterexample2']);
  });

  test('wraps long lines, and keeps the line ends of the file', () => {
    const names = Array.from({ length: 40 }, (_, i) => `a[${i}]`);
    const wide = { stateVariables: named(...names), inputVariables: [], states: [names.map(() => 'TRUE')], inputs: [] };
    const text = append('MODULE main\r\nVAR a : array 0..39 of boolean;\r\n', wide);
    expect(text.split('\r\n').filter((line) => line.length > 100 || line.includes('\n'))).toEqual([]);
    expect(modelOf(text).properties[0].run.states).toEqual([names.map(() => true)]);
  });

  test('as a comment adds no property', () => {
    const text = append(MODEL, lasso, { asComment: true });
    expect(text).toContain('--   STATE s = busy;');
    expect(modelOf(text).properties).toEqual([]);
  });

  test('FORBIDDEN goes after the name', () => {
    const text = `${MODEL}TRACE -- TRACE it\n /-- a --/ it-1 STATE;`;
    const forbidden = applyFix(text, forbidTrace(text, modelOf(text).properties[0].span));
    expect(modelOf(forbidden).properties[0]).toMatchObject({ name: 'it-1', run: { forbidden: true } });
  });
});
