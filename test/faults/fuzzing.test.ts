import assert from 'node:assert';
import { afterAll, test } from 'vitest';
import { Analyzer } from '../../server/src/analysis/analyzer.js';
import { withImports } from '../../server/src/analysis/imports.js';
import { nodeThreads } from '../../server/src/analysis/node-thread.js';
import { languageOf } from '../../server/src/analysis/requests.js';
import { decodeNetwork } from '../../server/src/formats/circuits/decoding.js';
import { networkFormatOf } from '../../server/src/formats/circuits/network-format.js';
import { decodeText } from '../../server/src/formats/text-decoding.js';
import { isError } from '../../server/src/protocol/problem.js';
import { FUZZ_TIMEOUT, fuzz } from './fuzzing/fuzz.js';
import { SAMPLES, type Sample } from './fuzzing/samples.js';

const analyzer = new Analyzer(nodeThreads('./dist/analysis-worker.cjs', 1024));
afterAll(() => analyzer.stop());

/** Reading must end. A mutant may well be a hard problem, so a check need not. */
const READING = { seconds: 120 };
const CHECKING = { seconds: 1 };
const BUDGET = { memoryMegabytes: 64 };
/** These are about a file as a whole. */
const WITHOUT_PLACE = ['no-main', 'no-outputs', 'truncated-file', 'order-empty'];

function textOf({ name, bytes }: Sample) {
  const format = networkFormatOf(name);
  return format ? decodeNetwork(format, bytes) : decodeText(bytes);
}

/** With its imports taken from the samples. Nothing if it is not text, which is said before any reader sees it. */
function sourceOf(sample: Sample) {
  const text = textOf(sample);
  if (text === undefined) return undefined;
  const read = (path) => {
    const found = SAMPLES.find(({ name }) => name === path);
    return (found && textOf(found)) ?? { code: 'unreadable-file', message: 'There is no such file.' };
  };
  const language = languageOf(sample.name) ?? networkFormatOf(sample.name)!;
  return withImports({ path: sample.name, text, language }, { resolve: (_, specifier) => specifier, read });
}

function assertWithin(text: string, { start, end }, what: string) {
  const isValid = Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end && end <= text.length;
  assert(isValid, `${start}..${end} is no place for: ${what}`);
}

function assertWorded(text: string, message: string) {
  const slip = /\[object \w+\]|NaN|`undefined`|native code|went wrong|stopped unexpectedly|Memory ran out/.exec(
    message,
  );
  assert(!slip || text.includes(slip[0]), message);
}

/** Says whether there is no error. */
function assertSound(text: string, { problems, results = [], undecided = '' }) {
  for (const { code, message, span } of problems) {
    assert(code !== 'internal-error' && code !== 'not-validated', message);
    assertWithin(text, span, message);
    assertWorded(text, message);
  }
  const placeless = problems.filter(isError).find(({ code, span }) => span.end === 0 && !WITHOUT_PLACE.includes(code));
  assert(!placeless, `No place for: ${placeless?.message}`);
  for (const { span, explanation } of results) {
    assertWithin(text, span, explanation);
    assertWorded(text, explanation);
  }
  assertWorded(text, undecided);
  for (const { title, edits } of [...problems, ...results].flatMap(({ fixes = [] }) => fixes)) {
    const spans = edits.map(({ span }) => span).toSorted((a, b) => a.start - b.start || a.end - b.end);
    for (const span of spans) assertWithin(text, span, title);
    assert(
      spans.every(({ start }, i) => i === 0 || spans[i - 1].end <= start),
      `Edits overlap in: ${title}`,
    );
  }
  return !problems.some(isError);
}

test.each(['.bdd', '.ctl'])(
  'mutants of %s files are checked, or refused at a place',
  (extension) =>
    fuzz(extension, 1200, async (mutant, random) => {
      const source = sourceOf(mutant);
      if (!source) return false;
      const { text } = source;
      const offset = random.below(text.length + 1);
      const isValid = assertSound(text, await analyzer.validate({ source }, READING));
      const place = await analyzer.locate({ source, offset }, READING);
      if (place && place.path === undefined) assertWithin(text, place.span, 'a definition');
      if (!isValid) return false;
      assertSound(text, await analyzer.check({ source, withFixes: true, withStateSpace: true, ...BUDGET }, CHECKING));
      const inspection = await analyzer.inspect({ source, offset, maxNodes: 50, ...BUDGET }, CHECKING);
      assertWorded(text, JSON.stringify(inspection ?? ''));
      return true;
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
