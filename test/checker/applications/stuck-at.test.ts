import { expect, test } from 'vitest';
import { FormulaChecker } from '../../../server/src/checker/formulas/formula-checker.js';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import { sourceAmong } from '../../language/disk.js';
import { Random, seeds } from '../../support/random.js';

function faultsOf(name: string, netlist: string, text = `import "${name}" as m; faults m`) {
  const { program } = compileFormulas(text, sourceAmong({ 'main.bdd': text, [name]: netlist }));
  return new FormulaChecker(program!, { memoryMegabytes: 64 }).answer(program!.statements[0]);
}

const GATES = {
  AND: (bits) => bits.every(Boolean),
  NOR: (bits) => !bits.some(Boolean),
  XOR: (bits) => bits.filter(Boolean).length % 2 === 1,
  NOT: ([bit]) => !bit,
  BUFF: ([bit]) => bit,
};

test.each(seeds(60))('each test shows its fault, and no vector shows a redundant one, seed %i', (seed) => {
  const random = new Random(seed);
  const inputs = random.list(2, 7, (i) => `i${i}`);
  const signals = [...inputs];
  const gates = random.list(3, 14, (i) => {
    const kind = random.pick(Object.keys(GATES));
    const fanins = random.list(...((['NOT', 'BUFF'].includes(kind) ? [1, 1] : [2, 5]) as [number, number]), () =>
      random.pick(signals),
    );
    signals.push(`g${i}`);
    return { name: `g${i}`, kind, fanins };
  });
  const outputs = [...new Set([signals.at(-1)!, random.pick(signals), random.pick(signals)])];
  const lines = [
    ...inputs.map((name) => `INPUT(${name})`),
    ...outputs.map((name) => `OUTPUT(${name})`),
    ...random.shuffled(gates).map(({ name, kind, fanins }) => `${name} = ${kind}(${fanins})`),
  ];
  const run = (vector, fault = {} as Record<string, unknown>) => {
    const values = Object.fromEntries(inputs.map((name, i) => [name, vector[i]]));
    const read = (name, isBranch) =>
      name === fault.signal && (isBranch || !(fault.gate || fault.output)) ? fault.stuckAt === 1 : values[name];
    for (const { name, kind, fanins } of gates) {
      values[name] = GATES[kind](fanins.map((fanin, pin) => read(fanin, fault.gate === name && fault.pin === pin)));
    }
    return outputs.map((name) => read(name, fault.output)).join();
  };
  const vectors = seeds(2 ** inputs.length).map((code) => inputs.map((_, i) => ((code >> i) & 1) === 1));
  const uses = signals.map(
    (name) => [...outputs, ...gates.flatMap(({ fanins }) => fanins)].filter((use) => use === name).length,
  );

  const { faults, tests } = faultsOf('random.bench', lines.join('\n'));
  expect(faults).toHaveLength(2 * uses.reduce((sum, count) => sum + (count > 1 ? count + 1 : 1), 0));
  for (const fault of faults!) {
    const tried = fault.test === undefined ? vectors : [tests![fault.test].map(([, value]) => value === 'true')];
    expect(tried.some((vector) => run(vector) !== run(vector, { ...fault }))).toBe(fault.test !== undefined);
  }
});

test('redundant faults are named', () => {
  const { explanation } = faultsOf(
    'absorbed.bench',
    'INPUT(a)\nINPUT(b)\nOUTPUT(z)\nboth = AND(a, b)\nz = OR(a, both)',
  );
  expect(explanation).toMatch(/a at input 0 of both stuck at 0, .*both stuck at 0\./);
});

test.each([
  ['scan.bench', 'INPUT(t)\nq = DFF(d)\nd = XOR(q, t)', '6 of 6 faults testable'],
  ['tied.aag', 'aag 3 1 0 1 2\n2\n7\n4 2 1\n6 4 4\n', '9 of 12 faults testable'],
  ['table.blif', '.model t\n.inputs a b\n.outputs y\n.names a b y\n1- 1\n.end\n', '4 of 6 faults testable'],
])('%s', (name, netlist, summary) => expect(faultsOf(name, netlist).summary).toBe(summary));

test('a formula has no gates', () => {
  expect(compileFormulas('faults a & b').problems).toMatchObject([{ code: 'wrong-type' }]);
});
