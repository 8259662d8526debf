import { expect, test } from 'vitest';
import { withParityComparison } from '../../../server/src/checker/families/parity-comparison.js';
import { ExplicitModel } from '../../support/explicit-model.js';
import { randomModel } from '../../support/random-models.js';
import { Random, seeds } from '../../support/random.js';

test.each(seeds(40))('CTL with ⊕-OBDDs agrees with explicit labelling on random model %i', (seed) => {
  const random = new Random(seed);
  const made = randomModel(random);
  const model = { ...made.model, system: { ...made.model.system, compassion: [] } };
  const explicit = new ExplicitModel(model.system);
  const compare = (formula, holds) =>
    withParityComparison({ verdict: holds ? 'holds' : 'fails', summary: '', explanation: '' }, model, formula, {
      memoryMegabytes: 64,
    });
  for (const formula of random.list(3, 3, () => made.ctl(3))) {
    const satisfying = explicit.satisfying(formula);
    const holds = explicit.fairStarts.every((state) => satisfying[state]);
    expect(compare(formula, holds).explanation).toMatch(/same verdict.*probabilistic.*below 1e-\d+/);
    expect(() => compare(formula, !holds)).toThrow('disagree');
  }
});
