import { expect } from 'vitest';
import { readNetwork } from '../../server/src/formats/circuits/read-network.js';
import { variablesOf } from '../../server/src/logic/circuit.js';
import { asCircuit } from '../../server/src/logic/clause-set.js';
import { Evaluator } from '../../server/src/logic/evaluator.js';
import type { Random } from './random.js';

const MEANINGS = {
  AND: (values) => values.every(Boolean),
  NAND: (values) => !values.every(Boolean),
  OR: (values) => values.some(Boolean),
  NOR: (values) => !values.some(Boolean),
  XOR: (values) => values.filter(Boolean).length % 2 === 1,
  XNOR: (values) => values.filter(Boolean).length % 2 === 0,
};

/** A netlist as plain data. Its signals are numbered: the inputs, the latches, then the gates. */
export function randomDesign(random: Random, inputs: number, latches = 0) {
  const gates = random.list(3, 14, (n) => ({
    type: random.pick(Object.keys(MEANINGS)),
    fanins: random.list(1, 3, () => random.below(inputs + latches + n)),
  }));
  const someGate = () => inputs + latches + random.below(gates.length);
  return {
    inputs,
    gates,
    latches: random.list(latches, latches, () => ({ next: someGate(), initial: random.chance(0.3) })),
    outputs: [...new Set(random.list(1, 3, someGate))],
  };
}

export function withOneGateChanged(design, random: Random) {
  const at = random.below(design.gates.length);
  const type = random.pick(Object.keys(MEANINGS));
  return { ...design, gates: design.gates.with(at, { ...design.gates[at], type }) };
}

/** The outputs and the next state, where `sources` are the values of the inputs and the latches. */
export function step(design, sources) {
  const values = [...sources];
  for (const { type, fanins } of design.gates) values.push(MEANINGS[type](fanins.map((fanin) => values[fanin])));
  return { outputs: design.outputs.map((n) => values[n]), next: design.latches.map(({ next }) => values[next]) };
}

export const assignments = (count: number) =>
  Array.from({ length: 2 ** count }, (_, row) => Array.from({ length: count }, (_, bit) => ((row >> bit) & 1) === 1));

/** What `step` gives for each assignment, from a network that has been read. */
export function tableOf(network) {
  const circuit = asCircuit(network);
  const outputs = new Evaluator(circuit.outputs.map(({ value }) => value));
  const next = new Evaluator(circuit.latches.map(({ next }) => next));
  return assignments(variablesOf(circuit).length).map((current) => ({
    outputs: outputs.evaluate({ current }),
    next: next.evaluate({ current }),
  }));
}

export function read(format, text: string) {
  const { network, problems } = readNetwork(format, text);
  expect(problems).toEqual([]);
  return network;
}

const names = (signals) => signals.map((signal) => `s${signal}`);
const firstGate = (design) => design.inputs + design.latches.length;

/** Its flip-flops start at 0, whatever the design says. */
export function asBench(design, random: Random) {
  const definitions = [
    ...design.gates.map(({ type, fanins }, n) => `s${firstGate(design) + n} = ${type}(${names(fanins).join(', ')})`),
  ];
  return [
    ...Array.from({ length: design.inputs }, (_, n) => `INPUT(s${n})`),
    ...design.outputs.map((n) => `OUTPUT(s${n})`),
    ...random.shuffled(definitions),
    ...design.latches.map(({ next }, n) => `s${design.inputs + n} = DFF(s${next})`),
  ].join('\n');
}

export function asBlif(design, random: Random) {
  const covers = design.gates.map(({ type, fanins }, n) => {
    const value = random.chance(0.5);
    const rows = assignments(fanins.length).filter((row) => MEANINGS[type](row) === value);
    const heading = `.names ${names([...fanins, firstGate(design) + n]).join(random.pick([' ', ' \\\n ']))}`;
    return [heading, ...rows.map((row) => `${row.map(Number).join('')} ${Number(value)}`)].join('\n');
  });
  return [
    `.model random\n.inputs ${names([...Array(design.inputs).keys()]).join(' ')}`,
    `.outputs ${names(design.outputs).join(' ')}`,
    ...design.latches.map(({ next, initial }, n) => `.latch s${next} s${design.inputs + n} ${Number(initial)}`),
    ...random.shuffled(covers),
    '.end',
  ].join('\n');
}

export function asAiger(design, form: 'aag' | 'aig', random: Random) {
  const literals = Array.from({ length: firstGate(design) }, (_, n) => 2 * n + 2);
  const ands = [];
  const and = (a, b) => {
    const output = 2 * (firstGate(design) + ands.length + 1);
    ands.push([output, Math.max(a, b), Math.min(a, b)]);
    return output;
  };
  const or = (a, b) => and(a ^ 1, b ^ 1) ^ 1;
  const xor = (a, b) => or(and(a, b ^ 1), and(a ^ 1, b));
  for (const { type, fanins } of design.gates) {
    const combine = { AND: and, OR: or, XOR: xor }[type.replace('N', type === 'AND' ? 'N' : '')];
    const value = fanins.map((fanin) => literals[fanin]).reduce((a, b) => combine(a, b));
    literals.push(value ^ Number(['NAND', 'NOR', 'XNOR'].includes(type)));
  }
  const bytes = (n) => (n < 128 ? String.fromCharCode(n) : String.fromCharCode((n & 127) | 128) + bytes(n >> 7));
  const lines = (items) => items.map((item) => `${item}\n`).join('');
  const own = (n) => (form === 'aag' ? `${literals[design.inputs + n]} ` : '');
  const { inputs, latches, outputs } = design;
  return [
    `${form} ${firstGate(design) + ands.length} ${inputs} ${latches.length} ${outputs.length} ${ands.length}\n`,
    form === 'aag' ? lines(literals.slice(0, inputs)) : '',
    lines(latches.map(({ next, initial }, n) => `${own(n)}${literals[next]} ${Number(initial)}`)),
    lines(outputs.map((n) => literals[n])),
    form === 'aag'
      ? lines(random.shuffled(ands).map((gate) => gate.join(' ')))
      : ands.map(([output, a, b]) => bytes(output - a) + bytes(a - b)).join(''),
    lines(Array.from({ length: inputs }, (_, n) => `i${n} s${n}`)),
    lines(outputs.map((signal, n) => `o${n} s${signal}`)),
  ].join('');
}

export function randomClauses(random: Random, variables: number, most: number) {
  const literal = () => random.between(1, variables) * random.pick([1, -1]);
  return random.list(0, most, () => random.list(random.chance(0.1) ? 1 : 2, 4, literal));
}

export const asDimacs = (variables: number, clauses) =>
  `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${[...clause, 0].join(' ')}\n`).join('')}`;

export const satisfies = (values, clauses) =>
  clauses.every((clause) => clause.some((literal) => values[Math.abs(literal) - 1] === literal > 0));

/** The product of two numbers of `width` bits, with the rows of partial products added in the order of `rows`. */
export function multiplierBench(width: number, rows = [...Array(width).keys()], fault = '') {
  const lines = ['a', 'b'].flatMap((word) => Array.from({ length: width }, (_, bit) => `INPUT(${word}${bit})`));
  const gate = (type, ...fanins) => `g${lines.push(`g${lines.length + 1} = ${type}(${fanins.join(', ')})`)}`;
  const sum = Array(2 * width).fill(gate('XOR', 'a0', 'a0'));
  for (const row of rows) {
    for (let bit = row, carry = gate('XOR', 'a0', 'a0'); bit < sum.length; bit++) {
      const term = bit - row < width ? gate('AND', `a${bit - row}`, `b${row}`) : gate('XOR', 'a0', 'a0');
      const half = gate('XOR', sum[bit], term);
      [sum[bit], carry] = [gate('XOR', half, carry), gate('OR', gate('AND', sum[bit], term), gate('AND', half, carry))];
    }
  }
  if (fault) sum[width] = gate('XOR', sum[width], gate('AND', fault));
  return [...lines, ...sum.map((signal, bit) => `OUTPUT(p${bit})\np${bit} = BUF(${signal})`)].join('\n');
}
