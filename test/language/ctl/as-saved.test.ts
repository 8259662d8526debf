import { describe, expect, test } from 'vitest';
import { compileModel } from '../../../server/src/language/ctl/compile.js';
import { LIMITS } from '../../../server/src/protocol/limits.js';
import { allows, fixed, main, marks, modelOf, truthOf } from './support.js';

describe('0 and 1 as truth values', () => {
  const old = (no, yes) => `
    MODULE cell(enabled) VAR on : boolean; n : 0..1;
    ASSIGN init(on) := ${no}; init(n) := 0;
      next(on) := case !enabled : on; n = 1 : {${no}, ${yes}}; ${yes} : on = ${no}; esac;
    MODULE main VAR a : cell(${yes}); b : cell(a.on);`;

  test('get one warning, whose fix changes them all and no other number', () => {
    expect(marks(old(0, 1))).toEqual(['old-booleans: 0']);
    expect(fixed(old(0, 1))).toBe(old('FALSE', 'TRUE'));
  });

  test('mean what they did', () => {
    const model = modelOf(main('VAR b : boolean; ASSIGN next(b) := case b : 0; 1 : {0, 1}; esac;'));
    const step = (from, to) => allows(model, model.system.transitions, { b: from }, { b: to });
    expect([step(true, true), step(true, false), step(false, true)]).toEqual([false, true, true]);
  });

  test('do not make integers truth values', () => {
    expect(marks(main('VAR n : 0..1; INIT n INVAR 2'))).toEqual(['wrong-type: n', 'wrong-type: 2']);
  });
});

test.each([
  ['a byte-order mark', '\uFEFFMODULE main VAR n : -1..1; SPEC n = -1 -> n < 0'],
  ['the dashes and spaces of a PDF', '−− remark\nMODULE\u00A0main VAR n : –1..1; SPEC n = −1 −> n < 0'],
  ['bare carriage returns', '-- remark\rMODULE main\rVAR n : -1..1; -- ö\rSPEC n = -1\r-> n < 0'],
  [
    'block comments and the marks of cpp',
    '# 1 "m.smv"\nMODULE main VAR n : -1..1; SPEC n = -1 /-- a\n-- b --/ -> n < 0',
  ],
])('a file may have %s', (_, text) => {
  expect(modelOf(text).properties.map((property) => property.text)).toEqual(['n = -1 -> n < 0']);
});

test.each(['NFC', 'NFD'])('an accent in a name gets the rule for names, in the form %s', (form) => {
  expect(compileModel(main('VAR tür : boolean;'.normalize(form))).problems).toMatchObject([
    { message: expect.stringContaining('only the letters A to Z') },
  ]);
});

describe('size', () => {
  const LENGTH = 12_000;
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

  test.each([
    ['a sum', `${times(LENGTH, () => 'n').join(' + ')} = ${LENGTH}`],
    ['implications', times(LENGTH, () => 'n = 1').join(' -> ')],
    ['conditionals', `${times(LENGTH, (i) => `n = ${i + 2} ? FALSE : `).join('')} TRUE`],
    ['negations', `${'!'.repeat(2 * LENGTH)}(n = 1)`],
  ])('a chain has no limit: %s', (_, expression) => expect(truthOf(expression, 'VAR n : 0..1;', { n: 1 })).toBe(true));

  test('a chain of definitions has no limit, even of sets', () => {
    const definitions = times(LENGTH, (i) => `d${i} := d${i + 1} union 2;`).join(' ');
    expect(truthOf('1 in d0', `VAR n : 0..1; DEFINE ${definitions} d${LENGTH} := n;`, { n: 1 })).toBe(true);
  });

  const tower = (height, body) =>
    times(height, (i) => `MODULE m${i} VAR ${body(`m${i + 1}`)}`).join('\n') + `\nMODULE m${height}`;
  test.each([
    ['nesting-too-deep', `INIT ${'('.repeat(LIMITS.nesting + 1)}TRUE${')'.repeat(LIMITS.nesting + 1)}`],
    ['nesting-too-deep', `SPEC ${'AX '.repeat(LIMITS.nesting + 1)}TRUE`],
    ['nesting-too-deep', `VAR a : m0; ${tower(LIMITS.nesting, (inner) => `a : ${inner};`)}`],
    ['too-many-terms', `VAR a : m0; ${tower(40, (inner) => `a : ${inner}; b : ${inner};`)}`],
    ['too-many-variables', 'VAR a : array 1..1000000 of array 1..1000000 of boolean;'],
    ['too-many-variables', 'VAR a : word[60000]; b : word[60000];'],
  ])('past a limit, the answer is %s (%#)', (code, body) => {
    expect(marks(main(body)).map((mark) => mark.split(':')[0])).toEqual([code]);
  });
});
