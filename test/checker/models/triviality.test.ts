import { describe, expect, test } from 'vitest';
import { trivialProperties } from '../../../server/src/checker/triviality/trivial-properties.js';
import { holdsOnLasso } from '../../../server/src/logic/lasso-semantics.js';
import { findFlaw } from '../../../server/src/logic/replay.js';
import { statusOf } from '../../../server/src/protocol/editor-status.js';
import { modelOf } from '../../language/ctl/support.js';
import { checkText } from '../../support/check-text.js';
import { ExplicitModel } from '../../support/explicit-model.js';
import { Random, seeds } from '../../support/random.js';

function examine(text: string, { steps = undefined, ...options } = {}) {
  const { model, checker, answers } = checkText(text, options);
  const holding = model.properties.filter((_, i) => statusOf(answers[i]) === 'holds');
  return checker.inquire('testing', (inquiry) => {
    const { workshop } = inquiry.encoded;
    const before = workshop.steps;
    const warnings = trivialProperties(inquiry, holding, steps);
    return { model, holding, warnings, spent: workshop.steps - before };
  });
}

const messagesOf = (text: string, options?) => examine(text, options).warnings.map(({ message }) => message);

describe('the cause', () => {
  const KRIPKE = `KRIPKE
    INIT s0, dead;
    s0 {idle, on} -> s1, dead;
    s1 {busy, on} -> s2;
    s2 {done, on} -> s0;
    dead {stuck, on} -> ;
    apart {lost} -> apart;
  `;

  test.each([
    ['SPEC AG (lost -> AF done)', '`lost` is never true in a reachable state, so `AF done` is never tested.'],
    ['LTLSPEC G (busy & done -> X idle)', '`busy` and `done` are never true together in a reachable state'],
    ['INVARSPEC on | busy | done', '`on` is true in every reachable state, so `busy` and `done` are never tested.'],
    ['SPEC busy -> AX done', /^`busy` is never true in an initial state, .* put all of it in `AG \(…\)`\.$/],
    ['SPEC stuck -> AX done', '`stuck` is never true at the start of a fair infinite path'],
    ['LTLSPEC G (stuck -> F done)', '`stuck` is never true on a fair infinite path'],
    ['LTLSPEC G ((busy U [2, 3] idle) -> F done)', '`busy U [2, 3] idle` is never true on a fair'],
    ['SPEC A [busy U idle]', /^`busy` is never tested: .* `idle` is true without any wait\.$/],
    ['SPEC EF (busy -> AX done)', /^`AX done` is never tested: .* wherever its condition is false\.$/],
  ])('of %s', (property, message) => {
    const messages = messagesOf(KRIPKE + property);
    expect(messages).toHaveLength(1);
    expect(messages[0]).toMatch(message);
  });

  test.each(['SPEC AG (busy -> AF done)', 'SPEC AG !lost', 'SPEC AG (lost -> FALSE)', 'LTLSPEC !done U done'])(
    'there is none in %s',
    (property) => {
      expect(examine(KRIPKE + property)).toMatchObject({ holding: [{}], warnings: [] });
    },
  );

  test('names the instances that it concerns, but not one that is passed a constant', () => {
    const text = `MODULE cell(go) VAR q : boolean; ASSIGN next(q) := go; SPEC AG (go -> AX q)
      MODULE main VAR x : boolean; a : cell(x); b : cell(y); c : cell(FALSE); y : boolean; INVAR !y`;
    expect(messagesOf(text)).toEqual([expect.stringMatching(/^In `b`: `go` is never true/)]);
  });
});

describe('the budget', () => {
  const counter = (properties: string) => `MODULE main VAR n : 0..4000; q : boolean;
    ASSIGN init(n) := 0; next(n) := n < 99 ? n + 1 : 0; ${properties}`;
  const many = counter(seeds(200).reduce((all, i) => `${all} SPEC AG (n = ${100 + i} -> AF q)`, ''));

  test('ends the search, and what was found by then stands', () => {
    const all = messagesOf(many, { steps: Infinity });
    const some = messagesOf(many, { steps: 50_000 });
    expect(all).toHaveLength(200);
    expect(some.length).toBeGreaterThan(0);
    expect(some.length).toBeLessThan(100);
    expect(all.slice(0, some.length)).toEqual(some);
  });

  test('cuts short a question that is harder than the property', () => {
    // The verdict folds the product away, and the search has to build it.
    const text = 'MODULE main VAR a : word[9]; b : word[9]; q : boolean; INVARSPEC a * b = 0ud9_7 | q | TRUE';
    expect(examine(text, { steps: Infinity }).spent).toBeGreaterThan(20_000);
    expect(examine(text, { steps: 20_000 }).spent).toBeLessThan(20_000);
  });
});

describe('against explicit search', () => {
  const ATOMS = ['a', 'b', 'c'];
  const KEYWORDS = { ctl: 'CTLSPEC', ltl: 'LTLSPEC', invariant: 'INVARSPEC' };

  /** Short, so that messages quote it in full. */
  function formula(random: Random, kind: string, depth: number): string {
    const inner = () => formula(random, kind, random.below(depth));
    if (depth === 0) return random.pick(['', '', '!']) + random.pick(kind === 'ctl' ? ATOMS : [...ATOMS, 'i']);
    const infix = (operators) => () => `(${inner()} ${random.pick(operators)} ${inner()})`;
    const prefix = (operators) => () => `(${random.pick(operators)} ${inner()})`;
    const temporal = {
      ctl: [
        prefix(['AG', 'AG', 'AF', 'AX', 'EG', 'EF', 'EX', 'ABF 1..2', 'EBG 0..1']),
        prefix(['AG', 'EF']),
        () => `${random.pick(['A', 'E'])}[${inner()} ${random.pick(['U', 'U', 'W', 'BU 0..2', 'BU 1..2'])} ${inner()}]`,
      ],
      ltl: [
        prefix(['G', 'G', 'F', 'X', 'Y', 'Z', 'H', 'O', 'F[1,2]']),
        prefix(['G', 'F']),
        infix(['U', 'U', 'W', 'V', 'S', 'T', 'U[1,2]']),
      ],
      invariant: [],
    }[kind];
    const chain = () => `(${inner()} -> ${inner()} -> ${inner()})`;
    return random.pick([infix(['->']), infix(['->', '|', '&', '<->']), prefix(['!']), chain, ...temporal])();
  }

  /** With states that are unreachable, stuck or unfair. */
  function systemText(random: Random): string {
    const subset = () => `{${random.list(1, 2, () => random.below(5)).join(', ')}}`;
    const step = (s) => `s = ${s} : ${random.chance(0.1) ? 'FALSE' : `next(s) in (i ? ${subset()} : ${subset()})`};`;
    return `MODULE main VAR s : 0..4; IVAR i : boolean; INIT s in ${subset()}
      TRANS case ${seeds(5).map(step).join(' ')} esac
      DEFINE ${ATOMS.map((atom) => `${atom} := s in ${subset()};`).join(' ')}
      ${random.chance(0.4) ? `FAIRNESS ${random.pick([...ATOMS, 'i'])}` : ''}\n`;
  }

  /** An LTL property is tried on random lassos, which can only refute it. */
  function judgeOf(system: string, random: Random) {
    const explicit = new ExplicitModel(modelOf(system).system);
    const lassos = explicit.randomLassos(random, 60).filter((lasso) => !findFlaw(explicit.system, lasso));
    const starts = (states) => states.map((state) => ({ states: [explicit.states[state]], inputs: [[]], loop: 0 }));
    const steps = explicit.steps
      .filter(({ from }) => explicit.distance[from] < Infinity)
      .map(({ from, inputs }) => ({ states: [explicit.states[from]], inputs: [inputs], loop: 0 }));
    return (kind: string, text: string): boolean => {
      const [{ formula }] = modelOf(`${system} ${kind === 'ctl' ? 'CTLSPEC' : 'LTLSPEC'} ${text}`).properties;
      if (kind === 'ctl')
        return explicit.satisfying(formula).every((isIn, s) => isIn || !explicit.fairStarts.includes(s));
      const invariant = /\bi\b/.test(text) ? steps : starts(explicit.reachable);
      const runs = { ltl: lassos, initial: starts(explicit.initial), invariant }[kind];
      return runs.every((run) => holdsOnLasso(formula, run));
    };
  }

  /** What a message says of the model, as properties. */
  function factsOf(message: string, kind: string): [kind: string, text: string][] {
    const [, subject, fact] = /^(.*?) (?:is|are) ((?:never true|true).*?), so /.exec(message) ?? [];
    if (!subject) return [];
    const all = subject
      .match(/(?<=^`| `)[^`]+/g)
      .map((part) => `(${part})`)
      .join(' & ');
    const claim = fact.startsWith('never') ? `!(${all})` : all;
    if (fact.includes('reachable')) return [['invariant', fact.includes('step') ? `${claim} & (i | !i)` : claim]];
    if (fact.includes('initial')) return [['initial', claim]];
    return [[kind, fact.includes('start') ? claim : `${kind === 'ctl' ? 'AG' : 'G'} (${claim})`]];
  }

  const seen = new Set<string>();

  test.each(seeds(Number(process.env.SEEDS ?? 16)))('every warning on random model %i is true', (seed) => {
    const random = new Random(seed);
    const system = systemText(random);
    const properties = Object.entries(KEYWORDS).flatMap(([kind, keyword]) =>
      random.list(8, 8, () => `${keyword} ${formula(random, kind, 3)}`),
    );
    const text = system + properties.join('\n');
    const holds = judgeOf(system, random);
    const { holding, warnings } = examine(text, { stress: seed % 8 === 0 });
    for (const { span, message } of warnings.filter(({ message }) => !/[^(]…/.test(message))) {
      const { kind, span: whole } = holding.find((one) => one.span.start <= span.start && span.end <= one.span.end);
      const context = `${message}\n${text.slice(whole.start, whole.end)}\n${system}`;
      for (const [logic, fact] of factsOf(message, kind)) expect(holds(logic, fact), context).toBe(true);
      seen.add(/reachable \w+|initial|start|fair|any wait|implication/.exec(message)[0]);
      // With several untested parts the mark takes in their cause too.
      if (message.includes('are never tested')) continue;
      const [before, after] = [
        text.slice(whole.start, span.start).replace(/^\w+/, ''),
        text.slice(span.end, whole.end),
      ];
      // To keep an invariant about steps, it must go on mentioning one.
      const ofSteps = kind === 'invariant' && /\bi\b/.test(text.slice(whole.start, whole.end)) ? ' & (i | !i)' : '';
      for (const other of ['FALSE', 'TRUE', formula(random, kind, 1).replace(/\bi\b/g, 'a')]) {
        expect(holds(kind, `(${before}(${other})${after})${ofSteps}`), `${other}: ${context}`).toBe(true);
      }
    }
  });

  test('those models have had warnings of every kind', () => {
    const kinds = ['reachable state', 'reachable step', 'initial', 'start', 'fair', 'any wait', 'implication'];
    expect(seen).toEqual(new Set(kinds));
  });
});
