import { expect, test } from 'vitest';
import { Random, seeds } from '../support/random.js';
import { explainRuns } from './support.js';

// The oracle is this file's own reading of the model, as closures over the rows of the trace.

const spelled = (truth) => (truth ? 'TRUE' : 'FALSE');

/** A condition as text, and as a function of the values of its names. */
function randomCondition(random, depth) {
  if (depth === 0) {
    const k = random.below(3);
    return random.pick([
      { text: `n = ${k}`, holds: ({ n }) => n === k },
      { text: `n != ${k}`, holds: ({ n }) => n !== k },
      { text: 'go', holds: ({ go }) => go },
      { text: 'key', holds: ({ key }) => key },
    ]);
  }
  const [a, b] = random.list(2, 2, () => randomCondition(random, random.below(depth)));
  return random.pick([
    { text: `(${a.text} & ${b.text})`, holds: (values) => a.holds(values) && b.holds(values) },
    { text: `(${a.text} -> ${b.text})`, holds: (values) => !a.holds(values) || b.holds(values) },
    { text: `(${a.text} xor ${b.text})`, holds: (values) => a.holds(values) !== b.holds(values) },
  ]);
}

test.each(seeds(Number(process.env.SEEDS ?? 30)))(
  'random model %i: the source has the right values and arms',
  (seed) => {
    const random = new Random(seed);
    const areProcesses = random.chance(0.5);
    const arms = [...random.list(1, 3, () => randomCondition(random, 2)), { text: 'TRUE', holds: () => true }];
    const kind = areProcesses ? 'process cell' : 'cell';
    const lines = [
      'MODULE cell(go, key)',
      'VAR n : 0..2;',
      'DEFINE ready := go & n = 1;',
      'ASSIGN init(n) := 0;',
      'next(n) := case',
      ...arms.map(({ text }) => `${text} : ${random.pick(['0', '2', '(n + 1) mod 3', '{0, 1}'])};`),
      'esac;',
      areProcesses ? 'FAIRNESS running' : '',
      'MODULE main',
      'IVAR press : boolean;',
      `VAR a : ${kind}(b.n != 1, press); b : ${kind}(a.n = 0, !press);`,
      'FAIRNESS press',
      'LTLSPEC !(G F press & G F !press & X X (a.n >= 0 & b.n >= 0))',
    ];
    const text = lines.join('\n');
    const [{ trace, ask }] = explainRuns(text).runs;
    const rowAt = (step) =>
      Object.fromEntries([
        ...trace.stateVariables.map(({ name }, i) => [name, Number(trace.states[step][i])]),
        ...trace.inputVariables.map(({ name }, i) => [name, trace.inputs[step][i]]),
      ]);
    const valuesOf = (name, row) =>
      name === 'a'
        ? { n: row['a.n'], go: row['b.n'] !== 1, key: row.press === 'TRUE' }
        : { n: row['b.n'], go: row['a.n'] === 0, key: row.press !== 'TRUE' };
    const moves = (name, row) => !areProcesses || row._process_selector_ === name;
    const lineOf = (start) => lines.findIndex((line) => line.startsWith(start));
    const armOf = (name, row) => lineOf('next(n)') + 1 + arms.findIndex(({ holds }) => holds(valuesOf(name, row)));
    const lineAt = (offset) => text.slice(0, offset).split('\n').length - 1;

    trace.states.forEach((_, step) => {
      const [before, now] = [step > 0 && rowAt(step - 1), rowAt(step)];
      const after = rowAt(step + 1 < trace.states.length ? step + 1 : trace.loop);
      const expected = ['a', 'b'].flatMap((name) => {
        const { n, go, key } = valuesOf(name, now);
        return [
          `0 ${name}.go = ${spelled(go)}`,
          `0 ${name}.key = ${spelled(key)}`,
          `1 ${name}.n = ${n}`,
          `2 ${name}.ready = ${spelled(go && n === 1)}`,
          step === 0 && `3 ${name}.n = 0`,
          moves(name, now) && `4 next(${name}.n) = ${after[`${name}.n`]}`,
          moves(name, now) && `${armOf(name, now)} ◀ ${name}: fires next`,
          before && moves(name, before) && `${armOf(name, before)} ◀ ${name}: fired`,
          areProcesses && `${lineOf('FAIRNESS running')} ${name}: ${moves(name, now) ? 'met here' : 'not met here'}`,
        ];
      });
      expected.push(`${lineOf('IVAR')} press = ${now.press}`);
      expected.push(`${lineOf('FAIRNESS press')} ${now.press === 'TRUE' ? 'met here' : 'not met here'}`);
      const fired = ['a', 'b'].filter((name) => before && moves(name, before)).map((name) => armOf(name, before));

      const { notes, taken } = ask({ time: step }).annotations;
      const about = `at ${step} in\n${text}`;
      expect(notes.map((note) => `${lineAt(note.offset)} ${note.text}`).sort(), about).toEqual(
        expected.filter(Boolean).sort(),
      );
      expect(
        taken.map(({ start }) => lineAt(start)),
        about,
      ).toEqual(fired);
    });
  },
);
