import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FormulaChecker } from '../../../server/src/checker/formulas/formula-checker.js';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import { sourceAmong } from '../disk.js';

const FILES = {
  'half.bench': 'INPUT(a)\nINPUT(22)\nOUTPUT(out)\nOUTPUT(c[1])\nout = XOR(a, 22)\nc[1] = AND(a, 22)\n',
  'nand.blif': '.model h\n.inputs x[0] x[1]\n.outputs s\n.names x[0] x[1] s\n01 1\n10 1\n.end\n',
  'toggle.bench': 'INPUT(t)\nOUTPUT(q)\nq = DFF(d)\nd = XOR(q, t)\n',
  'bike.cnf': 'c 1 Bike\nc 2 Front light\nc 3 Dynamo\np cnf 4 2\n1 0\n-2 3 0\n',
  'lib/gates.bdd':
    'import "../half.bench" as h\nconst n = 2\nlet both(p, q) = p & q\nlet at(v, i) = v[i]\nlet f = u[1] | u[2] & w',
  'broken.bench': 'INPUT(a)\nOUTPUT(z)\nz = AND(a, ghost)\n',
};

function compile(text: string, files: Record<string, string> = FILES) {
  const source = sourceAmong({ 'main.bdd': text, ...files });
  return compileFormulas(text, source);
}

function answers(text: string, files?: Record<string, string>, withSearch = true) {
  const { program, problems } = compile(text, files);
  expect(problems).toEqual([]);
  const file = withSearch ? program! : { ...program!, clauseSets: new Set<never>() };
  const checker = new FormulaChecker(file, { memoryMegabytes: 64 });
  return file.statements.map((statement) => checker.answer(statement));
}

describe('meaning', () => {
  const HEAD =
    'import "half.bench" as h; import "nand.blif" as n; import "toggle.bench" as t\n' +
    'import "bike.cnf" as b; import "lib/gates.bdd" as g\n';
  test.each([
    ['check h.out[0] == h.in[0] xor h.in[1]', 'holds'],
    ['check h."out" == h.a xor h."22"', 'holds'],
    ['check h.c[1] == h."c[1]" & h.out[1]', 'holds'],
    ['check h.out[0] == n.s', 'fails on 8 of 16'],
    ['check h.out[0] == n(h.in).s', 'holds'],
    ['check h.out[0] == n.s[n.in[i] := h.in[i] for i in 0..1]', 'holds'],
    ['let same = h(p, !q); check same.out[1] == p & !q', 'holds'],
    ['count exactly(1, n.x)', '2 of 4'],
    ['check t.next[0] == t.latch[0] xor t.t', 'holds'],
    ['count b.formula', '6 of 16'],
    ['check b.formula, b."Front light" |= b.Dynamo & b.var[3] & b.in[2]', 'holds'],
    ['count b.out[0] over b."4", b.Bike', '2 of 4'],
    ['check g.f == g.u[1] | g.both(g.u[g.n], g.w)', 'holds'],
    ['check g.at(h.out, 1) == h.c[1]', 'holds'],
    ['check g.h.a == h.a', 'fails on 2 of 4'],
    ['check g.out[0] == g.f', 'holds'],
  ])('%s', (text, summary) => expect(answers(HEAD + text)[0].summary).toBe(summary));

  test('every variable is named as it can be written', () => {
    const names = compile(HEAD).program!.variables.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(['h."22"', 'n.x[1]', 'b."Front light"', 'g.h.a', 'g.u[2]']));
    const [{ summary }] = answers(`${HEAD}count ${names.join(' & ')}`);
    expect(summary).toBe(`1 of ${(2 ** names.length).toLocaleString('en')}`);
  });

  test('a variable that only a call brings to light is in the order, and can be named', () => {
    const [text, files] = ['import "l.bdd" as l; check l.bit(5) == l.x[5]', { 'l.bdd': 'let bit(i) = x[i]' }];
    expect(compile(text, files).program!.order.leading.map(({ name }) => name)).toEqual(['l.x[5]']);
    expect(answers(text, files)[0].verdict).toBe('holds');
  });

  test('searching the clauses agrees with building their diagram', () => {
    const literal = fc.tuple(fc.integer({ min: 1, max: 14 }), fc.boolean()).map(([v, sign]) => (sign ? v : -v));
    const clauses = fc.array(fc.array(literal, { minLength: 5, maxLength: 6 }), { minLength: 200, maxLength: 260 });
    const text = `import "r.cnf" as m
      count m.formula; count m.formula & (m."1" xor m."2" xor z); count m.formula over m."3", m."4", z
      count m.formula[m."1" := m."2" | z] & exactly(2, m."5", m."6", m."7") & atleast(1, z, m."8")
      count !m.formula & atmost(3, m.in) & (if z then m."1" else m."2")
      check sat m.formula & atmost(2, m.in); check m.formula, m."1", m."2", m."3", m."4" |= atleast(7, m.in)
      check valid m.formula | z; check m.formula == m.formula[m."1" := m."1"]`;
    const property = fc.property(clauses, (rows) => {
      const files = { 'r.cnf': `p cnf 15 ${rows.length}\n${rows.map((row) => `${row.join(' ')} 0\n`).join('')}` };
      const [searched, built] = [true, false].map((withSearch) => answers(text, files, withSearch));
      expect(searched.map((a) => a.value ?? a.verdict)).toEqual(built.map((a) => a.value ?? a.verdict));
      expect(searched[7].summary).toBe('fails');
    });
    fc.assert(property, { seed: 4, numRuns: 10 });
  });
});

describe('errors', () => {
  const errorOf = (text: string, files?: Record<string, string>) => {
    const [{ code, span, message }] = compile(text, files).problems;
    return [code, text.slice(span.start, span.end), message];
  };
  test.each([
    ['import "gone.cnf" as m', 'unreadable-file', '"gone.cnf"', 'gone.cnf'],
    ['import "main.bdd" as m', 'circular-import', '"main.bdd"', 'this very file'],
    ['import "broken.bench" as m', 'error-in-import', '"broken.bench"', 'line 3, column 12'],
    ['import "half.bench" as m; m.out[2]', 'index-out-of-range', '2', '0..1'],
    ['import "half.bench" as m; m.out', 'wrong-type', 'm.out', '`m."out"`'],
    ['import "half.bench" as m; m(p).a', 'wrong-arguments', '(p)', '2 inputs'],
    ['import "half.bench" as m; m.22', 'syntax', '22', 'quotes'],
    ['import "half.bench" as m; k.a', 'unknown-name', 'k', 'not declared'],
    ['import "bike.cnf" as m; m.Dynamos', 'unknown-name', 'Dynamos', '`Dynamo`'],
    ['import "bike.cnf" as m; count m', 'wrong-type', 'm', '`m.formula`'],
    ['import "lib/gates.bdd" as m; m.at(p, 1)', 'error-in-import', 'm.at(p, 1)', 'line 4'],
  ])('%s', (text, code, at, words) => expect(errorOf(text)).toEqual([code, at, expect.stringContaining(words)]));

  test('a circle through other files', () => {
    const files = { 'a.bdd': 'import "b.bdd" as b', 'b.bdd': '\nimport "./main.bdd" as m' };
    expect(errorOf('import "a.bdd" as a', files)).toEqual([
      'circular-import',
      '"a.bdd"',
      expect.stringContaining('In `b.bdd`, line 2, column 8'),
    ]);
  });

  test('files that each import the next twice meet the limit on terms', () => {
    const twice = (i: number) => `import "${i}.bdd" as a; import "${i}.bdd" as b`;
    const files = Object.fromEntries(Array.from({ length: 41 }, (_, i) => [`${i}.bdd`, i < 40 ? twice(i + 1) : '']));
    expect(errorOf(twice(0), files)[2]).toContain('10,000,000 terms');
  });
});
