import { describe, expect, test } from 'vitest';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import * as formulas from '../../../server/src/language/bdd/editing/vocabulary.js';
import { compileModel } from '../../../server/src/language/ctl/compile.js';
import * as models from '../../../server/src/language/ctl/editing/vocabulary.js';
import { ask, EXAMPLES } from './support.js';

const FILES = {
  ...EXAMPLES,
  'lib.bdd': 'var c: {red, green}\nlet both(p, q) = p & q\nimport "turnstile.bench" as gate',
};
const proposals = async (language, marked) => (await ask(language, marked, 'complete', {}, FILES)).proposals;

/** `wanted` is all the labels; or how they start, before `…`; or those that are there or, after `-`, are not. */
async function expectLabels(language, marked, wanted) {
  const labels = (await proposals(language, marked)).map(({ label }) => label);
  const words = wanted.split(' ').filter(Boolean);
  if (wanted.endsWith('…')) expect(labels.slice(0, words.length - 1)).toEqual(words.slice(0, -1));
  else if (!/^[+-]/.test(wanted)) expect(labels).toEqual(words);
  else expect(words.map((word) => (labels.includes(word.slice(1)) ? '+' : '-') + word.slice(1))).toEqual(words);
}

describe('in a model', () => {
  const PARTS = `
    MODULE cell(carry) VAR bit : boolean; mode : {idle, busy}; DEFINE out := bit & carry;
    MODULE pair VAR low : cell(TRUE); high : cell(low.out);
    MODULE watcher(seen) VAR alarm : {off, on};`;
  const MAIN = `${PARTS} MODULE main VAR p : pair; w : watcher(p.low); n : 0..3; IVAR go : boolean;\n`;

  test.each([
    [`${MAIN}SPEC AG p.‸`, 'low high'],
    [`${MAIN}SPEC AG (p.high.‸`, 'carry bit mode out'],
    [`${MAIN}SPEC AG (p.high.m‸ &\nSPEC ((( ?`, 'carry bit mode out'],
    [`${MAIN}DEFINE a := p.‸\n b := TRUE;`, 'low high'],
    [`${MAIN}SPEC w.seen.‸`, 'carry bit mode out'],
    [
      `${PARTS} INVAR seen.‸ MODULE main VAR p : pair; w : watcher(p.low); v : watcher(p);`,
      'carry bit mode out low high',
    ],
    [`${MAIN}SPEC n.‸`, ''],
    [`${MAIN}SPEC w.alarm = ‸`, 'off on p w n …'],
    [`${MAIN}SPEC w.seen.mode in {idle, ‸`, 'idle busy …'],
    [`${MAIN}ASSIGN next(w.alarm) := case n = 0 : ‸`, 'off on …'],
    [`${MAIN}TRANS next(p.low.bit) != ‸`, 'TRUE FALSE …'],
    [`${MAIN}SPEC ‸`, '+AG +EF +n +idle -G -next -go -VAR -bit'],
    [`${MAIN}LTLSPEC ‸`, '+G +next +go -AG'],
    [`${MAIN}SPEC EBF 1..2 ‸`, '+n +AG -& -SPEC'],
    [`${MAIN}SPEC A [n = 0 BU 1..2 ‸`, '+n -&'],
    [`${MAIN}LTLSPEC F [1, 2] ‸`, '+n +G -U -SPEC'],
    [`${MAIN}SPEC ‸ IN p.low`, '+bit -n'],
    [`${MAIN}SPEC A [n = 0 ‸`, '+U +& -SPEC -n'],
    [`${MAIN}SPEC n = 0\n‸`, '+& +SPEC -U -n'],
    [`${MAIN}ASSIGN ‸`, '+init +next +n +DEFINE -go'],
    [`${MAIN}ASSIGN next(n) := case go : 1; ‸`, '+esac +TRUE +go -ASSIGN'],
    [`${MAIN}VAR q : ‸`, '+boolean +cell +watcher +process -main -n'],
    [`${MAIN}VAR q : process ‸`, 'cell pair watcher'],
    [`${MAIN}IVAR q : ‸`, '+boolean -cell'],
    [`${MAIN}VAR q : cell(‸`, '+n +p -VAR'],
    [`${MAIN}VAR q : {i‸};`, '+idle -i -n'],
    [`${MAIN}VAR ‸`, '+DEFINE -n'],
    [`${MAIN}TRACE t STATE ‸`, 'p.low.bit p.low.mode p.high.bit p.high.mode w.alarm n'],
    [`${MAIN}TRACE t STATE n = 0; INPUT ‸`, 'go'],
    [`${MAIN}TRACE t STATE n = 0, w.alarm = ‸`, 'off on'],
    [`${MAIN}SPEC n = 0 -- p.‸`, ''],
    [`${MAIN}/-- p.‸ --/`, ''],
    [`${MAIN}SPEC /-- note --/‸`, '+n'],
    [`${MAIN}SPEC n = 1‸`, ''],
    ['MODULE unused(a) VAR own : boolean; INVAR ‸', 'a own …'],
    ['MODULE base VAR x : boolean; MODULE main ISA base SPEC ‸', '+x'],
    ['MODULE loop VAR again : loop; x : boolean; INVAR ‸ MODULE main VAR l : loop(1, 2);', '+x'],
    ['MODULE main VAR a : boolean\n b : 0..\n c : boolean; SPEC ‸', 'a b c …'],
    ['MODULE m FAIRNESS ‸ MODULE main VAR p : process m;', '+running'],
    ['IMPORT "turnstile.bench" AS t MODULE main VAR c : t; SPEC c.‸', '+coin +refund +open'],
    ['KRIPKE a {on} -> b; b {on, hot} -> ‸', 'a b'],
    ['KRIPKE a {on} -> b; b {h‸} -> a;', 'on'],
    ['KRIPKE a {on} -> a; SPEC AG ‸', 'a on …'],
    ['KRIPKE a -> b; b -> a; TRACE t STATE state = ‸', 'a b'],
    ['‸', '+MODULE +KRIPKE -VAR'],
  ])('%#: %j', (marked, wanted) => expectLabels('ctl', marked, wanted));

  test('a name comes with its type or its text', async () => {
    const details = (await proposals('ctl', `${MAIN}SPEC p.low.‸`)).map(({ detail }) => detail);
    expect(details).toEqual(['parameter', 'boolean', '{idle, busy}', 'bit & carry']);
  });

  test('a long list is narrowed by the word so far', async () => {
    const variables = Array.from({ length: 3000 }, (_, i) => `v${i} : boolean;`).join(' ');
    const completion = await ask('ctl', `MODULE main VAR ${variables} SPEC v299‸`, 'complete');
    expect([completion.proposals.length, completion.incomplete]).toEqual([11, true]);
  });
});

describe('in formulas', () => {
  const HEAD = 'var a, x[1..3], light: {off, on}\nconst n = 3\nlet f(p) = p & a\n';

  test.each([
    [`${HEAD}‸`, '+check +let +a'],
    [`${HEAD}check ‸`, 'valid sat unsat a x light n f off on …'],
    [`${HEAD}check a &\n‸`, '+a -check -p'],
    [`${HEAD}check a ‸`, '+& +== -a -over'],
    [`${HEAD}count a ‸`, '+over -=='],
    [`${HEAD}count a over ‸`, 'a x …'],
    [`${HEAD}count if a ‸`, '+then -else'],
    [`${HEAD}count if a\n  th‸`, 'then …'],
    [`${HEAD}count if a then x[1]\n  ‸`, 'else …'],
    [`${HEAD}count if a then x[1] else a\n‸`, '-then -else +check'],
    [`${HEAD}count all i in 1..n, j ‸`, '+in -where'],
    [`${HEAD}count exists ‸`, 'a x …'],
    [`${HEAD}count light = ‸`, 'off on a …'],
    [`${HEAD}eval f(a) at x[1] = ‸`, 'true false …'],
    [`${HEAD}size a as ‸`, '+zdd -a'],
    [`${HEAD}let g(u, v) = u & ‸`, 'v u a …'],
    [`${HEAD}let g(‸`, ''],
    [`${HEAD}var ‸`, ''],
    [`${HEAD}count all i ‸`, 'in'],
    [`${HEAD}count all i in 1..n: x[‸`, 'i a …'],
    [`${HEAD}count exactly(1, x[‸] for k in 1..n)`, 'k a …'],
    [`${HEAD}count (all i in 1..n: x[i]) & ‸`, '-i'],
    ['count f((‸\nlet later = b', '+later +b'],
    ['count rain & ra‸', '+rain -ra'],
    [`${HEAD}count a // ‸`, ''],
    [`${HEAD}count /* ‸`, ''],
    ['import "lib.bdd" as lib\ncount lib.‸', 'c both gate red green in out'],
    ['import "lib.bdd" as lib\ncount lib.c = ‸', 'lib.red lib.green …'],
    ['import "lib.bdd" as lib\ncount lib.gate.‸', '+coin +refund +in +latch'],
    ['import "turnstile.bench" as t\nlet twin = t(a, b)\ncount twin.‸', '+refund'],
    ['import "cargo-bike.dimacs" as shop\ncount shop.‸', '+Motor +formula'],
    ['import "missing.bdd" as lib\nlet m = m\ncount lib.x & m.‸', ''],
  ])('%#: %j', (marked, wanted) => expectLabels('bdd', marked, wanted));

  test('within quotes, only quoted names are proposed', async () => {
    const found = await proposals('bdd', 'import "cargo-bike.dimacs" as shop\ncount shop."‸"');
    expect(found.map(({ label }) => label)).toContain('"Rain cover"');
    expect(found.filter(({ label }) => !label.startsWith('"'))).toEqual([]);
  });
});

describe('a snippet, taken as it comes, is valid', () => {
  const MODEL = 'MODULE main VAR p : boolean; q : boolean;\n';
  const FORMULAS = 'var p, q, x[1..4]\n';
  const PLACES = [
    [compileModel, models.FILE_HEADINGS, '‸'],
    [compileModel, models.HEADINGS, `${MODEL}‸`],
    [compileModel, models.ASSIGNMENTS, `${MODEL}ASSIGN ‸`],
    [compileModel, models.TYPES, `${MODEL}r : ‸;`],
    [compileModel, models.OPERANDS, `${MODEL}INVAR ‸`],
    [compileModel, models.TEMPORAL_PREFIXES.CTL, `${MODEL}SPEC ‸`],
    [compileFormulas, formulas.STATEMENTS, `${FORMULAS}‸`],
    [compileFormulas, formulas.OPERANDS, `${FORMULAS}count ‸`],
  ];
  const cases = PLACES.flatMap(([compile, list, place]) =>
    list.filter(({ snippet }) => snippet).map((one) => ({ ...one, compile, place })),
  );

  test.each(cases)('$label', ({ snippet, compile, place }) => {
    const defaults = new Map([...snippet.matchAll(/\$\{(\d):([^}]*)\}/g)].map(([, stop, text]) => [stop, text]));
    const expand = (text) =>
      text.replace(/\$\{(\d):[^}]*\}|\$(\d)/g, (_, own, mirrored) => expand(defaults.get(own ?? mirrored)));
    expect(compile(place.replace('‸', expand(snippet))).problems).toEqual([]);
  });
});
