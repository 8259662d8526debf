import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import { outcomesOf } from '../../language/bdd/support.js';
import { NAMES, formulas, rowsOver, type Formula } from './random-formulas.js';

const ROWS = rowsOver(NAMES);
const verdict = (holds: boolean) => (holds ? 'holds' : 'fails');

function countOver(f: Formula, names: string[]) {
  return new Set(ROWS.filter(f.at).map((row) => names.map((name) => row[name]).join())).size;
}

/** One node for each distinct part of the truth table whose halves differ. */
function nodesIn(f: Formula, order: string[]) {
  const nodes = new Set<string>();
  const visit = (table: string) => {
    if (table.length === 1) return;
    const halves = [table.slice(0, table.length / 2), table.slice(table.length / 2)];
    if (halves[0] !== halves[1]) nodes.add(table);
    halves.forEach(visit);
  };
  visit(
    rowsOver(order)
      .map((row) => Number(f.at(row)))
      .join(''),
  );
  return nodes.size;
}

it.each([
  { stress: false, numRuns: 300 },
  { stress: true, numRuns: 40 },
])('answers as truth tables do, with %j', ({ stress, numRuns }) => {
  const orders = fc.shuffledSubarray(NAMES, { minLength: NAMES.length });
  const property = fc.property(formulas(4), formulas(2), orders, fc.constantFrom(...ROWS), (f, g, order, row) => {
    const expected = {
      [`count ${f.text}`]: countOver(f, f.mentions),
      'count f over a, c': countOver(f, ['a', 'c']),
      'check valid f': verdict(ROWS.every(f.at)),
      'size f': nodesIn(f, NAMES),
      'check sat f': verdict(ROWS.some(f.at)),
      'check unsat f & g': verdict(!ROWS.some((row) => f.at(row) && g.at(row))),
      'check f == g': verdict(ROWS.every((row) => f.at(row) === g.at(row))),
      'check g, a |= f': verdict(ROWS.every((row) => !g.at(row) || !row.a || f.at(row))),
      [`order ${order.join()}; size f`]: nodesIn(f, order),
      [`eval g xor f at ${NAMES.map((name) => `${name} = ${row[name]}`).join()}`]: g.at(row) !== f.at(row),
    };
    const text = [`var ${NAMES.join()}`, `let f = ${f.text}`, ...Object.keys(expected), `let g = ${g.text}`].join('\n');
    expect(outcomesOf(text, { stress })).toEqual(Object.values(expected).map(String));
  });
  fc.assert(property, { seed: 2, numRuns });
});

it('asks `eval` for a value just when it matters', () => {
  const property = fc.property(formulas(3), (f) => {
    const values = new Set(ROWS.filter((row) => row.a && !row.b).map(f.at));
    const text = `eval true & (${f.text}) at a = true, b = false`;
    if (values.size === 1) expect(outcomesOf(text)).toEqual([...values].map(String));
    else expect(compileFormulas(text).problems).toContainEqual(expect.objectContaining({ code: 'missing-value' }));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

it('gives any jumble of tokens either a program or an error within the text', () => {
  const words = 'var let check valid count over eval at order if then else exists all for in where exactly not and';
  const tokens = [...`${words} a b x f 0 1 .. ( ) [ ] , : := = == |= & -> - / ! ;`.split(' '), '\n'];
  const property = fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 9 }), (jumble) => {
    const text = jumble.join(' ');
    const { problems, program } = compileFormulas(text);
    expect(problems.some(({ severity }) => severity === 'error')).toBe(!program);
    for (const { span } of problems)
      expect(0 <= span.start && span.start < span.end && span.end <= text.length).toBe(true);
  });
  fc.assert(property, { seed: 4, numRuns: 3000 });
});
