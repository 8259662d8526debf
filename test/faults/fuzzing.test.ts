import assert from 'node:assert';
import { afterAll, test } from 'vitest';
import { BUDGET, CHECKING, READING, analyzer, sourceOf, textOf } from './fuzzing/analysis.js';
import { tryEditing } from './fuzzing/editing.js';
import { FUZZ_TIMEOUT, fuzz } from './fuzzing/fuzz.js';
import { SAMPLES } from './fuzzing/samples.js';
import { assertSound } from './fuzzing/soundness.js';
import { tryRepair, tryViews } from './fuzzing/views.js';

afterAll(() => analyzer.stop());

test.each(['.bdd', '.ctl'])(
  'mutants of %s files are checked, shown and repaired, or refused at a place',
  (extension) =>
    fuzz(extension, 600, async (mutant, random) => {
      const source = sourceOf(mutant);
      if (!source) return false;
      let report = await analyzer.validate({ source }, READING);
      const isValid = assertSound(source.text, report);
      if (isValid) {
        report = await analyzer.check({ source, withFixes: true, withStateSpace: true, ...BUDGET }, CHECKING);
        assertSound(source.text, report);
        if (report.undecided) return true;
        await tryViews(source, report, random);
      }
      if (random.chance(0.3)) await tryRepair(source, report, random);
      return isValid;
    }),
  FUZZ_TIMEOUT,
);

test.each(['.bdd', '.ctl'])(
  'mutants of %s files are completed and outlined, and keep their answers when formatted and renamed',
  (extension) =>
    fuzz(extension, 300, async (mutant, random) => {
      const source = sourceOf(mutant);
      return source !== undefined && tryEditing(source, random);
    }),
  FUZZ_TIMEOUT,
);

test.each(['.cnf', '.bench', '.blif', '.aag', '.aig', '.dddmp'])(
  'mutants of %s files are examined, or refused at a place',
  (extension) =>
    fuzz(extension, 400, async (mutant, random) => {
      const source = sourceOf(mutant);
      if (!source) return false;
      const validation = await analyzer.validate({ source }, READING);
      // A clause set is read in full, and then said to have nothing to check.
      const problems = validation.problems.filter(({ code }) => code !== 'unknown-file-type');
      if (!assertSound(source.text, { problems })) return false;
      const request = random.pick([
        { verb: 'count' },
        { verb: 'size', reordering: 'sift' },
        { verb: 'equiv', other: source, byPosition: true },
        { verb: 'export', format: 'dddmp', reordering: 'none', maxNodes: Infinity },
      ]);
      const report = await analyzer.examine({ source, ...request, ...BUDGET }, CHECKING);
      assertSound(source.text, report);
      assert.notEqual(report.outcome?.verdict, 'fails', 'It differs from itself.');
      if (validation.questions.length > 0)
        assertSound(source.text, await analyzer.check({ source, ...BUDGET }, CHECKING));
      return true;
    }),
  FUZZ_TIMEOUT,
);

test(
  'mutants of order files change no verdict',
  () =>
    fuzz('.ord', 400, async (mutant) => {
      const text = textOf(mutant);
      if (text === undefined) return false;
      const source = sourceOf(SAMPLES.find(({ name }) => name === 'lift.smv'));
      const { problems, results } = await analyzer.check({ source, order: { path: mutant.name, text } }, READING);
      assertSound(text, { problems });
      assert.deepEqual(
        results.map(({ verdict }) => verdict),
        ['holds', 'fails', 'holds'],
      );
      return problems.length === 0;
    }),
  FUZZ_TIMEOUT,
);
