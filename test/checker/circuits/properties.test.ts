import { expect, test } from 'vitest';
import { ModelChecker } from '../../../server/src/checker/models/model-checker.js';
import { readNetwork } from '../../../server/src/formats/circuits/read-network.js';
import { modelOfCircuit } from '../../../server/src/logic/circuit-model.js';
import { Random, seeds } from '../../support/random.js';

const [INPUTS, LATCHES, GATES] = [2, 3, 6];
const upTo = (count) => [...Array(count).keys()];

function verdictsOn(lines) {
  const model = modelOfCircuit(readNetwork('aiger', lines.join('\n') + '\n').network);
  const checker = new ModelChecker(model, { memoryMegabytes: 64 });
  return model.properties.map((property) => checker.check(property).verdict);
}

function randomAiger(random) {
  const literal = (nodes = INPUTS + LATCHES + GATES) => random.pick(upTo(2 * nodes + 2));
  const literals = (least, most) => random.list(least, most, () => literal());
  const latches = upTo(LATCHES).map((i) => 2 * (INPUTS + i + 1));
  return {
    latches: latches.map((own) => [own, literal(), random.pick([0, 1, own])]),
    gates: upTo(GATES).map((i) => {
      const earlier = INPUTS + LATCHES + i;
      return [2 * earlier + 2, literal(earlier), literal(earlier)];
    }),
    bad: literals(3, 3),
    constraints: literals(0, 2),
    justice: literals(1, 2),
    fairness: literals(0, 1),
  };
}

function linesOf({ latches, gates, bad, constraints, justice, fairness }) {
  const header = [INPUTS + LATCHES + GATES, INPUTS, LATCHES, 0, GATES, bad.length, constraints.length, 1];
  const rows = [upTo(INPUTS).map((i) => 2 * i + 2), latches, bad, constraints, [justice.length], justice, fairness];
  return [['aag', ...header, fairness.length], ...rows.flat(), ...gates].map((row) => [row].flat().join(' '));
}

/** The verdicts by AIGER's own rules, from a list of all steps that keep the constraints. */
function verdictsByListing({ latches, gates, bad, constraints, justice, fairness }) {
  const states = upTo(2 ** LATCHES);
  const steps = upTo(2 ** (INPUTS + LATCHES)).flatMap((bits) => {
    const values = [0, ...upTo(INPUTS + LATCHES).map((i) => (bits >> i) & 1)];
    const value = (literal) => values[literal >> 1] ^ (literal & 1);
    for (const [, left, right] of gates) values.push(value(left) & value(right));
    const to = latches.reduce((state, [, next], i) => state | (value(next) << i), 0);
    return constraints.every(value) ? [{ from: bits >> INPUTS, to, value }] : [];
  });
  const reach = (starts) => {
    const reached = new Set(starts);
    for (const state of reached) for (const { from, to } of steps) if (from === state) reached.add(to);
    return reached;
  };
  const reachable = reach(
    states.filter((s) => latches.every(([, , reset], i) => reset > 1 || ((s >> i) & 1) === reset)),
  );
  const hasFairLoop = [...reachable].some((state) => {
    const around = steps.filter(({ from, to }) => reach([state]).has(from) && reach([to]).has(state));
    return [...justice, ...fairness].every((literal) => around.some(({ value }) => value(literal)));
  });
  const isMet = (literal) => steps.some(({ from, value }) => reachable.has(from) && value(literal));
  return [...bad.map(isMet), hasFairLoop].map((fails) => (fails ? 'fails' : 'holds'));
}

test('a bad state counts even if the state after it breaks a constraint', () => {
  // The input is bad, and sets a latch that the constraint wants to be 0.
  expect(verdictsOn(['aag 2 1 1 0 0 1 1', '2', '4 2', '2', '5'])).toEqual(['fails']);
});

test.each(seeds(150))('bad states, constraints, justice and fairness agree with a list of steps: %i', (seed) => {
  const aiger = randomAiger(new Random(seed));
  expect(verdictsOn(linesOf(aiger))).toEqual(verdictsByListing(aiger));
});
