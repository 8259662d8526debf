import { expect, test } from 'vitest';
import { ModelChecker } from '../../../server/src/checker/models/model-checker.js';
import { compileModel } from '../../../server/src/language/ctl/compile.js';
import { Evaluator, evaluate, isUndefined } from '../../../server/src/logic/evaluator.js';
import { holdsOnLasso } from '../../../server/src/logic/lasso-semantics.js';
import { conditionsOf } from '../../../server/src/logic/model.js';
import { findFlaw } from '../../../server/src/logic/replay.js';
import { modelOf } from '../../language/ctl/support.js';
import { ExplicitModel } from '../../support/explicit-model.js';
import { allValuations } from '../../support/random-expressions.js';
import { randomModelText } from '../../support/random-model-text.js';
import { Random, seeds } from '../../support/random.js';

const SEEDS = Number(process.env.SEEDS ?? 40);
const verdictOf = (holds: boolean) => ({ verdict: holds ? 'holds' : 'fails' });

/** What the list of states and steps says of `property`. For LTL it can only refute, by one of `fairLassos`. */
function expectedAnswer(explicit: ExplicitModel, property, fairLassos) {
  switch (property.kind) {
    case 'ctl': {
      const satisfying = explicit.satisfying(property.formula);
      return verdictOf(explicit.fairStarts.every((state) => satisfying[state]));
    }
    case 'ltl':
      if (explicit.fairStarts.length === 0) return { verdict: 'holds', vacuous: true };
      return fairLassos.every((lasso) => holdsOnLasso(property.formula, lasso)) ? {} : verdictOf(false);
    case 'invariant': {
      const places = property.ofSteps
        ? explicit.steps.filter(({ from }) => explicit.distance[from] < Infinity)
        : explicit.reachable.map((state) => ({ current: explicit.states[state] }));
      return verdictOf(places.every((environment) => evaluate(property.condition, environment)));
    }
    case 'compute':
      return { value: explicit.delay(property) };
  }
}

// The checker replays each counterexample and witness, and throws if one is not a real and fair run that shows its point.
test.each(seeds(SEEDS))('the text of random model %i gets the answers of explicit search', (seed) => {
  const random = new Random(seed);
  const text = randomModelText(random, { mostStates: 24 });
  const model = modelOf(text);
  const checker = new ModelChecker(model, { memoryMegabytes: 64, stress: seed % 8 === 0 });
  const explicit = new ExplicitModel(model.system);
  const fairLassos = explicit.randomLassos(random, 20).filter((lasso) => !findFlaw(model.system, lasso));
  expect(checker.faults(), text).toEqual([]);
  for (const property of model.properties) {
    expect(checker.check(property), `${property.text} in\n${text}`).toMatchObject(
      expectedAnswer(explicit, property, fairLassos),
    );
  }
  expect(checker.stateSpace(), text).toEqual({
    reachable: String(explicit.reachable.length),
    deadlock: explicit.reachable.some((state) => explicit.stepsFrom(state).length === 0),
  });
});

/** By trying every state, input and next state. */
function hasFault(model): boolean {
  const { variables, initial, invariants } = model.system;
  const together = [initial, invariants].map((section) => section.map(({ condition }) => condition));
  const alone = conditionsOf({ ...model, system: { ...model.system, initial: [], invariants: [] } });
  const [ofAlone, ...ofTogether] = [alone, ...together].map((conditions) => new Evaluator(conditions));
  const states = allValuations(variables.filter(({ role }) => role !== 'input'));
  const isOutOfRange = (outcome) => isUndefined(outcome) && outcome.fault.code === 'value-out-of-range';
  return allValuations(variables).some(
    (current) =>
      ofTogether
        .map((section) => section.evaluate({ current }))
        .some((outcomes) => outcomes.some(outcomes.includes(false) ? isOutOfRange : isUndefined)) ||
      states.some((next) => ofAlone.evaluate({ current, next }).some(isUndefined)),
  );
}

test('faults are reported in just the random models that have them', () => {
  const models = seeds(SEEDS)
    .map((seed) => compileModel(randomModelText(new Random(seed), { mostStates: 12, faults: true })).program)
    .filter(Boolean);
  const reported = models.map((model) => new ModelChecker(model, { memoryMegabytes: 64 }).faults().length > 0);
  expect(reported).toEqual(models.map(hasFault));
  expect(new Set(reported).size).toBe(2);
});

test.each([
  ['!stuck', 'fails'],
  ['!stuck & (TRUE | next(stuck))', 'holds'],
  ['!stuck & (TRUE | input)', 'holds'],
  ['!stuck & folded', 'holds'],
])('an invariant that mentions a step is not asked of a deadlock, as in NuSMV: %s %s', (condition, verdict) => {
  const model = modelOf(`MODULE main VAR stuck : boolean; IVAR input : boolean; DEFINE folded := TRUE | next(stuck);
    INIT stuck TRANS !stuck INVARSPEC ${condition}`);
  expect(new ModelChecker(model, { memoryMegabytes: 64 }).check(model.properties[0])).toMatchObject({ verdict });
});
