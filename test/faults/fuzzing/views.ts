// What the hover, the views and the light bulb ask of a text that has been checked.
import assert from 'node:assert';
import * as v from 'valibot';
import { FAMILY_KINDS } from '../../../server/src/protocol/families.js';
import { FORMS } from '../../../server/src/protocol/figure.js';
import { QUERIES } from '../../../server/src/protocol/queries.js';
import type { Random } from '../../support/random.js';
import { BUDGET, CHECKING, READING, analyzer } from './analysis.js';
import { assertEdits, assertWorded } from './soundness.js';

/** The parameters of each query, about one result. Nothing where the result has no use for it. */
const PARAMS = {
  diagram: ({ assignment }, random) => ({
    maxNodes: 50,
    form: random.pick(FORMS),
    counts: true,
    sift: random.chance(0.3),
    values: assignment?.slice(1),
  }),
  writeOrder: ({ assignment }, random) =>
    assignment && { order: random.shuffled(assignment).map(([name]) => name), also: [] },
  stateGraph: () => ({}),
  stateCount: () => ({}),
  simulate: ({ trace }, random) => ({ run: trace, pins: [], first: 0, random: { steps: 3, seed: random.below(99) } }),
  saveSimulation: ({ trace }) => trace && { run: trace, asLoop: false },
  stepper: (_, random) => ({
    algorithm: random.pick(['shannon', 'build', 'reduce', 'apply']),
    skips: random.chance(0.5),
  }),
  whyRun: ({ trace, instance }, random) => trace && { runId: `${random.below(2 ** 30)}`, trace, instance, folds: {} },
  whyAssignment: ({ assignment }) => assignment && { assignment, folds: {} },
};

/** The webview drops a reply that its schema refuses. */
export async function tryViews(source, { results }, random: Random) {
  const { text } = source;
  const result = random.pick(results) ?? { span: { start: 0, end: text.length } };
  const offset = random.between(result.span.start, result.span.end);
  const drawing = random.pick([{}, {}, { maxNodes: 50 }, { maxNodes: 50, compare: random.pick(FAMILY_KINDS) }]);
  const inspection = await analyzer.inspect({ source, offset, ...drawing, ...BUDGET }, CHECKING);
  assertWorded(text, `At ${offset}: ${JSON.stringify(inspection ?? '')}`);
  for (const [name, paramsOf] of Object.entries(PARAMS)) {
    const params = paramsOf(result, random);
    if (!params || random.chance(0.5)) continue;
    const reply = await analyzer.query({ source, name, offset, params, ...BUDGET }, CHECKING);
    assertWorded(text, `${name} at ${offset}: ${JSON.stringify(reply)}`);
    if (typeof reply === 'string') continue;
    if (reply.fix) assertEdits(text, reply.fix);
    const { issues } = v.safeParse(QUERIES[name].reply, reply);
    assert(!issues, `${name} at ${offset}: ${issues && v.summarize(issues)}`);
  }
}

/** A search has a budget of its own, so it must end. */
export async function tryRepair(source, { problems, results = [] }, random: Random) {
  const failures = results.filter(({ verdict }) => verdict === 'fails').map(({ span }) => ({ code: 'fails', span }));
  const { code, span } = random.pick([...problems, ...failures]) ?? {};
  if (!code) return;
  const fixes = await analyzer.repair({ source, code, span, ...BUDGET }, READING);
  assert(Array.isArray(fixes) || fixes.undecided.includes('outgrew'), `Repairing ${code}: ${fixes.undecided}`);
  for (const fix of Array.isArray(fixes) ? fixes : []) {
    assertEdits(source.text, fix);
    assertWorded(source.text, JSON.stringify(fix));
  }
}
