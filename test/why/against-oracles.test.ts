import { expect, test } from 'vitest';
import { RunExplainer } from '../../server/src/analysis/why/run-explainer.js';
import { traceOf } from '../../server/src/checker/models/evidence.js';
import { readRun } from '../../server/src/checker/models/read-run.js';
import { compileModel } from '../../server/src/language/ctl/compile.js';
import { evaluate } from '../../server/src/logic/evaluator.js';
import { phrasesOf } from '../../server/src/logic/formula-file.js';
import { holdsOnLasso } from '../../server/src/logic/lasso-semantics.js';
import { environmentAt } from '../../server/src/logic/replay.js';
import { ExplicitModel } from '../support/explicit-model.js';
import { allValuations } from '../support/random-expressions.js';
import { randomModelText } from '../support/random-model-text.js';
import { Random, seeds } from '../support/random.js';
import { explainAssignments, explainRuns, unfolded } from './support.js';

const SEEDS = Number(process.env.SEEDS ?? 25);
const later = (formula, steps) => (steps === 0 ? formula : { op: 'X', operands: [later(formula, steps - 1)] });

/** The formulas that `texts` are, when each is written as a property of `main`. */
function formulasOf(modelText, keyword, texts) {
  const added = texts.map((text) => `${keyword} NAME row${texts.indexOf(text)} := ${text}\n`).join('');
  const { program, problems } = compileModel(modelText.replace('MODULE main\n', () => `MODULE main\n${added}`));
  expect(program, `${problems[0]?.message} in\n${added}`).toBeDefined();
  return new Map(texts.map((text, i) => [text, program.properties.find(({ name }) => name === `row${i}`).formula]));
}

/** `run` with other values wherever `deciding` has no mark. */
function scrambled(random, variables, run, deciding) {
  const isMarked = ({ name }, step) =>
    deciding.some(({ variable, steps }) => variable === name && steps.includes(step));
  const scramble = (rows, areInputs) =>
    rows.map((row, step) => {
      const values = row.slice();
      for (const variable of variables.filter(({ role }) => areInputs === (role === 'input'))) {
        // `next` of a frozen variable is the variable itself, so it must stay frozen.
        if (variable.role === 'frozen' || isMarked(variable, step)) continue;
        values[variable.index] = random.pick(allValuations([variable]))[variable.index];
      }
      return values;
    });
  return { ...run, states: scramble(run.states, false), inputs: scramble(run.inputs, true) };
}

test.each(seeds(SEEDS))('on the runs of random model %i, rows have their values and the marks suffice', (seed) => {
  const random = new Random(seed);
  const text = randomModelText(random, { mostStates: 24 });
  const { model, runs } = explainRuns(text);
  const { variables } = model.system;
  const explicit = new ExplicitModel(model.system);
  for (const { property, verdict, trace, ask } of runs) {
    const run = readRun(variables, trace);
    const about = `${property.text} in\n${text}`;
    const { deciding, time: opening } = ask();
    const judged = property.kind === 'invariant' ? opening : 0;
    expect(ask({ time: judged }).rows[0], about).toMatchObject({ truth: verdict === 'holds', role: 'cause' });

    for (const other of random.list(4, 4, () => scrambled(random, variables, run, deciding))) {
      if (property.kind === 'ltl') expect(holdsOnLasso(property.formula, other), about).toBe(false);
      // A guard may fail on values that the model never has.
      if (property.kind === 'invariant')
        expect(evaluate(property.condition, environmentAt(other, judged)), about).not.toBe(true);
    }
    if (property.kind !== 'ctl' || property.instance !== 'main') continue;
    const trees = run.states.map((_, time) => unfolded((folds) => ask({ time, folds })).rows);
    const texts = trees[0]
      .filter(({ truth, text }) => truth !== undefined && !text.endsWith('…'))
      .map((row) => row.text);
    const formulas = formulasOf(text, 'SPEC', [...new Set(texts)]);
    const labels = new Map([...formulas].map(([key, formula]) => [key, explicit.satisfying(formula)]));
    run.states.forEach((values, time) => {
      const state = explicit.states.findIndex((other) =>
        variables.every(({ index }) => other[index] === values[index]),
      );
      for (const row of trees[time].filter((row) => labels.has(row.text)))
        expect(row.truth, `${row.text} at ${time} of ${about}`).toBe(labels.get(row.text)[state]);
    });
  }
});

test.each(seeds(SEEDS))('with values of random model %i left open, whatever is still told is true', (seed) => {
  const random = new Random(seed);
  const text = randomModelText(random, { mostStates: 24 });
  const { runs, asker } = explainRuns(text);
  const blanked = (rows) => rows.map((row) => row.map((value) => (random.chance(0.25) ? '?' : value)));
  for (const { property, trace, ask } of runs) {
    const about = `${property.text} in\n${text}`;
    const open = { ...trace, states: blanked(trace.states), inputs: blanked(trace.inputs) };
    const told = (askAbout) =>
      trace.states.flatMap((_, time) => {
        const { rows, annotations } = unfolded((folds) => askAbout({ time, folds }));
        return [
          ...rows.map(({ path, value = '?' }) => `${time} ${path} ${value}`),
          ...annotations.notes.map((note) => `${time} ${note.offset} ${note.text}`),
        ].filter((fact) => !fact.includes('?'));
      });
    const facts = new Set(told(ask));
    const claims = told(
      asker(`open ${property.instance} ${property.span.start}`, open, property.span.start, property.instance),
    );
    expect(
      claims.filter((claim) => !facts.has(claim)),
      about,
    ).toEqual([]);
  }
});

function randomLtl(random, depth) {
  if (depth === 0) return random.pick(['p', 'q', 'i', 'next(p)', 'both', '(p -> i)']);
  const sub = () => randomLtl(random, random.below(depth));
  const from = random.below(3);
  const bounds = `[${from}, ${from + random.below(5)}]`;
  const chain = (operators) => `(${sub()}${random.list(1, 3, () => ` ${random.pick(operators)} ${sub()}`).join('')})`;
  return random.pick([
    () => `${random.pick(['!', 'X', 'F', 'G', 'Y', 'Z', 'O', 'H'])} (${randomLtl(random, depth - 1)})`,
    () => `${random.pick(['F', 'G', 'O', 'H'])} ${bounds} (${sub()})`,
    () => chain(['U', 'V', 'W', 'S', 'T', `U ${bounds}`, `S ${bounds}`]),
    () => chain(random.pick([['&'], ['|', 'xor', 'xnor'], ['->'], ['<->']])),
  ])();
}

test.each(seeds(SEEDS))('random LTL formula %i has the values of the lasso semantics, in every round', (seed) => {
  const random = new Random(seed);
  const system = 'MODULE main\nVAR p : boolean; q : boolean; IVAR i : boolean; DEFINE both := p & q;\n';
  const { program: model } = compileModel(`${system}LTLSPEC ${randomLtl(random, 4)}`);
  const [{ span, formula, text }] = model.properties;
  const { variables } = model.system;
  const explainer = new RunExplainer(model, undefined);
  for (const runId of ['a', 'b', 'c']) {
    const length = random.between(1, 5);
    const blank = Array(length).fill([]);
    const run = scrambled(random, variables, { states: blank, inputs: blank, loop: random.below(length) }, []);
    const about = `on ${JSON.stringify(run)}`;
    const ask = (params) =>
      explainer.explain(span.start, { runId, trace: traceOf(model, run), instance: 'main', folds: {}, ...params });
    const trees = seeds(4 * length).map((time) => unfolded((folds) => ask({ time, folds })).rows);
    const formulas = formulasOf(system, 'LTLSPEC', [...new Set(trees[0].slice(1).map((row) => row.text))]);
    trees.forEach((rows, time) => {
      const expected = rows.map((row, i) => holdsOnLasso(later(i > 0 ? formulas.get(row.text) : formula, time), run));
      expect(
        rows.map(({ truth }) => truth),
        `${text} at ${time} ${about}`,
      ).toEqual(expected);
      const picked = random.below(rows.length);
      const { deciding } = ask({ time, picked: rows[picked].path });
      const subject = later(picked > 0 ? formulas.get(rows[picked].text) : formula, time);
      for (const other of random.list(3, 3, () => scrambled(random, variables, run, deciding)))
        expect(holdsOnLasso(subject, other), `${rows[picked].text} at ${time} ${about}`).toBe(expected[picked]);
    });
  }
});

function randomFormula(random, depth, names) {
  if (depth === 0) return random.pick(names);
  const sub = (more = []) => randomFormula(random, random.below(depth), [...names, ...more]);
  const chain = (operator) => `(${random.list(2, 3, () => sub()).join(` ${operator} `)})`;
  const counter = `i${depth}`;
  return random.pick([
    ...['&', '|', 'xor', '->', '<->'].map((operator) => () => chain(operator)),
    () => `${random.pick(['!', '!!'])}${sub()}`,
    () => `(if ${sub()} then ${sub()} else if ${sub()} then ${sub()} else ${sub()})`,
    () => `(${random.pick(['all', 'any'])} ${counter} in 0..1: ${sub([`x[${counter}]`, `(n = ${counter})`])})`,
    () => `atleast(2, ${sub()}, ${sub()}, x)`,
    () => `(exists a: ${sub()})`,
    () => `(word(${sub()}, ${sub()}) < n)`,
    () => (names.includes('f') ? `g(${sub()}, ${sub()})` : sub()),
  ])();
}

test.each(seeds(SEEDS))('random check %i: the marks suffice, and the free variables are a maximal set', (seed) => {
  const random = new Random(seed);
  const names = ['a', 'b', 'x[0]', 'x[1]', '(n > 0)', '(colour = red)'];
  const formula = () => randomFormula(random, 3, [...names, 'f']);
  const text = `var a, b, x[0..1], n : 0..2, colour : {red, green, blue}
    let f = ${randomFormula(random, 2, names)}
    let g(u, w) = ${randomFormula(random, 2, ['u', 'w', 'b'])}
    check ${formula()} == ${formula()}
    check ${formula()}, ${formula()} |= ${formula()}
    check x[k] | ${formula()} for k in 0..1 |= ${formula()}
    check valid ${formula()}
    check unsat ${formula()}`;
  for (const { file, statement, assignment, ask } of explainAssignments(text)) {
    const about = `${statement.text} in\n${text}`;
    const given = new Map(assignment);
    const variables = file.variables.filter(({ name }) => given.has(name));
    const valuesWith = (keeps) =>
      allValuations(variables)
        .filter((values) =>
          variables.every(({ name, index }) => !keeps(name) || String(values[index]) === given.get(name)),
        )
        .map((current) => phrasesOf(statement).map(({ expression }) => evaluate(expression, { current })));
    const [values] = valuesWith(() => true);
    const stillFails = (others) =>
      statement.kind === 'equivalence' ? others[0] !== others[1] : String(others) === String(values);
    const { rows, free } = unfolded(ask);
    expect(
      rows.filter(({ path }) => !path.includes('.')).map(({ truth }) => truth),
      about,
    ).toEqual(values);

    const closed = ask(Object.fromEntries(values.map((_, i) => [i, 0]))).rows;
    const marked = closed.flatMap((row) => [row.text, ...row.variables.map(([name]) => name)]);
    for (const others of valuesWith((name) => marked.includes(name))) expect(others, about).toEqual(values);

    expect(free.isMaximal).toBe(true);
    const matters = (name) => !free.variables.includes(name);
    expect(valuesWith(matters).every(stillFails), about).toBe(true);
    for (const one of [...given.keys()].filter(matters)) {
      expect(marked, about).toContain(one);
      expect(valuesWith((name) => matters(name) && name !== one).every(stillFails), `${one} in ${about}`).toBe(false);
    }
  }
});
