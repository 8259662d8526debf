import { expect, test } from 'vitest';
import { ask, bracketed, EXAMPLES, plain } from './support.js';

test.each([
  ['ctl', 'IMPORT "turnstile.bench" AS «t» MODULE main VAR c : ‸t;'],
  ['ctl', 'IMPORT "turnstile.bench" AS t MODULE main VAR «c» : t; SPEC ‸c.refund'],
  ['ctl', 'MODULE m(«p») DEFINE q := ‸p; MODULE main VAR a : m(ghost);'],
  ['ctl', 'MODULE main VAR s : {on, «off»}; t : {off}; SPEC t = o‸ff'],
  ['ctl', 'MODULE m VAR «x» : boolean; MODULE main VAR a : m; SPEC ‸x IN a'],
  ['ctl', 'MODULE unused VAR «x» : boolean; INIT (‸x &'],
  ['ctl', 'MODULE main VAR a[1] : boolean; «a[2]» : boolean; SPEC ‸a[2]'],
  ['ctl', 'KRIPKE q0 {p} -> ‸q1; «q1» -> q0;'],
  ['bdd', 'import "turnstile.bench" as «h»; ‸h.coin'],
  ['bdd', 'count ‸f & ghost(1); let «f» = a'],
  ['bdd', 'let f(«p») = a & ‸p'],
  ['bdd', '«b» & a; a | ‸b'],
  ['bdd', 'var a; count exists t: t; count exists «t»: a & ‸t'],
])('%s: the definition in %j', async (language, marked) => {
  const { span } = await ask(language, marked, 'define', {}, EXAMPLES);
  expect(bracketed(plain(marked), [span])).toBe(marked.replace('‸', ''));
});

const FILES = {
  'half.bench': 'INPUT(a)\nINPUT(22)\nOUTPUT(s)\nOUTPUT(c[1])\ns = XOR(a, 22)\nc[1] = AND(a, 22)\n',
  'bike.cnf': 'c 1 Bike\np cnf 2 1\n1 0\n',
  'lib/gates.bdd': 'import "../half.bench" as h\nlet both(p, q) = p & q\nlet f = u | w',
};

test.each([
  ['bdd', 'import "half.ben‸ch" as h', 'half.bench', 'INPUT(a)'],
  ['bdd', 'import "half.bench" as h; h.o‸ut[1]', 'half.bench', 'c[1] = AND'],
  ['bdd', 'import "half.bench" as h; all i in 0..1: h.o‸ut[i]', 'half.bench', 's = XOR'],
  ['bdd', 'import "half.bench" as h; h(p, q)."2‸2" & (', 'half.bench', '22)'],
  ['bdd', 'import "bike.cnf" as b; b.‸formula', 'bike.cnf', 'p cnf'],
  ['bdd', 'import "lib/gates.bdd" as g; g.bo‸th(p, q)', 'lib/gates.bdd', 'both(p, q) ='],
  ['bdd', 'import "lib/gates.bdd" as g; g.‸w', 'lib/gates.bdd', 'w'],
  ['bdd', 'import "lib/gates.bdd" as g; g.h.‸s', 'half.bench', 's = XOR'],
  ['ctl', 'IMPORT "ha‸lf.bench" AS h MODULE main', 'half.bench', 'INPUT(a)'],
  ['ctl', 'IMPORT "half.bench" AS h MODULE main VAR i : h; SPEC (i.‸c[1] &', 'half.bench', 'c[1] = AND'],
  ['ctl', 'IMPORT "half.bench" AS h MODULE main VAR i : h(TRUE, TRUE); SPEC i.‸a', 'half.bench', 'a)'],
])('%s: the definition in %j is in %s', async (language, marked, file, start) => {
  const { path, span } = await ask(language, marked, 'define', {}, FILES);
  expect([path, FILES[file].slice(span.start, span.start + start.length)]).toEqual([file, start]);
});

test.each([
  ['bdd', 'import "go‸ne.bdd" as g'],
  ['bdd', 'import "half.bench" as h; h.‸ghost'],
  ['ctl', 'MODULE m FAIRNESS ‸running MODULE main VAR p : process m;'],
])('%s: there is no definition in %j', async (language, marked) => {
  expect(await ask(language, marked, 'define', {}, FILES)).toBeUndefined();
});
