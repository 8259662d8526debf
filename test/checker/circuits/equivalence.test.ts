import { describe, expect, it } from 'vitest';
import { compareNetworks } from '../../../server/src/checker/circuits/equivalence/compare.js';
import { explainDifference } from '../../../server/src/checker/circuits/equivalence/explanation.js';
import { productOf } from '../../../server/src/checker/circuits/equivalence/product.js';
import {
  asAiger,
  asBench,
  asBlif,
  asDimacs,
  assignments,
  multiplierBench,
  randomClauses,
  randomDesign,
  read,
  satisfies,
  step,
  withOneGateChanged,
} from '../../support/random-circuits.js';
import { Random, seeds } from '../../support/random.js';

const compare = (first, second, byPosition = false) =>
  compareNetworks(
    [
      { label: 'A', network: first },
      { label: 'B', network: second },
    ],
    byPosition,
    { memoryMegabytes: 64 },
  );
const truths = (values) => values.map((value) => value === 'true');

/** The number of states in a shortest distinguishing run, by explicit search. */
function distance(designs) {
  const seen = new Set();
  let frontier = [designs.map(({ latches }) => latches.map(({ initial }) => initial))];
  for (let length = 1; frontier.length > 0; length++) {
    const steps = frontier.flatMap((states) =>
      assignments(designs[0].inputs).map((inputs) =>
        designs.map((design, i) => step(design, [...inputs, ...states[i]])),
      ),
    );
    if (steps.some(([a, b]) => String(a.outputs) !== String(b.outputs))) return length;
    frontier = steps
      .map((pair) => pair.map(({ next }) => next))
      .filter((states) => !seen.has(String(states)) && seen.add(String(states)));
  }
  return undefined;
}

it.each([0, 4])('agrees with explicit search on random circuits with %i latches', (latches) => {
  const lengths = new Set();
  for (const seed of seeds(150)) {
    const random = new Random(seed);
    const design = randomDesign(random, latches ? random.below(3) : 5, latches);
    const changed = withOneGateChanged(design, random);
    const answer = compare(read('blif', asBlif(design, random)), read('aiger', asAiger(changed, 'aig', random)));
    const length = distance([design, changed]);
    lengths.add(length);
    expect(answer.verdict, `seed ${seed}`).toBe(length ? 'fails' : 'holds');
    if (!length) continue;
    const rows = latches ? answer.trace.inputs : [answer.assignment.map(([, value]) => value)];
    expect([rows.length, answer.trace?.states.length ?? 1]).toEqual([length, length]);
    const [ours, theirs] = [design, changed].map((machine) => {
      const start = { next: machine.latches.map(({ initial }) => initial) };
      return rows.reduce(({ next }, row) => step(machine, [...truths(row), ...next]), start).outputs;
    });
    expect(answer.differing.map(({ names }) => names[0])).toEqual(
      design.outputs.filter((_, i) => ours[i] !== theirs[i]).map((n) => `s${n}`),
    );
  }
  expect(lengths.size).toBeGreaterThan(latches ? 3 : 1);
});

it('proves circuits that share no inner signal', () => {
  expect(
    compare(read('bench', multiplierBench(6)), read('bench', multiplierBench(6, [5, 3, 1, 0, 2, 4]))).verdict,
  ).toBe('holds');
});

it('finds one differing assignment in four billion, where no diagram would fit', () => {
  const names = ['a', 'b'].flatMap((word) => seeds(16).map((bit) => `${word}${bit}`));
  const literals = names.map((name, i) => (i % 3 ? name : `not_${name}`));
  const inverters = names.map((name) => `not_${name} = NOT(${name})`).join('\n');
  const faulty = `${multiplierBench(16, undefined, literals.join())}\n${inverters}`;
  const { assignment, differing } = compare(read('bench', multiplierBench(16)), read('bench', faulty));
  expect(assignment).toEqual(names.map((name, i) => [name, String(i % 3 > 0)]));
  expect(differing.map(({ names }) => names)).toEqual([['p16', 'p16']]);
});

it('compares clause sets as their truth tables do, pairing variables by name', () => {
  const verdicts = new Set();
  for (const seed of seeds(100)) {
    const random = new Random(seed);
    const ours = randomClauses(random, 5, 14);
    const theirs = random.shuffled([...ours.slice(1), ...randomClauses(random, 5, 1)]);
    const named = (numberOf, clauses) => {
      const comments = seeds(5).map((n) => `c ${numberOf(n + 1)} v${n}\n`);
      return read(
        'dimacs',
        comments.join('') +
          asDimacs(
            5,
            clauses.map((clause) => clause.map((l) => Math.sign(l) * numberOf(Math.abs(l)))),
          ),
      );
    };
    const { verdict, assignment } = compare(
      named((n) => n, ours),
      named((n) => (n % 5) + 1, theirs),
    );
    const separates = (values) => satisfies(values, ours) !== satisfies(values, theirs);
    expect(verdict).toBe(assignments(5).some(separates) ? 'fails' : 'holds');
    if (assignment) expect(separates(truths(assignment.map(([, value]) => value)))).toBe(true);
    verdicts.add(verdict);
  }
  expect(verdicts.size).toBe(2);
});

it('compares a clause set with a netlist', () => {
  const circuit = read('bench', 'INPUT(2) INPUT(1) OUTPUT(y) n = NOT(2) y = OR(1, n)');
  expect(compare(read('dimacs', 'p cnf 2 1\n1 -2 0'), circuit).verdict).toBe('holds');
  expect(compare(read('dimacs', 'p cnf 2 1\n1 -2 0'), circuit, true).verdict).toBe('fails');
});

describe('latches without an initial value', () => {
  const holder = (name, start, gate = '1 1') =>
    read(
      'blif',
      `.model m\n.inputs d\n.outputs y\n.latch n ${name} ${start}\n.names ${name} n\n${gate}\n.names ${name} y\n1 1\n.end`,
    );

  it('start equal if they pair', () => {
    expect(compare(holder('q', 3), holder('q', 2))).toMatchObject({
      verdict: 'holds',
      explanation: expect.stringContaining('start equal'),
    });
    expect(compare(holder('q', 3), holder('r', 3), true).verdict).toBe('holds');
    const { states } = compare(holder('q', 3), holder('q', 3, '0 1')).trace;
    expect(states.map(([a, b]) => a === b)).toEqual([true, false]);
  });

  it('are free otherwise', () => {
    expect(compare(holder('q', 3), holder('q', 0)).trace.states).toEqual([['true', 'false']]);
    expect(compare(holder('q', 3), holder('r', 3)).explanation).toContain('no partner');
  });
});

describe('ports', () => {
  const first = () => read('bench', 'INPUT(a) INPUT(b) OUTPUT(y) y = AND(a, b)');

  it('that do not pair by name are listed, with the way out', () => {
    const second = read('bench', 'INPUT(a) INPUT(c) OUTPUT(y) y = AND(a, c)');
    expect(compare(first(), second)).toMatchObject({
      side: 0,
      problem: { code: 'unpaired-ports', span: { start: 15 } },
    });
    expect(compare(first(), second).problem.message).toMatch(
      /Only A has the input `b`. Only B has the input `c`.*use `--by-position`/,
    );
    expect(compare(first(), second, true).verdict).toBe('holds');
  });

  it('that differ in number do not pair by position either', () => {
    const second = read('bench', 'INPUT(a) INPUT(b) OUTPUT(y) OUTPUT(a) y = AND(a, b)');
    expect(compare(first(), second, true)).toMatchObject({
      side: 1,
      problem: { message: expect.stringContaining('2 inputs and 2 outputs') },
    });
  });
});

it('shows no difference that simulation does not confirm', () => {
  const random = new Random(1);
  const design = randomDesign(random, 2);
  const circuits = [read('bench', asBench(design, random)), read('blif', asBlif(design, random))];
  const pairing = { inputs: [0, 1], outputs: seeds(design.outputs.length) };
  const contest = { labels: ['A', 'B'], circuits, pairing, product: productOf(circuits, pairing, true) };
  expect(() => explainDifference(contest, { start: [], inputs: [[true, false]] })).toThrow('does not confirm');
});
