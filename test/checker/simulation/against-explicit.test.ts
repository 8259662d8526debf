import { describe, expect, test } from 'vitest';
import { ModelChecker } from '../../../server/src/checker/models/model-checker.js';
import { listGraph } from '../../../server/src/checker/simulation/listed-graph.js';
import { Narrowing } from '../../../server/src/checker/simulation/narrowing.js';
import { compileModel } from '../../../server/src/language/ctl/compile.js';
import { spellValue } from '../../../server/src/logic/notation.js';
import { findFlaw } from '../../../server/src/logic/replay.js';
import { LIMITS } from '../../../server/src/protocol/limits.js';
import { ExplicitModel } from '../../support/explicit-model.js';
import { randomModelText } from '../../support/random-model-text.js';
import { randomModel } from '../../support/random-models.js';
import { Random, seeds } from '../../support/random.js';

const SEEDS = Number(process.env.SEEDS ?? 60);

/** Made expressions have every operator, and written models have processes, guards and plain assignments. */
function setUp(seed: number) {
  const random = new Random(seed);
  const model =
    seed % 2 ? randomModel(random).model : compileModel(randomModelText(random, { mostStates: 12 })).program;
  const checker = new ModelChecker(model, { memoryMegabytes: 64, stress: seed % 7 === 0 });
  return { random, model, checker, explicit: new ExplicitModel(model.system) };
}

const rank = ({ domain, index }, values) =>
  domain.sort === 'enumeration' ? domain.values.indexOf(values[index]) : Number(values[index]);

describe.each(seeds(SEEDS))('random model %i', (seed) => {
  const { random, model, checker, explicit } = setUp(seed);
  const { variables } = model.system;
  const stateVariables = variables.filter(({ role }) => role !== 'input');
  const inputVariables = variables.filter(({ role }) => role === 'input');
  const inOrder = [...inputVariables, ...stateVariables];
  const spell = ({ index, domain }, values) => spellValue(values[index], domain, 'nusmv');
  const rowOf = (values, columns = inOrder) => columns.map((variable) => spell(variable, values));
  const numberOf = (state) =>
    explicit.states.findIndex((other) => stateVariables.every(({ index }) => other[index] === state[index]));
  const choicesFrom = (state) =>
    explicit
      .stepsFrom(state)
      .map(({ inputs, next }) => Object.assign([], inputs, next))
      .sort((a, b) => inOrder.map((variable) => rank(variable, a) - rank(variable, b)).find(Boolean));
  const simulate = (body) => checker.simulate('testing', body);

  test('the steps from each state are counted, and listed in order', () => {
    explicit.states.forEach((state, number) => {
      const expected = choicesFrom(number).map((choice) => rowOf(choice));
      simulate((simulator) => {
        const steps = simulator.stepsFrom(state);
        expect(steps.count).toBe(BigInt(expected.length));
        expect(steps.list(Infinity).map((choice) => rowOf(choice))).toEqual(expected);
        if (!steps.isEmpty) expect(expected).toContainEqual(rowOf(steps.sample(seed)));
      });
    });
  });

  test('a pin keeps just the choices with its value, and each variable offers just what is left', () => {
    const state = random.pick(explicit.steps)?.from;
    if (state === undefined) return;
    const all = choicesFrom(state);
    const pinned = random.pick(inOrder);
    const value = spell(pinned, random.pick(all));
    const matching = all.filter((choice) => spell(pinned, choice) === value);
    const choices = simulate((simulator) =>
      new Narrowing(model, simulator.stepsFrom(explicit.states[state]), [[pinned.name, value]]).describe(0),
    );
    expect(choices).toMatchObject({ total: `${all.length}`, matching: `${matching.length}` });
    expect(choices.targets).toBe(`${new Set(all.map(numberOf)).size}`);
    expect(choices.page.map(({ inputs, state }) => [...inputs, ...state])).toEqual(
      matching.slice(0, 20).map((choice) => rowOf(choice)),
    );
    const offers = inOrder.flatMap((variable) => {
      const values = new Set((variable === pinned ? all : matching).map((choice) => spell(variable, choice)));
      return values.size > 1 || variable === pinned ? [[variable.name, values]] : [];
    });
    expect(choices.variables.map(({ name, values }) => [name, new Set(values)])).toEqual(offers);
  });

  test('a record with holes and mistakes is followed as far as any run can', () => {
    if (explicit.steps.length === 0) return;
    const hidden = variables.filter(() => random.chance(0.4));
    const withHoles = (values) => values.map((value, index) => (hidden.includes(variables[index]) ? undefined : value));
    const agrees = (record, values) => record.every((value, index) => value === undefined || value === values[index]);
    const path = [random.pick(explicit.initial) ?? 0];
    const inputs = random.list(5, 5, () => {
      const step = (random.chance(0.85) && random.pick(explicit.stepsFrom(path.at(-1)))) || random.pick(explicit.steps);
      path.push(step.to);
      return withHoles(step.inputs);
    });
    const states = path.map((state) => withHoles(explicit.states[state]));
    let longest = 0;
    for (let at = explicit.initial.filter((state) => agrees(states[0], explicit.states[state])); at.length > 0;) {
      if (++longest === states.length) break;
      const fits = (step) => agrees(inputs[longest - 1], step.inputs) && agrees(states[longest], step.next);
      at = explicit.steps.filter((step) => at.includes(step.from) && fits(step)).map(({ to }) => to);
    }
    const run = simulate((simulator) => simulator.longestRunAlong({ states, inputs }));
    expect(run.states).toHaveLength(longest);
    expect(run.states.every((state, i) => agrees(states[i], state))).toBe(true);
    expect(run.inputs.every((values, i) => agrees(inputs[i], values))).toBe(true);
    if (longest > 0) expect(findFlaw(model.system, run)).toBeUndefined();
  });

  test('the listed graph is the reachable one, and its states are labelled as explicitly', () => {
    const graph = simulate((simulator) => listGraph(model, simulator));
    const steps = explicit.steps.filter(({ from }) => explicit.reachable.includes(from));
    const pairs = new Set(steps.map(({ from, to }) => `${from} ${to}`));
    if (pairs.size > LIMITS.transitionsDrawn) return expect(graph).toBe('transitions');
    const numbers = graph.states.map(numberOf);
    expect(numbers.toSorted((a, b) => a - b)).toEqual(explicit.reachable);
    expect(new Set(graph.initial.map((state) => numbers[state]))).toEqual(new Set(explicit.initial));
    expect(graph.transitions.map(({ from, to }) => `${numbers[from]} ${numbers[to]}`).sort()).toEqual(
      [...pairs].sort(),
    );
    for (const { from, to, inputs } of graph.transitions.filter(({ inputs }) => inputs)) {
      const allowing = steps.filter((step) => step.from === numbers[from] && step.to === numbers[to]);
      expect(inputs.count).toBe(BigInt(allowing.length));
      expect(allowing.map((step) => rowOf(step.inputs, inputVariables))).toContainEqual(
        rowOf(inputs.first[0], inputVariables),
      );
    }
    for (const { formula } of model.properties.filter(({ kind }) => kind === 'ctl')) {
      const holds = explicit.satisfying(formula);
      expect(checker.satisfyingAmong(formula, graph.states)).toEqual(numbers.flatMap((n, i) => (holds[n] ? [i] : [])));
    }
  });
});
