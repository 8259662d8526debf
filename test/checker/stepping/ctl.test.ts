import { expect, test } from 'vitest';
import { statesAt } from '../../../client/webview/stepper/moment.js';
import { ModelChecker } from '../../../server/src/checker/models/model-checker.js';
import { stepThroughCtl } from '../../../server/src/checker/stepping/ctl/ctl-stepper.js';
import { unlessRefused } from '../../../server/src/checker/stepping/limits.js';
import { readsStep } from '../../../server/src/logic/traversal.js';
import { ExplicitModel } from '../../support/explicit-model.js';
import { randomModel } from '../../support/random-models.js';
import { Random, seeds } from '../../support/random.js';
import { rowsOf, sentencesOf, stepsOf } from './playback.js';

const SEEDS = seeds(Number(process.env.SEEDS ?? 60));
const innermostFirst = (formula) => [...formula.operands.flatMap(innermostFirst), formula];

test.each(SEEDS)('labelling agrees with the definitions on random model %i', (seed) => {
  const { model, ctl } = randomModel(new Random(seed));
  const checker = new ModelChecker(model, { memoryMegabytes: 64, stress: seed % 32 === 0 });
  const explicit = new ExplicitModel(model.system);
  const { reachable, fairStarts } = explicit;
  const drawn = reachable.map((state) => ({ name: `s${state}`, values: explicit.states[state] }));
  for (let round = 0; round < 10; round++) {
    const formula = ctl(3);
    const recording = unlessRefused(() =>
      checker.inquire('stepping', (inquiry) => stepThroughCtl(inquiry, { formula, drawn, textOf: () => 'p' })),
    );
    if (typeof recording === 'string') {
      expect(model.system.compassion.some(({ request }) => readsStep(request.condition))).toBe(true);
      continue;
    }
    const satisfying = explicit.satisfying(formula);
    const labelled = [...recording.steps.keys()].filter((step) =>
      recording.steps[step].states?.name.startsWith('Sat('),
    );
    expect(labelled.at(-1)).toBe(recording.steps.length - 1);
    expect(labelled.map((step) => statesAt(recording, step).map((state) => reachable[state]))).toEqual(
      [...innermostFirst(formula).map((part) => explicit.satisfying(part)), satisfying].map((holds) =>
        reachable.filter((state) => holds[state]),
      ),
    );
    expect(recording.steps.at(-1).sentence).toContain(
      fairStarts.every((state) => satisfying[state]) ? 'holds' : 'fails',
    );
  }
});

test('the random models have both kinds of fairness, together and apart', () => {
  const kinds = SEEDS.map((seed) => {
    const { justice, compassion } = randomModel(new Random(seed)).model.system;
    return String([justice.length > 0, compassion.length > 0]);
  });
  expect(new Set(kinds).size).toBe(4);
});

const LINE = 'KRIPKE INIT a; a {p} -> b; b {p} -> c; c {q} -> d; d {p} -> d, a;';

test('a least fixpoint grows by one ring of states at each step', async () => {
  const reply = await stepsOf(`${LINE} SPEC ‸AF q`);
  expect(reply.recording.ledgers[1].equations).toEqual(['Y₀ = Sat(q)', 'Y := Sat(q) ∪ pre∀(Y)']);
  expect(rowsOf(reply, 'Least')).toEqual([
    'Y₀ | {c} | ',
    'Y₁ | {b, c} | + b',
    'Y₂ | {a, b, c} | + a',
    'Y₃ | {a, b, c} | none',
  ]);
  expect([2, 3, 4].map((step) => statesAt(reply.recording, step))).toEqual([[2], [1, 2], [0, 1, 2]]);
  expect(sentencesOf(reply)[3]).toBe('`Y₁` adds the states with all successors in `Y₀`: b.');
});

test('the tree names long subformulas, and leaves comments out', async () => {
  const reply = await stepsOf(`${LINE} ‸SPEC AG (p | -- either\n q -> E[p BU 1..2 EX q])`);
  expect(rowsOf(reply, 'Subformulas')).toEqual([
    'AG φ₁ | ∅',
    ' φ₁ = (p | q) -> E[p BU 1..2 EX q] | {a, d}',
    '  p | q | {a, b, c, d}',
    '  E[p BU 1..2 EX q] | {a, d}',
    '   p | {a, b, d}',
    '   EX q | {b}',
    '    q | {c}',
  ]);
});

test('fairness nests a least fixpoint in a greatest one', async () => {
  const reply = await stepsOf(`${LINE} FAIRNESS q SPEC ‸EG p`);
  const nested = rowsOf(reply, 'Nested fixpoint for EG p');
  expect(nested).toEqual([
    'Z₀ | {a, b, d} | ',
    ' Y₀ | ∅ | ',
    ' Y₁ | ∅ | none',
    'Z₁ | ∅ | − a, b, d',
    ' Y₀ | ∅ | ',
    ' Y₁ | ∅ | none',
    'Z₂ | ∅ | none',
  ]);
  expect(sentencesOf(reply).at(-1)).toContain('fails');
});

test('an iteration that leaves out unfair states says so', async () => {
  const reply = await stepsOf('KRIPKE INIT a; a {p} -> a, b; b {p} -> b; FAIRNESS a SPEC ‸EF p');
  expect(sentencesOf(reply)).toContain('The iteration starts from `Y₀ = Sat(p) ∩ Fair`: a.');
  expect(reply.recording.notes).toEqual([expect.stringContaining('`Fair`')]);
});

test('the verdict names the subformula that it is about', async () => {
  const reply = await stepsOf(`${LINE} SPEC q & ‸EX p`);
  expect(sentencesOf(reply).at(-1)).toContain('so `EX p` holds');
});

const counter = (top: number, property: string) => `MODULE main VAR n : 0..${top}; free : word[60];
  ASSIGN init(n) := 0; next(n) := (n + 1) mod ${top + 1}; ${property}`;

test('a model that is too large to draw has exact counts', async () => {
  const reply = await stepsOf(counter(2, 'SPEC ‸EF n = 2'));
  expect(reply.graph).toBeUndefined();
  expect(reply.recording.notes).toEqual([expect.stringContaining('too many to draw')]);
  const counts = rowsOf(reply, 'Least').map((row) => BigInt(row.split(' | ')[1].replace(/\D/g, '')));
  expect(counts).toEqual([1n, 2n, 3n, 3n].map((values) => values << 60n));
});

test.each([
  [counter(2, 'LTLSPEC ‸F n = 2'), 'LTL'],
  [counter(2, 'TRANS next(n) ‸!= n'), 'true of steps'],
  [counter(2, 'SPEC EF ‸n = 2'), 'the keyword of a CTL property'],
])('what cannot be labelled is refused with the reason (%#)', async (text, reason) => {
  expect(await stepsOf(text)).toContain(reason);
});
