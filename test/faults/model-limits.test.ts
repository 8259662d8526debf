import {
  MEGABYTE,
  TOO_DEEP,
  TOO_MANY_BITS,
  TOO_MANY_TERMS,
  TOO_MANY_VARIABLES,
  bothSides,
  joined,
  nested,
  padded,
  type LimitCase,
} from './limit-case.js';
import { testEditingAids, testLimits } from './limit-tests.js';

const MAIN = 'MODULE main VAR a : boolean; b : boolean; c : boolean;\n';
const file = (text: string) => ({ 'main.ctl': text });
const answers = ['holds', 'fails'];
/** `formula` must be `meant`, and so not its negation. */
const claim = (formula: string, meant: string) =>
  `DEFINE f := ${formula};\nINVARSPEC f = (${meant})\nINVARSPEC f != (${meant})\n`;
const answered = (text: () => string): LimitCase => ({ files: () => file(MAIN + text()), answers });
const refused = (refusal, text: () => string): LimitCase => ({ files: () => file(MAIN + text()), refusal });

const nesting = (name: string, text: (depth: number) => string) =>
  bothSides(`nested ${name}`, 1000, (depth) => file(MAIN + text(depth)), { answers, refusal: TOO_DEEP });

/** `main` has an instance of `m0`, each module has `instances` of the next, and the last is `leaf`. */
const modules = (depth: number, instances: (next: string) => string, leaf = '') =>
  `VAR i : m0(a);\n${joined(depth - 1, '', (i) => `MODULE m${i}(p) ${instances(`m${i + 1}(p)`)}\n`)}MODULE m${depth - 1}(p) ${leaf}`;

const doubled = (times: number, first: string, double: (earlier: string) => string) =>
  `DEFINE d0 := ${first};\n${joined(times, '\n', (i) => `d${i + 1} := ${double(`d${i}`)};`)}\n`;

const MODEL_LIMITS: Record<string, LimitCase> = {
  ...bothSides('the size of a file', 8 * MEGABYTE, (bytes) => file(padded(MAIN + claim('a', 'a'), '--', bytes)), {
    answers,
    refusal: ['file-too-large', '8 MB'],
  }),

  'a chain of 50,000 terms': answered(() =>
    claim(
      joined(50_000, ' xor ', (i) => 'abc'[i % 3]),
      'a xor b',
    ),
  ),
  'a chain of 50,000 implications': answered(() => claim(nested(50_000, 'a -> ', 'b'), '!a | b')),
  'a sum of 50,000 terms': answered(() => claim(nested(50_000, '1 + ', 'toint(a) = 50001'), 'a')),
  'a chain of 20,000 conditions': answered(() => claim(nested(20_000, 'a ? b : ', 'c'), 'a & b | !a & c')),
  'a case with 20,000 arms': answered(() => claim(`case ${nested(20_000, 'a : b; ', 'TRUE : c;')} esac`, 'a ? b : c')),
  'a chain of 20,000 definitions': answered(() => doubled(20_000, 'a', (d) => `${d} xor b`) + claim('d20000', 'a')),
  'a chain of 5,000 temporal formulas': answered(() => `SPEC ${nested(5000, 'EF a & ', 'EF b')}\nSPEC AG a`),
  '50,001 negations': answered(() => claim(nested(50_001, '!', 'a'), '!a')),

  ...nesting('brackets', (depth) => claim(nested(depth, '(a & ', 'b', ')'), 'a & b')),
  ...nesting('cases', (depth) => claim(nested(depth, 'case a : ', 'b', '; TRUE : FALSE; esac'), 'a & b')),
  ...nesting('conditions', (depth) => claim(nested(depth, 'a ? ', 'b', ' : FALSE'), 'a & b')),
  ...nesting('temporal operators', (depth) => `SPEC ${nested(depth, 'EX ', 'a')}\nSPEC AX a`),
  ...nesting(
    'temporal operators among brackets',
    (depth) => `SPEC ${nested(depth - 500, 'EX ', `(${nested(500, 'EX ', 'a')})`)}\nSPEC AX a`,
  ),
  ...nesting('untils', (depth) => `SPEC ${nested(depth, 'E [TRUE U ', 'a', ']')}\nSPEC AX a`),
  ...nesting('array types', (depth) => `VAR x : ${nested(depth, 'array 0..0 of ', 'boolean')};\n${claim('a', 'a')}`),
  ...nesting('instances', (depth) => modules(depth, (next) => `VAR i : ${next};`, 'SPEC EF p\nSPEC AG p')),
  '200,000 open brackets': refused(TOO_DEEP, () => `INIT ${'('.repeat(200_000)}`),
  '100,000 nested conditions': refused(TOO_DEEP, () => `INIT ${nested(100_000, 'a?', 'b', ':c')}`),
  '50,000 temporal operators': refused(TOO_DEEP, () => `LTLSPEC ${nested(50_000, 'X ', 'a')}`),
  'a chain of 5,000 untils': refused(TOO_DEEP, () => `LTLSPEC ${nested(5000, 'a U ', 'b')}`),

  'a module that instantiates itself': refused(['recursive-module', 'contains itself'], () => 'VAR i : main;'),
  'modules that include each other': refused(
    ['recursive-module', 'contains itself'],
    () => 'ISA m MODULE m ISA n MODULE n ISA m',
  ),
  'a model that imports itself': refused(['unknown-file-type', 'IMPORT'], () => 'IMPORT "main.ctl" AS m'),
  'modules that each have the next twice': refused(TOO_MANY_TERMS, () =>
    modules(60, (next) => `VAR l : ${next}; r : ${next};`),
  ),
  'a million instances with a variable each': refused(TOO_MANY_VARIABLES, () =>
    modules(21, (next) => `VAR l : ${next}; r : ${next};`, 'VAR x : boolean;'),
  ),
  // A leaf has 9,000 terms, in one of 1,024 or 2,048 instances.
  ...bothSides(
    'terms',
    11,
    (depth) =>
      file(
        `${MAIN}${claim('a', 'TRUE')}${modules(depth, (next) => `VAR l : ${next}; r : ${next};`, `INVAR ${nested(8999, 'p & ', 'p')}`)}`,
      ),
    { answers, refusal: TOO_MANY_TERMS, heapMegabytes: 1024 },
  ),
  'arrays that each have the one before twice': refused(TOO_MANY_TERMS, () =>
    doubled(60, '[a, b]', (d) => `[${d}, ${d}]`),
  ),
  'sets that each have the one before twice': answered(
    () => doubled(60, '{1, 2}', (d) => `${d} union ${d}`) + claim('a & 1 in d60', 'a'),
  ),

  ...bothSides(
    'variables',
    100_000,
    (count) => file(`${MAIN}VAR x : array 4..${count} of boolean;\n${claim('x[4]', 'x[4]')}`),
    {
      answers,
      refusal: TOO_MANY_VARIABLES,
      heapMegabytes: 1024,
    },
  ),
  ...bothSides(
    'the bits of a word',
    100_000,
    (count) => file(`${MAIN}VAR w : word[${count - 3}];\n${claim('a', 'a')}`),
    {
      answers,
      refusal: TOO_MANY_VARIABLES,
      heapMegabytes: 1024,
    },
  ),
  'an array of a billion': refused(TOO_MANY_VARIABLES, () => 'VAR x : array 1..1000000000 of boolean;'),
  'a word of a billion bits': refused(TOO_MANY_VARIABLES, () => 'VAR w : word[1000000000];'),
  'a constant of a billion bits': refused(TOO_MANY_VARIABLES, () => 'DEFINE w := 0ud1000000000_1;'),
  'a word that is doubled 60 times': refused(TOO_MANY_VARIABLES, () => doubled(60, 'word1(a)', (d) => `${d} :: ${d}`)),
  'a range of 10^30 values': answered(() => `VAR n : 1..1${'0'.repeat(30)};\n${claim('n < 3', 'n in 1..2')}`),
  'a bound of a billion steps': answered(() => 'SPEC EBF 0..1000000000 a\nSPEC ABG 0..1000000000 a'),

  ...bothSides('a number', 65_536, (bits) => file(MAIN + claim(`${2n ** BigInt(bits) - 1n} mod 2 = 1 & a`, 'a')), {
    answers,
    refusal: TOO_MANY_BITS,
  }),
  'a number that is squared 60 times': refused(TOO_MANY_BITS, () => doubled(60, '2', (d) => `${d} * ${d}`)),
};

testLimits('check', MODEL_LIMITS);
testEditingAids(MODEL_LIMITS);
