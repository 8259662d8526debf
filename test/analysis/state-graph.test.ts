import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { arrowsTaken, runThrough } from '../../client/webview/states/marks.js';
import { stateGraph } from '../../server/src/analysis/states/state-graph-query.js';
import { ModelChecker } from '../../server/src/checker/models/model-checker.js';
import { compileModel } from '../../server/src/language/ctl/compile.js';
import { STATE_GRAPH } from '../../server/src/protocol/state-graph.js';
import { checkText } from '../support/check-text.js';
import { ExplicitModel } from '../support/explicit-model.js';
import { Random, seeds } from '../support/random.js';

const example = (name: string) => readFileSync(`examples/${name}.ctl`, 'utf8');

/** The cursor is at the ‸, if there is one. */
async function graphOf(marked: string) {
  const compilation = compileModel(marked.replace('‸', ''));
  const checker = new ModelChecker(compilation.program, { memoryMegabytes: 64 });
  const reply = await stateGraph(compilation.program, checker, compilation.subjectAt(marked.indexOf('‸')));
  return v.parse(STATE_GRAPH.reply, reply);
}

const arrowsOf = ({ arrows, states }) => arrows.map(({ from, to }) => `${states[from]?.name ?? ''}>${states[to].name}`);

const KRIPKE = 'KRIPKE INIT a; a {p, q} -> a, b, c; b {q} -> b; c {} -> ; d {p} -> a; FAIRNESS p';

test('a KRIPKE is drawn as it is written, with what is wrong with each state', async () => {
  const { picture, subject } = await graphOf(`${KRIPKE} SPEC AG ‸EX p`);
  expect(picture.states).toMatchObject([
    { name: 'a', lines: ['p, q'], notes: [] },
    { name: 'b', lines: ['q'], notes: ['no fair path'] },
    { name: 'c', lines: [], notes: ['deadlock'] },
    { name: 'd', lines: ['p'], notes: ['unreachable'] },
  ]);
  expect(arrowsOf(picture)).toEqual(['>a', 'a>a', 'a>b', 'a>c', 'b>b', 'd>a']);
  expect(subject).toMatchObject({ text: 'EX p', instances: [{ satisfying: [0, 3] }] });
});

test('a formula about paths marks nothing, and its atoms do', async () => {
  expect((await graphOf(`${KRIPKE} LTLSPEC ‸F q`)).subject).toBeUndefined();
  expect((await graphOf(`${KRIPKE} LTLSPEC F ‸q`)).subject.instances[0].satisfying).toEqual([0, 1]);
});

test('states show the values that differ, arrows their inputs, and a module is marked for each instance', async () => {
  const { picture, subject } = await graphOf(`MODULE lamp(press) VAR on : boolean;
    ASSIGN init(on) := FALSE; next(on) := ‸on xor press;
    MODULE main IVAR key : {a, b, none}; VAR a1 : lamp(key = a); b1 : lamp(key = b); watts : 0..9; ASSIGN watts := 7;`);
  expect(picture.shared).toEqual(['watts = 7']);
  expect(picture.states.map(({ lines }) => lines[0])).toEqual([
    '¬a1.on, ¬b1.on',
    '¬a1.on, b1.on',
    'a1.on, ¬b1.on',
    'a1.on, b1.on',
  ]);
  expect(picture.arrows.filter(({ from }) => from === 0).map(({ label }) => label.lines[0])).toEqual([
    'none',
    'b',
    'a',
  ]);
  expect(subject.instances).toMatchObject([
    { name: 'a1', satisfying: [2, 3] },
    { name: 'b1', satisfying: [1, 3] },
  ]);
});

function expectSoundLayout(picture) {
  const gap = ({ x, y }, { centre, width, height }) =>
    Math.max(Math.abs(x - centre.x) - width / 2, Math.abs(y - centre.y) - height / 2);
  for (const [i, a] of picture.states.entries()) {
    expect(gap(a.centre, { ...picture, centre: { x: picture.width / 2, y: picture.height / 2 } })).toBeLessThan(0);
    for (const b of picture.states.slice(0, i))
      expect(gap(a.centre, { ...b, width: a.width + b.width, height: a.height + b.height })).toBeGreaterThan(0);
  }
  const courses = picture.arrows.filter(({ isMinor }) => !isMinor).map(({ curve: [start], tip }) => [start, tip]);
  const isNear = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) < 3;
  for (const [start, tip] of courses) expect(courses.some(([a, b]) => isNear(a, tip) && isNear(b, start))).toBe(false);
  for (const { from, to, curve, tip } of picture.arrows) {
    expect(curve.length % 3).toBe(1);
    expect(gap(tip, picture.states[to])).toBeLessThan(4);
    if (from !== undefined) expect(gap(curve[0], picture.states[from])).toBeLessThan(4);
  }
}

test.each(['vending-machine', 'shared-printer', 'gray-counter', 'water-jugs'])(
  'the layout of %s is sound',
  async (name) => {
    expectSoundLayout((await graphOf(example(name))).picture);
  },
);

function randomFormula(random: Random, depth: number): string {
  if (depth === 0) return random.pick(['p', 'q', '!p', '!q']);
  const [f, g] = [randomFormula(random, depth - 1), randomFormula(random, random.below(depth))];
  const unary = ['EX', 'AX', 'EF', 'AF', 'EG', 'AG'].map((operator) => `${operator} ${f}`);
  return random.pick([...unary, `E [${f} U ${g}]`, `A [${f} U ${g}]`, `(${f} -> ${g})`]);
}

test.each(seeds(30))('random KRIPKE %i is drawn as written, and marked as explicit search has it', async (seed) => {
  const random = new Random(seed);
  const isCrowded = seed % 10 === 0;
  const names = random.list(isCrowded ? 14 : 2, isCrowded ? 16 : 7, (i) => `k${i}`);
  const [initial, ...successors] = [0, ...names].map(() => names.filter(() => random.chance(0.35)));
  if (initial.length === 0) initial.push('k0');
  const labels = names.map((_, i) => ['p', 'q'].filter((_, j) => i === j || random.chance(0.4)));
  const lines = names.map((name, i) => `${name} {${labels[i]}} -> ${successors[i]};`);
  const text = `KRIPKE INIT ${initial}; ${lines.join(' ')} ${random.pick(['', 'FAIRNESS p'])} SPEC ‸!(${randomFormula(random, 2)})`;
  const { picture, subject } = await graphOf(text);

  expect(arrowsOf(picture)).toEqual([
    ...initial.map((to) => `>${to}`),
    ...names.flatMap((from, i) => successors[i].map((to) => `${from}>${to}`)),
  ]);
  expectSoundLayout(picture);
  const { system, properties } = compileModel(text.replace('‸', '')).program;
  const explicit = new ExplicitModel(system);
  expect(explicit.states.flat()).toEqual(names);
  expect(subject.instances[0].satisfying).toEqual(explicit.members(explicit.satisfying(properties[0].formula)));
  expect(picture.states.map(({ notes }) => notes)).toEqual(
    names.map((_, i) => [
      ...(explicit.reachable.includes(i) ? [] : ['unreachable']),
      ...(explicit.fair[i] ? [] : [successors[i].length > 0 ? expect.stringMatching(/^no \w+ path$/) : 'deadlock']),
    ]),
  );
});

test('the limits are exact, and finding that they are passed explores nothing', async () => {
  const ring = (size) => `MODULE main VAR n : 0..${size - 1}; ASSIGN init(n) := 0; next(n) := (n + 1) mod ${size};`;
  expect((await graphOf(ring(100))).picture.states).toHaveLength(100);
  expect(await graphOf(ring(101))).toEqual({ tooMany: 'states' });
  expect(await graphOf('MODULE main VAR n : 0..20;')).toEqual({ tooMany: 'transitions' });
  const squares = 'MODULE main VAR x : word[64]; ASSIGN init(x) := 0ud64_1; next(x) := x * x * 0ud64_4 + x + 0ud64_1;';
  expect(await graphOf(squares)).toEqual({ tooMany: 'states' });
  expect((await graphOf('MODULE main VAR x : boolean; INIT FALSE')).picture.states).toEqual([]);
});

test('a run is lit along the arrows that it takes, and a refused one as far as it goes', async () => {
  const text = `${example('vending-machine')}TRACE jump STATE state = waiting; STATE state = choosing; STATE state = served;`;
  const [{ picture }, { answers }] = [await graphOf(text), checkText(text)];
  const litBy = ({ trace }) => arrowsOf({ ...picture, arrows: arrowsTaken(picture, runThrough(picture, trace)) });
  expect(litBy(answers[1])).toEqual(expect.arrayContaining(['>waiting', 'choosing>refund', 'refund>waiting']));
  expect(litBy(answers[1])).not.toContain('choosing>brewing');
  expect(litBy(answers.at(-1))).toEqual(['>waiting', 'waiting>choosing']);
});
