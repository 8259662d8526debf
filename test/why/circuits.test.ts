import { expect, test } from 'vitest';
import { compareNetworks } from '../../server/src/checker/circuits/equivalence/compare.js';
import { asBlif, assignments, randomDesign, read, step, withOneGateChanged } from '../support/random-circuits.js';
import { Random, seeds } from '../support/random.js';
import { explainAssignments } from './support.js';

const compare = (...networks) =>
  compareNetworks(
    networks.map((network) => ({ label: '', network })),
    false,
    { memoryMegabytes: 64 },
    true,
  );

test('the inputs that do not matter to two random circuits are a maximal set, by their truth tables', () => {
  const sizes = new Set();
  for (const seed of seeds(100)) {
    const random = new Random(seed);
    const design = randomDesign(random, 5, 0);
    const changed = withOneGateChanged(design, random);
    const { assignment, free } = compare(read('blif', asBlif(design, random)), read('blif', asBlif(changed, random)));
    if (!assignment) continue;
    const stillDiffer = (loose) =>
      assignments(design.inputs)
        .filter((row) => assignment.every(([name, value], i) => loose.includes(name) || String(row[i]) === value))
        .every((row) => String(step(design, row).outputs) !== String(step(changed, row).outputs));
    const addable = assignment.map(([name]) => name).filter((name) => stillDiffer([...free.variables, name]));
    expect([stillDiffer(free.variables), addable, free.isMaximal], `seed ${seed}`).toEqual([
      true,
      free.variables,
      true,
    ]);
    sizes.add(free.variables.length);
  }
  expect(sizes.size).toBeGreaterThan(3);
});

test('two imported circuits have their simulated values, which the variables beside each are enough to give', () => {
  let failures = 0;
  for (const seed of seeds(40)) {
    const random = new Random(seed);
    const design = randomDesign(random, 5, 0);
    const designs = [design, withOneGateChanged(design, random)];
    const imports = designs.map((one, i) => {
      const path = `${i}.blif`;
      return { importer: 'main.bdd', specifier: path, path, content: asBlif(one, random) };
    });
    const text = 'import "0.blif" as m\nimport "1.blif" as n\ncheck m.out[0] == n(m.in).out[0]';
    for (const { ask } of explainAssignments(text, { path: 'main.bdd', imports })) {
      failures++;
      ask().rows.forEach(({ truth, text, variables }, side) => {
        const agrees = (row) => variables.every(([name, value]) => String(row[name.slice('m.s'.length)]) === value);
        const outputs = assignments(design.inputs)
          .filter(agrees)
          .map((row) => step(designs[side], row).outputs[0]);
        expect(new Set(outputs), `${text}, seed ${seed}`).toEqual(new Set([truth]));
      });
    }
  }
  expect(failures).toBeGreaterThan(3);
});

test('where thousands of inputs all matter, the search ends early and says so', () => {
  const names = seeds(4000).map((i) => `x${i}`);
  const inputs = names.map((name) => `INPUT(${name})\n`).join('');
  const gate = (operands) => read('bench', `${inputs}OUTPUT(y)\ny = AND(${operands.join(', ')})\n`);
  expect(compare(gate(names), gate(names.slice(1))).free).toEqual({ variables: [], isMaximal: false });
});
