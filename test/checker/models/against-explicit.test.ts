import { describe, expect, test } from 'vitest';
import { ModelChecker } from '../../../server/src/checker/models/model-checker.js';
import { evaluate } from '../../../server/src/logic/evaluator.js';
import { holdsOnLasso } from '../../../server/src/logic/lasso-semantics.js';
import { findFlaw } from '../../../server/src/logic/replay.js';
import { readsStep } from '../../../server/src/logic/traversal.js';
import { STRATEGY_CHOICES } from '../../../server/src/protocol/strategy.js';
import { ExplicitModel } from '../../support/explicit-model.js';
import { NOWHERE } from '../../support/random-expressions.js';
import { randomModel } from '../../support/random-models.js';
import { Random, seeds } from '../../support/random.js';

const SEEDS = Number(process.env.SEEDS ?? 80);

/** The checker replays each run that it gives, and throws if one is not real or not fair. */
function setUp(seed: number) {
  const random = new Random(seed);
  const made = randomModel(random);
  const strategy = Object.fromEntries(Object.entries(STRATEGY_CHOICES).map(([part, all]) => [part, random.pick(all)]));
  const checker = new ModelChecker(made.model, { memoryMegabytes: 64, stress: seed % 4 === 0, strategy });
  const ask = (claim) => checker.check({ ...claim, text: '', span: NOWHERE });
  return { ...made, random, checker, ask, explicit: new ExplicitModel(made.model.system) };
}

const least = (numbers: number[]) => Math.min(Infinity, ...numbers);

describe.each(seeds(SEEDS))('random model %i', (seed) => {
  const { model, random, checker, ask, explicit, ctl, ltl, stateCondition, stepCondition } = setUp(seed);
  const { reachable, fairStarts, fair, distance } = explicit;

  test('CTL agrees with explicit labelling', () => {
    for (const formula of random.list(12, 12, () => ctl(3))) {
      const satisfying = explicit.satisfying(formula);
      const answer = ask({ kind: 'ctl', formula });
      expect(answer.verdict).toBe(fairStarts.every((state) => satisfying[state]) ? 'holds' : 'fails');
      expect(answer.vacuous ?? false).toBe(fairStarts.length === 0);
      if (answer.verdict === 'fails') expect(answer.trace).toBeDefined();
      expect(checker.describe(formula).satisfying).toBe(BigInt(reachable.filter((state) => satisfying[state]).length));
    }
  });

  test('the runs for AG p and EF p are the shortest', () => {
    const atom = { op: 'atom', condition: stateCondition(), operands: [] };
    const holds = explicit.satisfying(atom);
    const nearest = (value) => least(reachable.filter((s) => fair[s] && holds[s] === value).map((s) => distance[s]));
    const [always, possibly] = ['AG', 'EF'].map((op) => ask({ kind: 'ctl', formula: { op, operands: [atom] } }));
    expect(always.trace?.states.length ?? Infinity).toBe(nearest(false) + 1);
    if (possibly.verdict === 'holds') expect(possibly.trace?.states.length ?? Infinity).toBe(nearest(true) + 1);
  });

  test('invariants fail by a shortest run', () => {
    for (const condition of random.list(4, 4, stepCondition)) {
      const lengths = readsStep(condition)
        ? explicit.steps.filter((step) => !evaluate(condition, step)).map(({ from }) => distance[from] + 2)
        : reachable.filter((s) => !evaluate(condition, { current: explicit.states[s] })).map((s) => distance[s] + 1);
      const answer = ask({ kind: 'invariant', condition });
      expect(answer.verdict).toBe(least(lengths) < Infinity ? 'fails' : 'holds');
      expect(answer.trace?.states.length ?? Infinity).toBe(least(lengths));
    }
  });

  test('the states and deadlocks are counted', () => {
    const stuck = reachable.filter((state) => explicit.stepsFrom(state).length === 0);
    expect(checker.stateSpace()).toEqual({ reachable: String(reachable.length), deadlock: stuck.length > 0 });
    const warning = checker.findings().find(({ code }) => code === 'deadlock');
    expect(warning?.trace.states.length ?? Infinity).toBe(least(stuck.map((state) => distance[state])) + 1);
  });

  test('COMPUTE agrees with distances in the graph', () => {
    const [from, to] = [ctl(1), ctl(0)];
    for (const extreme of ['min', 'max']) {
      expect(ask({ kind: 'compute', extreme, from, to }).value).toBe(explicit.delay({ extreme, from, to }));
    }
  });

  const lassos = explicit.randomLassos(random, 40);
  const isFair = (lasso) => findFlaw(model.system, lasso) === undefined;

  test('an LTL formula that holds is true on sampled fair lassos', () => {
    const fairLassos = lassos.filter(isFair);
    for (const formula of random.list(5, 5, () => ltl(3))) {
      const { verdict, trace, vacuous } = ask({ kind: 'ltl', formula });
      expect(vacuous ?? false).toBe(fairStarts.length === 0);
      if (verdict === 'fails') expect(trace.loop).toBeDefined();
      else expect(fairLassos.filter((lasso) => !holdsOnLasso(formula, lasso))).toEqual([]);
    }
  });

  test.runIf(lassos.length > 0)('a recorded lasso is allowed if it is fair, even with a variable left out', () => {
    for (const lasso of lassos.slice(0, 2)) {
      const verdictOn = (run, forbidden) =>
        ask({ kind: 'trace', run: { ...run, spans: [NOWHERE], forbidden } }).verdict;
      expect(verdictOn(lasso, false)).toBe(isFair(lasso) ? 'holds' : 'fails');
      expect(verdictOn(lasso, true)).toBe(isFair(lasso) ? 'fails' : 'holds');
      const states = lasso.states.map((state) => state.with(0, undefined));
      expect(verdictOn({ states, inputs: lasso.inputs.slice(0, -1) }, false)).toBe('holds');
      if (isFair(lasso)) expect(verdictOn({ ...lasso, states }, false)).toBe('holds');
    }
  });
});
