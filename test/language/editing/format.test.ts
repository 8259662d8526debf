import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../../server/src/language/shared/edits.js';
import { formulas } from '../../checker/formulas/random-formulas.js';
import { randomModelText } from '../../support/random-model-text.js';
import { Random, seeds } from '../../support/random.js';
import { ask, EXAMPLES, formatted } from './support.js';

const lines = (...all) => `${all.join('\n')}\n`;
const languageOf = (name) => name.slice(-3);
const examples = Object.keys(EXAMPLES).filter((name) => /\.(bdd|ctl)$/.test(name));

test.each(examples)('%s is formatted already', async (name) => {
  const text = EXAMPLES[name];
  expect(await formatted(languageOf(name), text)).toBe(text);
});

test.each([
  [
    'ctl',
    'spaces',
    'MODULE m( a,b )\nDEFINE d:=!a&b . c[ 1 ]|w[7 : 4]=- -x-1+( a?-1:2 ) ;',
    'MODULE m(a, b)\nDEFINE d := !a & b.c[1] | w[7:4] = - -x-1 + (a ? -1 : 2);\n',
  ],
  [
    'ctl',
    'types and operators',
    'MODULE m\nVAR w:array -1 .. 2 of word [3];\nSPEC AG(A[p U q]&next (x)in{a,b})',
    'MODULE m\nVAR w : array -1..2 of word[3];\nSPEC AG (A [p U q] & next(x) in {a, b})\n',
  ],
  [
    'ctl',
    'nested cases',
    lines(
      '  MODULE main',
      '   ASSIGN',
      'next(x) :=',
      'case',
      'a : case',
      'b : 1;',
      '  -- last',
      'esac;',
      'c &',
      'd : 2;',
      'esac;',
    ),
    lines(
      'MODULE main',
      'ASSIGN',
      '  next(x) :=',
      '    case',
      '      a : case',
      '          b : 1;',
      '          -- last',
      '        esac;',
      '      c &',
      '        d : 2;',
      '    esac;',
    ),
  ],
  [
    'ctl',
    'columns, which grow with what is in them',
    lines(
      'MODULE main',
      'DEFINE',
      '      a[0] := p&q; -- one',
      '      b    := r;   -- two',
      '                   -- and more',
      '      c :=   s;',
    ),
    lines(
      'MODULE main',
      'DEFINE',
      '  a[0] := p & q; -- one',
      '  b    := r;     -- two',
      '                 -- and more',
      '  c := s;',
    ),
  ],
  [
    'ctl',
    'lines that hang under an operand',
    lines('MODULE main', '  VAR a : boolean;', '      b : boolean;', '  SPEC AG(a ->', '          b)'),
    lines('MODULE main', 'VAR a : boolean;', '    b : boolean;', 'SPEC AG (a ->', '         b)'),
  ],
  [
    'ctl',
    'comments and paragraphs',
    '\n\n -- top  \n MODULE main\n\n\n\nVAR\n/-- a\n    b --/\nx:boolean;--why\n   -- y : boolean;\n\n-- next\nSPEC x\n\n',
    lines(
      '-- top',
      'MODULE main',
      '',
      'VAR',
      '/-- a',
      '    b --/',
      '  x : boolean; --why',
      '  -- y : boolean;',
      '',
      '-- next',
      'SPEC x',
    ),
  ],
  [
    'bdd',
    'spaces',
    'var x [1 .. 3] ,c :{ r,g };let f (p)=- 1<n- 1&! p [a:=b]\ncheck (∃ a : a)|=not(b)',
    'var x[1..3], c: {r, g}; let f(p) = -1 < n - 1 & !p[a := b]\ncheck (∃a: a) |= not (b)\n',
  ],
  [
    'bdd',
    'statements that run on',
    lines('  let f = a', '& b // why', '   count exactly(', '1, a,', 'b', '   )', ' (a)'),
    lines('let f = a', '  & b // why', 'count exactly(', '  1, a,', '  b', ')', '(a)'),
  ],
  [
    'ctl',
    'a section with a syntax error stays',
    lines('MODULE   main', ' VAR x:;', '     y:boolean;', ' SPEC  x&y'),
    lines('MODULE main', ' VAR x:;', '     y:boolean;', 'SPEC x & y'),
  ],
  [
    'bdd',
    'a statement with a syntax error stays',
    lines('count  a|b', 'count   (a&', ' let f=a'),
    lines('count a | b', 'count   (a&', 'let f = a'),
  ],
  [
    'ctl',
    'nothing is lined up with a section that stays',
    lines('MODULE main', 'SPEC 5[ (p -> q) -- one', 'SPEC p           -- two'),
    lines('MODULE main', 'SPEC 5[ (p -> q) -- one', 'SPEC p -- two'),
  ],
  ['bdd', 'a stray character', 'count  a\ncount b $ c', 'count  a\ncount b $ c'],
  ['ctl', 'a macro', 'define(F,x)\nMODULE  main SPEC F (1)', 'define(F,x)\nMODULE  main SPEC F (1)'],
  ['bdd', 'mixed line ends', 'a&b\r\nb&c\nc&d', 'a & b\r\nb & c\nc & d\r\n'],
  ['bdd', 'nothing', ' \n', ''],
])('%s: %s', async (language, _, text, wanted) => {
  expect(await formatted(language, text)).toBe(wanted);
  expect(await formatted(language, wanted)).toBe(wanted);
});

test('the tab size, tabs and CR LF are honoured', async () => {
  const text = 'MODULE main\r\nVAR\r\n x : boolean;';
  expect(await formatted('ctl', text, { tabSize: 4 })).toBe('MODULE main\r\nVAR\r\n    x : boolean;\r\n');
  expect(await formatted('ctl', text, { insertSpaces: false })).toBe('MODULE main\r\nVAR\r\n\tx : boolean;\r\n');
});

test('a range leaves the other lines alone', async () => {
  const text = 'count a&b \n count c&d \n count e&f';
  const params = { indentation: { tabSize: 2, insertSpaces: true }, range: { start: 11, end: 23 } };
  expect(applyEdits(text, await ask('bdd', text, 'format', params))).toBe('count a&b \ncount c & d\n count e&f');
});

async function expectSettled(language, text, random) {
  const indentation = { tabSize: random.pick([2, 3, 8]), insertSpaces: random.chance(0.7) };
  const once = await formatted(language, text, indentation);
  const solidLines = (whole) => whole.replace(/[ \t]/g, '').split('\n').filter(Boolean);
  expect(once).not.toBe(text);
  expect(solidLines(once)).toEqual(solidLines(text));
  expect(await formatted(language, once, indentation), text).toBe(once);
}

test('random layouts keep their lines, and settle at once', async () => {
  const count = Number(process.env.SEEDS ?? 40);
  const texts = fc.sample(formulas(4), { seed: 1, numRuns: count });
  for (const seed of seeds(count)) {
    const random = new Random(seed);
    const spaces = () => random.pick([' ', ' ', ' ', '  ', '    ', '\t']);
    const lineBreak = () => `\n${' '.repeat(random.below(12))}`;
    const gap = () =>
      random.chance(0.7)
        ? spaces()
        : random.pick([lineBreak(), lineBreak(), `${spaces()}-- note${lineBreak()}`, ' /-- note --/ ', '\n\n\n']);
    await expectSettled('ctl', ` ${randomModelText(random).replace(/\s/g, gap)}`, random);
    await expectSettled(
      'bdd',
      ` count ${texts[seed].text.replace(/ /g, spaces).replace(/\n/g, () => random.pick([lineBreak(), ` // note${lineBreak()}`]))}`,
      random,
    );
  }
});
