import { describe, expect, test } from 'vitest';
import { appendTrace } from '../../../server/src/language/ctl/trace-block.js';
import { STRATEGY_CHOICES } from '../../../server/src/protocol/strategy.js';
import { checkText } from '../../support/check-text.js';
import { seeds } from '../../support/random.js';

const each = (count: number, line: (i: number) => string, separator = '\n') => seeds(count).map(line).join(separator);

/** Clients that take turns at one lock, as a TRANS that lists every move. */
function clientsOfALock(count: number) {
  const others = (i) => each(count, (j) => (j === i ? 'TRUE' : `next(c${j}) = c${j}`), ' & ');
  const moves = (i) => `
    c${i} = away & next(c${i}) = waiting & next(taken) = taken & rest${i} |
    c${i} = waiting & !taken & next(c${i}) = served & next(taken) & rest${i} |
    c${i} = served & next(c${i}) = away & !next(taken) & rest${i}`;
  return `MODULE main
    VAR taken : boolean; ${each(count, (i) => `c${i} : {away, waiting, served};`)}
    DEFINE ${each(count, (i) => `rest${i} := ${others(i)};`)}
    INIT !taken & ${each(count, (i) => `c${i} = away`, ' & ')}
    TRANS ${each(count, moves, ' | ')}
    SPEC AG !(c0 = served & c1 = served)
    SPEC AG EF c0 = served
    INVARSPEC !(c0 = served & c1 = waiting)`;
}

/** A chain of gates, each of which may follow the one before it or wait. */
const lazyPipeline = (count: number) => `
  MODULE gate(source) VAR out : boolean; ASSIGN init(out) := FALSE; next(out) := {source, out};
  MODULE main VAR g0 : gate(!g${count - 1}.out); ${each(count - 1, (i) => `g${i + 1} : gate(g${i}.out);`)}
  SPEC AG EF g0.out
  INVARSPEC !g${count - 1}.out`;

/** Two such chains, which take turns as processes and feed each other. */
const lazyProcesses = (count: number) => `
  MODULE gate(source) VAR out : boolean; ASSIGN init(out) := FALSE; next(out) := {source, out};
  MODULE chain(source) VAR g0 : gate(source); ${each(count - 1, (i) => `g${i + 1} : gate(g${i}.out);`)}
  MODULE main VAR one : process chain(!two.g${count - 1}.out); two : process chain(one.g${count - 1}.out);
  SPEC AG EF two.g0.out
  INVARSPEC !two.g1.out`;

/** Nested instances with a little arithmetic, so that each partition has something to do. */
const RELAY = `
  MODULE store(feed) VAR held : 0..5; ASSIGN init(held) := 0; next(held) := feed;
  MODULE station(feed, go)
    VAR first : store(go ? feed : first.held); second : store(first.held);
  MODULE main
    VAR go : boolean; a : station((b.second.held + 1) mod 6, go); b : station(a.second.held, !go);
  FAIRNESS go FAIRNESS !go
  SPEC AG AF b.second.held = 5
  SPEC AG b.second.held < 3
  LTLSPEC G F a.first.held = 0
  COMPUTE MIN [b.second.held = 0, b.second.held = 2]`;

describe('answers and shortest runs do not depend on the strategy', () => {
  const outcomeOf = (text, strategy) => {
    const { checker, verdicts, answers, model } = checkText(text, { strategy });
    const isShortest = (i) => model.properties[i].kind === 'invariant' || /^AG b/.test(model.properties[i].text);
    return {
      verdicts,
      ...checker.stateSpace(),
      runs: answers.map(({ trace }, i) => isShortest(i) && trace?.states.length),
    };
  };
  const texts = [RELAY, clientsOfALock(5), lazyPipeline(6), lazyProcesses(5)];
  const usual = texts.map((text) => outcomeOf(text, {}));
  const strategies = Object.entries(STRATEGY_CHOICES).flatMap(([part, all]) =>
    all.slice(1).map((one) => ({ [part]: one })),
  );

  test.each(strategies)('%o', (strategy) => {
    expect(texts.map((text) => outcomeOf(text, strategy))).toEqual(usual);
  });
});

describe('shapes that need a method of their own stay cheap', () => {
  test('interleaved moves are saturated', () => {
    const { checker, verdicts, cost } = checkText(clientsOfALock(60));
    expect(verdicts).toEqual(['holds', 'holds', 'fails']);
    expect(checker.stateSpace()).toEqual({ reachable: String(2n ** 60n + 60n * 2n ** 59n), deadlock: false });
    expect(cost().ticks).toBeLessThan(300);
  });

  test('gates that may wait are saturated, and the shortest run still moves them together', () => {
    const { checker, answers, cost } = checkText(lazyPipeline(100));
    expect(checker.stateSpace().reachable).toBe('200');
    expect(answers[1].trace.states).toHaveLength(101);
    expect(cost().ticks).toBeLessThan(300);
  });

  test('a counter of a billion steps is squared', () => {
    const { checker, verdicts, cost } = checkText(`MODULE main VAR n : 0..2000000000;
      ASSIGN init(n) := 0; next(n) := n < 1000000000 ? n + 1 : 0;
      INVARSPEC n <= 1000000000
      SPEC AG EF n = 0`);
    expect(verdicts).toEqual(['holds', 'holds']);
    expect(checker.stateSpace().reachable).toBe('1000000001');
    expect(cost().ticks).toBeLessThan(3000);
  });

  test('words that meet are interleaved', () => {
    const { verdicts, cost } = checkText(`MODULE main VAR a : word[32]; b : word[32]; sum : word[32];
      ASSIGN init(sum) := a + b; next(sum) := next(a) + next(b);
      INVARSPEC sum - b = a`);
    expect(verdicts).toEqual(['holds']);
    expect(cost().mostNodes).toBeLessThan(50_000);
  });

  test('a property ignores a costly part that cannot affect it, and its run still has every variable', () => {
    const { verdicts, answers, cost } = checkText(`MODULE main
      VAR phase : 0..3; noise : word[24]; echo : word[24];
      ASSIGN init(phase) := 0; next(phase) := (phase + 1) mod 4;
        init(noise) := 0ud24_1; next(noise) := noise * 0ud24_5 + 0ud24_3; init(echo) := 0ud24_0; next(echo) := noise;
      SPEC AG AF phase = 0
      SPEC AG (phase = 2 -> AX phase = 0)`);
    expect(verdicts).toEqual(['holds', 'fails']);
    expect(answers[1].trace.states.at(-1)).toEqual(['3', '0ud24_218', '0ud24_43']);
    expect(cost().ticks).toBeLessThan(1000);
  });
});

test('a lasso is as short as its path allows', () => {
  const { answers } = checkText('KRIPKE INIT a; a {} -> b; b {} -> b; LTLSPEC G F a LTLSPEC X X X a');
  for (const { trace } of answers) expect(trace).toMatchObject({ states: [['a'], ['b']], loop: 1 });
});

test('a formula and its negation can both fail, and say why', () => {
  const { answers } = checkText('MODULE main FROZENVAR n : 1..3; SPEC AG n = 1 SPEC !AG n = 1');
  expect(answers.map(({ summary }) => summary)).toEqual([
    'fails: holds in 1 of 3 initial states',
    'fails: holds in 2 of 3 initial states',
  ]);
});

test('a change of properties alone keeps what was learned', () => {
  const system = 'MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := n < 2 ? n + 1 : 0;';
  const { checker } = checkText(`${system} SPEC AG n < 3`);
  const { model: otherProperty } = checkText(`\n${system} LTLSPEC G n < 2`);
  expect(checker.adopt(otherProperty)).toBe(true);
  expect(checker.check(otherProperty.properties[0]).verdict).toBe('fails');
  expect(checker.adopt(checkText(system.replace('< 2', '< 3')).model)).toBe(false);
});

test('a loop leaves open a counter that cannot matter and would take too long to repeat', () => {
  const text = `MODULE main VAR clock : unsigned word[32]; on : boolean;
    ASSIGN init(clock) := 0ud32_0; next(clock) := clock + 0ud32_1; init(on) := FALSE; next(on) := !on;
    SPEC AF (on & AX on)`;
  const { answers, verdicts } = checkText(text);
  const { trace } = answers[0];
  expect(verdicts).toEqual(['fails']);
  expect(trace).toMatchObject({
    states: [
      ['?', 'FALSE'],
      ['?', 'TRUE'],
    ],
    loop: 0,
  });
  const { edits } = appendTrace(text, trace, { role: 'counterexample', asComment: false });
  expect(edits[0].text).toContain('LOOP\n  STATE on = FALSE;\n  STATE on = TRUE;');
});
