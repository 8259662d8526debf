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

const file = (text: string) => ({ 'main.bdd': text });
const answers = ['holds', 'fails'];
/** `formula` must be `meant`, and so not its negation. */
const claim = (formula: string, meant: string) => `let f = ${formula}\ncheck f == ${meant}\ncheck f == !(${meant})`;
const answered = (text: () => string): LimitCase => ({ files: () => file(text()), answers });
const refused = (refusal, text: () => string): LimitCase => ({ files: () => file(text()), refusal });

const nesting = (name: string, formula: (depth: number) => string, meant: string) =>
  bothSides(`nested ${name}`, 1000, (depth) => file(claim(formula(depth), meant)), { answers, refusal: TOO_DEEP });

/** Files that each import the next as `statements` say, down to one that defines `g`. */
function importChain(depth: number, statements: (next: string) => string) {
  const libraries = Array.from({ length: depth }, (_, i) => [
    `${i}.bdd`,
    i < depth - 1 ? statements(`${i + 1}.bdd`) : 'let g(x) = !x',
  ]);
  return { ...file(`import "0.bdd" as m\n${claim('m.g(a)', '!a')}`), ...Object.fromEntries(libraries) };
}

const FORMULA_LIMITS: Record<string, LimitCase> = {
  ...bothSides('the size of a file', 8 * MEGABYTE, (bytes) => file(padded(claim('a', 'a'), '//', bytes)), {
    answers,
    refusal: ['file-too-large', '8 MB'],
  }),
  'a file that is too large in bytes, but not in characters': refused(
    ['file-too-large', '8 MB'],
    () => `// ${'∧'.repeat(3 * MEGABYTE)}`,
  ),

  'a chain of 50,000 terms': answered(() =>
    claim(
      joined(50_000, ' xor ', (i) => 'abc'[i % 3]),
      'a xor b',
    ),
  ),
  'a chain of 50,000 implications': answered(() => claim(nested(50_000, 'a -> ', 'b'), '!a | b')),
  'a sum of 50,000 terms': answered(() => `var n: 0..3\n${claim(nested(50_000, '1 + ', 'n = 50002'), 'n = 2')}`),
  'a chain of 20,000 conditions': answered(() => claim(nested(20_000, 'if a then b else ', 'c'), 'a & b | !a & c')),
  'a chain of 20,000 definitions': answered(
    () => `${joined(20_000, '\n', (i) => `let d${i} = d${i + 1} xor b`)}\nlet d20000 = a\n${claim('d0', 'a')}`,
  ),
  'a chain of 5,000 substitutions': answered(() => claim(nested(5001, '', 'a', '[a := !a]'), '!a')),
  '50,001 negations': answered(() => claim(nested(50_001, '!', 'a'), '!a')),

  ...nesting('brackets', (depth) => nested(depth, '(a & ', 'b', ')'), 'a & b'),
  ...nesting('calls', (depth) => nested(depth, 'atleast(2, a, ', 'b', ')'), 'a & b'),
  ...nesting('conditions', (depth) => nested(depth, 'if a then ', 'b', ' else false'), 'a & b'),
  ...nesting('quantifiers', (depth) => nested(depth, 'exists c: ', 'a & c'), 'a'),
  ...nesting('generators', (depth) => nested(depth, 'all i in 1..1: ', 'a'), 'a'),
  '200,000 open brackets': refused(TOO_DEEP, () => `count ${'('.repeat(200_000)}`),
  '100,000 nested quantifiers': refused(TOO_DEEP, () => `count ${nested(100_000, '∃a:', 'a')}`),

  ...bothSides(
    'nested imports',
    1000,
    (depth) => importChain(depth, (next) => `import "${next}" as m\nlet g(x) = m.g(x)`),
    {
      answers,
      refusal: ['imports-too-deep', '1,000'],
    },
  ),
  'a file that imports itself': refused(['circular-import', 'this very file'], () => 'import "./main.bdd" as m'),
  'files that each import the next twice': {
    files: () => importChain(60, (next) => `import "${next}" as l\nimport "${next}" as r\nlet g(x) = l.g(r.g(x))`),
    refusal: ['error-in-import', '10,000,000'],
  },

  ...bothSides('variables', 100_000, (count) => file(`var x[1..${count}]\ncheck sat x[1]\ncheck valid x[${count}]`), {
    answers,
    refusal: TOO_MANY_VARIABLES,
  }),
  'a diagram through 100,000 variables': answered(
    () => 'let f = all i in 1..100000: x[i]\ncheck valid f -> x[100000]\ncheck unsat f',
  ),
  'a billion variables': refused(TOO_MANY_VARIABLES, () => 'var x[1..1000000000]'),
  'a billion variables in three dimensions': refused(TOO_MANY_VARIABLES, () => 'var x[1..1000][1..1000][1..1000]'),
  'undeclared variables': refused(TOO_MANY_VARIABLES, () => 'count any i in 0..100000: x[i]'),
  'the bits of ranges': refused(TOO_MANY_VARIABLES, () => 'var n[1..50001]: 0..3'),
  'a range of 10^30 values': answered(() => `var n: 1..1${'0'.repeat(30)}\n${claim('n < 3', 'n = 1 | n = 2')}`),

  // Each round takes one term, and the rest of the file five.
  'terms, at the limit': {
    ...answered(() => 'let f = all i in 6..10000000: a\ncheck sat f\ncheck unsat f'),
    heapMegabytes: 1024,
  },
  'terms, past the limit': refused(TOO_MANY_TERMS, () => 'count all i in 0..10000000: a'),
  'a generator of a trillion terms': refused(TOO_MANY_TERMS, () => 'count all i in 1..1000000, j in 1..1000000: a'),
  'definitions that each call the next with two new arguments': {
    ...refused(
      TOO_MANY_TERMS,
      () =>
        `${joined(60, '\n', (i) => `let g${i}(n) = g${i + 1}(2 * n) & g${i + 1}(2 * n + 1)`)}\nlet g60(n) = a\ncount g0(1)`,
    ),
    heapMegabytes: 1024,
  },

  ...bothSides('a number', 65_536, (bits) => file(claim(`${2n ** BigInt(bits) - 1n} mod 2 = 1 & a`, 'a')), {
    answers,
    refusal: TOO_MANY_BITS,
  }),
  'a probability with a million digits': refused(
    TOO_MANY_BITS,
    () => `probability a with a = 0.${'37'.repeat(500_000)}`,
  ),
  'a number that is squared 60 times': refused(
    TOO_MANY_BITS,
    () => `const n0 = 2\n${joined(60, '\n', (i) => `const n${i + 1} = n${i} * n${i}`)}`,
  ),
};

testLimits('check', FORMULA_LIMITS);
testEditingAids(FORMULA_LIMITS);
