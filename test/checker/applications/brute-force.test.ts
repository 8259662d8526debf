import { expect, test } from 'vitest';
import { pathOf } from '../../../client/webview/diagram/path.js';
import { answersTo, open } from '../../language/bdd/support.js';
import { Random, seeds } from '../../support/random.js';
import { assignmentsTo, DECLARATIONS, DOMAINS, NAMES, randomClaim } from './random-claims.js';

const ALL = assignmentsTo(NAMES);
const MENTION_ALL = NAMES.map((name) => `${name} = ${name}`).join(' & ');
const parsed = (assignment) =>
  Object.fromEntries(assignment.map(([name, text]) => [name, DOMAINS[name].find((value) => String(value) === text)]));
const fractionOf = (text) => text.split('/').reduce((a, b) => a / b) * 1;
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const covers = (cube, values) =>
  cube.every(([name, text]) => {
    const [first, last] = text.split('..');
    return last ? +first <= values[name] && values[name] <= +last : text === String(values[name]);
  });

test.each(seeds(40))('every statement agrees with enumeration, seed %i', (seed) => {
  const random = new Random(seed);
  const claim = randomClaim(random, random.between(1, 3));
  const solutions = ALL.filter(claim.at);
  const kept = random.shuffled(NAMES).slice(0, 3);
  const projections = new Set(solutions.map((values) => kept.map((name) => values[name]).join()));
  const [p, q, r] = [random.below(11), random.below(6), random.below(6)];
  const chanceOf = (v) =>
    (((v.a ? p : 10 - p) / 10) *
      ({ [-1]: q / 10, 2: r / 10 }[v.m] ?? (10 - q - r) / 40) *
      (v.c === 'blue' ? 1 / 7 : 3 / 7)) /
    72;
  const costs = random.list(6, 6, () => random.between(-4, 6));
  const costOf = (v) =>
    sum([v.a, !v.b, v.c === 'green', v.m, v.k, v.one].map((units, i) => units * costs[i])) + (v.m === 1) / 2;
  const point = random.pick(ALL);
  const outcomes = new Set(
    ALL.filter((v) => NAMES.every((name) => kept.includes(name) || v[name] === point[name])).map(claim.at),
  );
  const settings = (unknown) =>
    NAMES.map((name) => `${name} = ${unknown.includes(name) ? '?' : point[name]}`).join(', ');

  const text = `${DECLARATIONS}let f = ${claim.text} & ${MENTION_ALL}
    count f; count f over ${kept}; check sat f; check valid f
    probability f with a = ${p / 10}, (m = -1) = ${q}/10, (m = 2) = ${r / 10}, (c = blue) = 1/7
    cheapest f with ${['a', '!b', '(c = green)', 'm', 'k', 'one'].map((item, i) => `${item} = ${costs[i]}`)}, (m = 1) = 0.5
    solutions f limit 5000; sample f over ${kept} times 4 seed ${seed}
    eval f at ${settings([])}; eval f at ${settings(kept)}`;
  const [count, projected, sat, valid, probability, cheapest, cubes, samples, known, unknown] = answersTo(text);

  expect([count.value, projected.value]).toEqual([String(solutions.length), String(projections.size)]);
  expect(sat.assignment && claim.at(parsed(sat.assignment))).toBe(solutions.length > 0 ? true : undefined);
  expect(valid.assignment && claim.at(parsed(valid.assignment))).toBe(
    solutions.length < ALL.length ? false : undefined,
  );
  expect(fractionOf(probability.value)).toBeCloseTo(sum(solutions.map(chanceOf)), 10);
  expect(cheapest.value === 'infinity' ? Infinity : fractionOf(cheapest.value)).toBe(
    Math.min(...solutions.map(costOf)),
  );
  expect(ALL.map((v) => cubes.solutions!.filter((cube) => covers(cube, v)).length)).toEqual(
    ALL.map((v) => +claim.at(v)),
  );
  expect(samples.solutions!.map((sample) => projections.has(sample.map(([, value]) => value).join()))).toEqual(
    Array(solutions.length > 0 ? 4 : 0).fill(true),
  );
  expect(known.value).toBe(String(claim.at(point)));
  expect(unknown.value).toBe(outcomes.size > 1 ? '?' : String([...outcomes]));

  const valuesOf = (name) => [...new Set(solutions.map((values) => values[name]))];
  const isIdle = (name) => solutions.every((v) => DOMAINS[name].every((value) => claim.at({ ...v, [name]: value })));
  const forced = NAMES.filter((name) => !isIdle(name) && valuesOf(name).length === 1);
  const facts = {
    'Makes no difference': solutions.length > 0 ? NAMES.filter(isIdle) : [],
    'Forced true': forced.filter((name) => valuesOf(name)[0] === true),
    'Forced false': forced.filter((name) => valuesOf(name)[0] === false),
    Forced: forced.filter((name) => !['a', 'b'].includes(name)).map((name) => `${name} = ${valuesOf(name)}`),
  };
  const { checker, file, subjectAt } = open(text);
  const { visited } = pathOf(checker.draw(file.statements[0], Infinity), known.assignment);
  expect([...visited].at(-1)).toBe(claim.at(point));
  expect(checker.describe(subjectAt(text.indexOf('count f') + 6)!).explanation.split(/inner nodes?\./)[1]).toBe(
    Object.entries(facts)
      .map(([label, list]) => (list.length > 0 ? ` ${label}: ${list.join(', ')}.` : ''))
      .join(''),
  );
});

test('samples are uniform, and depend only on the seed', () => {
  const ask = (seed) => `sample a | n = 2 & b times 7000 seed ${seed}\n`;
  const [first, , again, other] = answersTo(`var a, b, n: 1..3\n${ask(1)}count b & a\n${ask(1)}${ask(2)}`);
  const tallies = new Map<string, number>();
  for (const sample of first.solutions!.map(String)) tallies.set(sample, (tallies.get(sample) ?? 0) + 1);
  expect(tallies.size).toBe(7);
  for (const times of tallies.values()) expect(Math.abs(times - 1000)).toBeLessThan(120);
  expect(again.solutions).toEqual(first.solutions);
  expect(other.solutions).not.toEqual(first.solutions);
});
