import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkText } from '../support/check-text.js';
import { randomModelText } from '../support/random-model-text.js';
import { Random, seeds } from '../support/random.js';
import { simulatorOf } from '../support/simulate-text.js';

const example = (name: string) => readFileSync(`examples/${name}.ctl`, 'utf8');
const wander = (steps: number, seed = 1) => ({ random: { steps, seed } });

const COUNTER = 'MODULE main VAR n : 0..9; ASSIGN init(n) := 0; next(n) := (n + 1) mod 10;';

test('2^100 steps are counted, paged and narrowed', () => {
  const { ask } = simulatorOf('MODULE main VAR b : array 0..99 of boolean;');
  const { run, choices } = ask(wander(2));
  expect(choices.total).toBe(String(2n ** 100n));
  expect(choices.variables).toHaveLength(100);
  const binary = ({ state }) => BigInt(`0b${state.map((value) => Number(value === 'TRUE')).join('')}`);
  expect(ask({ run, first: 40 }).choices.page.map(binary).slice(0, 2)).toEqual([40n, 41n]);
  const pins = [['b[7]', 'TRUE']];
  expect(ask({ run, pins }).choices.matching).toBe(String(2n ** 99n));
  expect(ask({ run, pins, ...wander(1) }).run.states[2][7]).toBe('TRUE');
});

test('a model whose transition relation no diagram could hold takes its steps, and its saved run holds', () => {
  const { ask, save } = simulatorOf(`MODULE main
    VAR x : unsigned word[64]; y : unsigned word[64]; product : unsigned word[64];
    ASSIGN init(x) := 0ud64_3; init(y) := 0ud64_5; next(x) := product; next(y) := y + 0ud64_2; product := x * y;`);
  let x = 3n;
  for (let step = 0n; step < 39n; step++) x = BigInt.asUintN(64, x * (5n + 2n * step));
  const { run } = ask(wander(40));
  expect(run.states[39][0]).toBe(`0ud64_${x}`);
  expect(checkText(save(run)).verdicts).toEqual(['holds']);
});

test('a wide variable is pinned by a number, and a value that no choice has is refused', () => {
  const { ask } = simulatorOf('MODULE main VAR w : signed word[32]; INIT w < 0sd32_100');
  expect(ask().choices.variables).toMatchObject([{ name: 'w', count: String(2 ** 31 + 100) }]);
  expect(ask({ pins: [['w', '-0x10']] }).choices.page).toEqual([{ inputs: [], state: ['-0sd32_16'] }]);
  for (const value of ['100', '99999999999', 'red', ''])
    expect(ask({ pins: [['w', value]] })).toMatchObject({
      warnings: [`No choice here has \`w = ${value}\`.`],
      choices: { matching: String(2 ** 31 + 100) },
    });
});

test('no random step is taken against a pin', () => {
  const { run, warnings } = simulatorOf(COUNTER).ask({ pins: [['n', '4']], ...wander(3) });
  expect(run.states).toEqual([]);
  expect(warnings).toEqual(['No choice here has `n = 4`.']);
});

test('random steps stop at a deadlock, and a model may have no initial state or no variable', () => {
  const stuck = simulatorOf(`${COUNTER} TRANS n < 3`).ask(wander(10));
  expect(stuck).toMatchObject({ run: { states: [['0'], ['1'], ['2'], ['3']] }, choices: { total: '0', page: [] } });
  expect(simulatorOf(`${COUNTER} INIT n = 1`).ask(wander(3))).toMatchObject({ run: { states: [] } });
  expect(simulatorOf('MODULE main').ask(wander(2))).toMatchObject({ repeat: { position: 0 }, choices: { total: '1' } });
});

test.each([
  ['a step is ruled out', `${COUNTER} TRANS n != 2`, 3],
  ['a value leaves the type', COUNTER.replace('0..9', '0..3').replace('10', '4'), 4],
  ['the start changes', COUNTER.replace(':= 0', ':= 1'), 0],
  ['the variable is renamed', COUNTER.replace(/\bn\b/g, 'm'), 6],
  ['a variable is added whose first value matters later', `${COUNTER} FROZENVAR top : 0..9; TRANS n < top`, 6],
  ['the variable is frozen', 'MODULE main FROZENVAR n : 0..9;', 1],
])('after an edit the run is kept as far as it goes: %s', (_, edited, length) => {
  const { run, warnings } = simulatorOf(edited).ask({ run: simulatorOf(COUNTER).ask(wander(6)).run });
  expect(run.states.map(([n]) => Number(n))).toEqual([0, 1, 2, 3, 4, 5].slice(0, length));
  expect(warnings).toHaveLength(length < 6 ? 1 : 0);
});

test('a loop is closed only once it is fair', () => {
  const { follow, save } = simulatorOf(example('shared-printer'));
  const idle = (user: string) => ({ _process_selector_: user, [`${user}.at`]: 'working' });
  const unfair = follow({}, idle('ann'));
  expect(unfair.repeat).toEqual({ position: 0, unfair: '`bob` never moves' });
  expect(save(unfair.run, true)).toBe('The run does not end in a fair loop.');
  const fair = follow({}, idle('ann'), idle('bob'));
  expect(fair.repeat).toEqual({ position: 0 });
  expect(checkText(save(fair.run, true)).answers.at(-1)).toMatchObject({ verdict: 'holds', trace: { loop: 0 } });
});

test('an unmet constraint is quoted, with the variables of its instance', () => {
  const { ask } = simulatorOf(`MODULE lamp VAR on : boolean; ASSIGN on := FALSE; FAIRNESS on
    MODULE main VAR hall : lamp;`);
  expect(ask(wander(2)).repeat.unfair).toBe('`FAIRNESS on`, on `hall.on`, is never met');
});

test('a run of a KRIPKE is saved, and in `.smv` a run is a comment', () => {
  const { follow, save } = simulatorOf(example('vending-machine'));
  const saved = save(follow({}, { state: 'choosing' }, { state: 'refund' }).run);
  expect(saved).toMatch(/TRACE simulation\n {2}STATE state = waiting;\n.*choosing;\n.*refund;\n$/);
  expect(checkText(saved).verdicts.at(-1)).toBe('holds');
  const smv = simulatorOf(COUNTER, 'smv');
  expect(smv.save(smv.ask(wander(1)).run)).toBe(`${COUNTER}\n\n-- TRACE simulation\n--   STATE n = 0;\n`);
});

test.each(seeds(25))('the saved run of random model %i holds', (seed) => {
  const { ask, save } = simulatorOf(randomModelText(new Random(seed), { mostStates: 12 }));
  const { run, repeat, choices } = ask(wander(12, seed));
  if (run.states.length === 0) return expect(choices.total).toBe('0');
  const asLoop = repeat !== undefined && !repeat.unfair;
  const { verdict, trace } = checkText(save(run, asLoop)).answers.at(-1);
  expect(verdict).toBe('holds');
  if (asLoop) expect(trace.loop).toBeDefined();
  else expect(trace).toEqual(run);
});
