import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assist } from '../../../server/src/analysis/worker/assist.js';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import { applyEdits } from '../../../server/src/language/shared/edits.js';
import { evaluate } from '../../../server/src/logic/evaluator.js';
import { formulas, NAMES } from '../../checker/formulas/random-formulas.js';
import { checkText } from '../../support/check-text.js';
import { randomModelText } from '../../support/random-model-text.js';
import { Random, seeds } from '../../support/random.js';
import { sourceAmong } from '../disk.js';
import { ask, bracketed, EXAMPLES, plain } from './support.js';

test.each([
  ['ctl', 'MODULE m VAR «x» : boolean; INIT «x» MODULE main VAR x : boolean; a : m; b : m; SPEC x & a.«x» & b.«x»'],
  [
    'ctl',
    'MODULE m VAR «x» : boolean; MODULE u(p) INIT p.«x» MODULE w(q) VAR i : u(q); MODULE main VAR a : m; b : w((a));',
  ],
  [
    'ctl',
    'MODULE m VAR «x» : 0..1; MODULE n VAR «x» : 0..2; MODULE o VAR x : 0..3; MODULE u(p) INIT p.«x» = 0 MODULE main VAR a : m; b : n; c : o; d : u(a); e : u(b);',
  ],
  ['ctl', 'MODULE m(«p») INIT «p» MODULE main VAR p : boolean; a : m(p); SPEC a.«p»'],
  ['ctl', 'MODULE m(p) ASSIGN next(p) := p; MODULE main VAR «p» : boolean; a : m(«p»);'],
  ['ctl', 'MODULE leaf VAR «x» : boolean; MODULE unused VAR l : leaf; x : boolean; INIT l.«x» & x MODULE main'],
  ['ctl', 'MODULE base VAR «x» : boolean; MODULE m ISA base INIT «x» MODULE main ISA base VAR a : m; SPEC «x» & a.«x»'],
  ['ctl', 'MODULE base INIT «y» MODULE main VAR «y» : boolean; ISA base'],
  [
    'ctl',
    'MODULE m VAR s : {«on», off}; MODULE main VAR a : m; t : {«on», 1}; SPEC t = «on» TRACE r STATE a.s = «on»;',
  ],
  ['ctl', 'MODULE «m» MODULE main VAR m : «m»; n : process «m»(); ISA «m»'],
  ['ctl', 'MODULE m VAR «x» : boolean; TRACE t STATE a.«x» = TRUE, x = TRUE; MODULE main VAR a : m; x : boolean;'],
  [
    'ctl',
    'MODULE m MODULE main VAR «p» : process m; SPEC «p».running TRACE t STATE; INPUT _process_selector_ = «p»; STATE;',
  ],
  [
    'ctl',
    'MODULE m VAR «x» : boolean; MODULE main VAR a : m; x : boolean; SPEC NAME x := «x» IN a SPEC (a).«x» & self.a.«x»',
  ],
  ['ctl', 'MODULE m(p) DEFINE p.«d» := TRUE; MODULE main VAR a : m(self); SPEC «d»'],
  ['ctl', 'MODULE main VAR «a»[1] : boolean; «a»[2] : boolean; i : 1..2; SPEC «a»[1] & «a»[i]'],
  ['ctl', 'MODULE m VAR «x» : boolean; MODULE main VAR a[-1] : m; SPEC a[(-01)].«x» PSLSPEC always a[-1].«x»;'],
  ['ctl', 'MODULE m(p) MODULE main VAR «x» : boolean; a : m(case «x» : «x»; TRUE : «x» ? «x» : «x»; esac); -- x'],
  ['ctl', 'KRIPKE INIT «a»; «a» {p} -> b; b {p} -> «a», b; SPEC «a» TRACE t STATE state = «a»;'],
  ['ctl', 'KRIPKE a {«state»} -> b; b {«state», q} -> a; SPEC «state» TRACE t STATE state = a;'],
  ['ctl', 'MODULE main VAR «x» : boolean; SPEC («x» & \nSPEC «x» ^ -'],
  ['bdd', 'var «a», b\nlet f(a) = a & b\norder b, «a»\neval f(«a») at «a» = true\ncount b[b := «a»] over «a» // a'],
  ['bdd', 'let f(«a») = «a» & (all a in 1..2: x[a])\ncount a'],
  ['bdd', 'const i = 2\ncount all «i» in 1..i, j in 1..«i»: x[«i»] & any i in 1..«i»: y[i]'],
  [
    'bdd',
    'const «i» = 1\ncount exactly(«i», x[i] for i in «i»..3)\ncount if all i in 1..2: x[i] then x[«i»] else false',
  ],
  ['bdd', 'let f = «a» & b\ncount exists «a»: f & «a»'],
  ['bdd', 'var c: {«red», green}, d: {«red», blue}\ncheck sat c = «red»'],
  ['bdd', 'var «word»\ncount word(«word») = 1'],
  ['bdd', 'var «zdd»\nsize «zdd» as zdd'],
  ['bdd', 'let «size» = a\nsize «size» & b'],
  ['bdd', 'let «f»(p) = p & (\ncount «f»(a) &'],
])('%s: each marked name finds the others in %j', async (language, marked) => {
  for (const { index } of marked.matchAll(/«/g)) {
    const [{ mentions }] = await ask(language, `${marked.slice(0, index)}‸${marked.slice(index)}`, 'findMentions');
    expect(
      bracketed(
        plain(marked),
        mentions.map(({ span }) => span),
      ),
    ).toBe(marked);
  }
});

test.each([
  ['ctl', 'MODULE main VAR ‸x : boolean;', 'next', '`next` is a keyword.'],
  ['ctl', 'MODULE main VAR ‸x : boolean;', '2x', '`2x` is not a name.'],
  ['ctl', 'MODULE main VAR ‸x : boolean;', 'a.b', 'is not a name'],
  ['ctl', 'MODULE main VAR ‸x : boolean;', '', 'is not a name'],
  ['ctl', 'MODULE main VAR ‸x : boolean;\ny : boolean;', 'y', 'confused with the name on line 2'],
  [
    'ctl',
    'MODULE m VAR s : {on}; MODULE main VAR ‸x : boolean; a : m;',
    'on',
    'both a variable and a symbolic constant',
  ],
  ['ctl', 'MODULE main VAR s : {‸on};\nt : {off};', 'off', 'line 2'],
  ['ctl', 'MODULE main VAR s : {‸on, off};\nTRACE t FORBIDDEN STATE s = gone;', 'gone', 'line 2'],
  ['ctl', 'MODULE m VAR ‸x : boolean; MODULE main VAR p : process m;', 'running', 'built in'],
  ['ctl', 'MODULE ‸main', 'top', 'is where the model starts'],
  ['ctl', 'MODULE m FAIRNESS ‸running MODULE main VAR p : process m;', 'r', 'is built in'],
  ['ctl', 'MODULE main SPEC ‸ghost', 'r', 'is not declared'],
  ['ctl', 'MODULE main -- ‸note', 'r', 'no name here'],
  ['ctl', 'IMPORT "turnstile.bench" AS t MODULE main VAR c : t; SPEC c.‸coin', 'r', 'imported circuit'],
  ['ctl', 'MODULE m VAR ‸x : boolean; MODULE main VAR a : ;\nSPEC a.x', 'y', 'syntax error on line 1'],
  ['ctl', 'MODULE m VAR s : {on}; MODULE main VAR ‸x : boolean;\nSPEC (x', 'on', 'syntax error on line 2'],
  ['ctl', 'MODULE main VAR ‸x : boolean;\n/-- note\nSPEC x', 'y', 'syntax error on line 2'],
  ['bdd', 'const ‸i = 1\ncount if all i in 1..2: x[i] then x[i] else', 'k', 'syntax error on line 2'],
  ['bdd', 'count ‸a', 'exists', 'is a keyword'],
  ['bdd', 'count ‸a', 'a-b', 'is not a name'],
  ['bdd', 'count ‸a\ncount b', 'b', 'line 2'],
  ['bdd', 'let f(‸p) = p & a', 'a', 'confused'],
  ['bdd', 'const ‸n = 2\ncount all i in 1..2: x[i + n]', 'i', 'confused'],
  ['bdd', 'let ‸f(p) = p\ncount word(a) = 1', 'word', 'line 2'],
  ['bdd', 'count ‸exactly(1, a)', 'b', 'is built in'],
  ['bdd', 'import "turnstile.bench" as t; t.‸coin', 'b', 'imported circuit'],
])('%s: in %j, %j is refused', async (language, marked, name, reason) => {
  expect((await ask(language, marked, 'rename', { name }, EXAMPLES)).refusal).toContain(reason);
});

test.each([
  ['ctl', 'MODULE m VAR «‸x» : boolean; MODULE main VAR a : m; b :\nSPEC AG (a.«x» &\nSPEC a.«x» -- x'],
  ['bdd', 'let «‸f»(p) = p & (\ncount «f»(a) &'],
])('%s: a half-typed text is renamed where no use can be missed: %j', async (language, marked) => {
  const [{ edits }] = await ask(language, marked, 'rename', { name: 'fresh' });
  expect(applyEdits(plain(marked), edits)).toBe(marked.replace(/«.*?»/g, 'fresh'));
});

describe('across files', () => {
  const FILES = {
    'lib.bdd': 'var a\nlet f = !a\ncheck sat f',
    'one.bdd': 'import "lib.bdd" as lib\nlet f = lib.f\nlet same = lib\ncount same."f" & lib.out[0]',
    'two.bdd': 'import "one.bdd" as one\ncount one.lib.f & one.f',
  };
  const sourceOf = (path) => sourceAmong({ [path]: FILES[path], ...FILES });
  const rename = (path, place, name) =>
    assist({
      source: sourceOf(path),
      task: 'rename',
      params: { offset: FILES[path].indexOf(place), name, others: [sourceOf('two.bdd')] },
    });

  test.each([
    ['lib.bdd', 'f ='],
    ['one.bdd', 'f\n'],
  ])('a definition is renamed from %s', async (path, place) => {
    const changes = await rename(path, place, 'g');
    expect(Object.fromEntries(changes.map(({ path, edits }) => [path, applyEdits(FILES[path], edits)]))).toEqual({
      'lib.bdd': 'var a\nlet g = !a\ncheck sat g',
      'one.bdd': 'import "lib.bdd" as lib\nlet f = lib.g\nlet same = lib\ncount same."g" & lib.out[0]',
      'two.bdd': 'import "one.bdd" as one\ncount one.lib.g & one.f',
    });
  });

  test('a name may not hide the list that an importer uses', async () => {
    expect((await rename('lib.bdd', 'a\n', 'out')).refusal).toContain('In `one.bdd`, line 4');
  });
});

/** Renames the name at a random place. A fresh name must be accepted, and one that is in use may be. */
async function renamedAtRandom(random, language, text, inUse) {
  const source = { path: `random.${language}`, language, text };
  const names = await assist({ source, task: 'classify', params: { span: { start: 0, end: text.length } } });
  const offset = names[4 * random.below(names.length / 4)];
  if ('refusal' in (await assist({ source, task: 'prepareRename', params: { offset } }))) return text;
  const name = random.chance(0.5) ? 'fresh' : random.pick(inUse);
  const changes = await assist({ source, task: 'rename', params: { offset, name } });
  if (name === 'fresh') expect(changes).toHaveLength(1);
  return changes.refusal ? text : applyEdits(text, changes.at(0)?.edits ?? []);
}

test('renaming changes no answer of a random model', async () => {
  for (const seed of seeds(Number(process.env.SEEDS ?? 20))) {
    const random = new Random(seed);
    const text = randomModelText(random);
    let renamed = text;
    for (let round = 0; round < 3; round++) {
      renamed = await renamedAtRandom(random, 'ctl', renamed.replaceAll('fresh', `was${round}`), [
        'own',
        'go',
        'v0',
        'd',
        'red',
        'p0',
        'part',
      ]);
    }
    expect(checkText(renamed).verdicts, `seed ${seed}`).toEqual(checkText(text).verdicts);
  }
});

test('renaming changes no truth table of a random formula', async () => {
  const tableOf = (text) => {
    const { program, problems } = compileFormulas(text);
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    return Array.from({ length: 16 }, (_, row) =>
      evaluate(program.statements[0].formula.expression, { current: NAMES.map((_, bit) => Boolean((row >> bit) & 1)) }),
    );
  };
  for (const [seed, [f, g]] of fc.sample(fc.tuple(formulas(2), formulas(2)), { seed: 1, numRuns: 150 }).entries()) {
    const text = `var a, b, c, d
      const n = 2
      let f = ${f.text}
      let pick(a, n) = all i in 1..n: any n in i..2: if i = n then a else b
      count pick(f, n) xor (${g.text}) xor exactly(n, c & n = 1, d for n in 1..n)`;
    const renamed = await renamedAtRandom(new Random(seed), 'bdd', text, [...NAMES, 'n', 'i', 'f', 'exactly']);
    expect(tableOf(renamed), renamed).toEqual(tableOf(text));
  }
});
