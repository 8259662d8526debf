import { expect, test } from 'vitest';
import { FormulaChecker } from '../../../server/src/checker/formulas/formula-checker.js';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import { sourceAmong } from '../../language/disk.js';
import { Random, seeds } from '../../support/random.js';

test.each(seeds(10))('a search finds the same core and dead features as a diagram, seed %i', (seed) => {
  const random = new Random(seed);
  const planted = seeds(24).map((i) => (random.chance(0.5) ? i + 1 : -i - 1));
  const other = () => random.pick(planted) * random.pick([1, -1]);
  const clauses = seeds(200).map(() => `${random.pick(planted)} ${other()} ${other()} 0`);
  const text = 'import "shop.cnf" as m; m.formula';
  const source = sourceAmong({ 'main.bdd': text, 'shop.cnf': `p cnf 24 200\n${clauses.join('\n')}` });
  const compilation = compileFormulas(text, source);
  const [searched, built] = [compilation.program!.clauseSets, new Set<never>()].map((clauseSets) =>
    new FormulaChecker({ ...compilation.program!, clauseSets }, { memoryMegabytes: 64 }).describe(
      compilation.subjectAt(text.length)!,
    ),
  );
  const forcedIn = ({ explanation }) => explanation.match(/Forced true.*/)[0];
  expect(searched.nodes).toBeUndefined();
  expect(forcedIn(searched)).toBe(forcedIn(built));
});
