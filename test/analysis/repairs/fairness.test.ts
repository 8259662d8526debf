import { expect, test } from 'vitest';
import { modelOf } from '../../language/ctl/support.js';
import { ExplicitModel } from '../../support/explicit-model.js';
import { Random, seeds } from '../../support/random.js';
import { isOnlyInsertions, repairsOf } from './support.js';

/** For the last property in the text. */
function fairnessFor(text: string) {
  const { span } = modelOf(text).properties.reduce((a, b) => (b.span.start > a.span.start ? b : a));
  return repairsOf({ 'main.ctl': text }, { code: 'fails', span });
}

const titlesFor = async (text) => (await fairnessFor(text)).map(({ title }) => title.replace('Make it hold: add ', ''));

const SERVER = `MODULE main
  VAR busy : boolean; done : boolean; -- free
  ASSIGN init(busy) := TRUE; next(busy) := busy & !done; -- stays
`;

test.each(['CTLSPEC AF !busy', 'LTLSPEC F G !busy'])('a choice is preferred to restating %s', async (property) => {
  const fixes = await fairnessFor(`${SERVER}  -- the aim\n  ${property}\n`);
  expect(fixes.map(({ text }) => text)).toEqual([`${SERVER}  FAIRNESS done\n  -- the aim\n  ${property}\n`]);
});

test('line ends are kept', async () => {
  const [{ text }] = await fairnessFor(`${SERVER}CTLSPEC AF !busy`.replaceAll('\n', '\r\n'));
  expect(text).toContain('-- stays\r\n  FAIRNESS done\r\n');
});

test('processes are made to run, in their module', async () => {
  const text = `MODULE task VAR done : boolean; ASSIGN init(done) := FALSE; next(done) := TRUE;
    MODULE main VAR p : process task; q : process task; SPEC AF (p.done & q.done)`;
  expect(await titlesFor(text)).toEqual(['`FAIRNESS running` to `task`']);
});

test('it takes several lines where one loop follows another', async () => {
  const text = `MODULE main IVAR x : boolean; y : boolean; VAR n : 0..2;
    ASSIGN init(n) := 0; next(n) := case n = 0 & x : 1; n = 1 & y : 2; TRUE : n; esac; SPEC AF n = 2`;
  expect(await titlesFor(text)).toEqual(['`FAIRNESS x` and `FAIRNESS y`']);
});

test.each([
  ['a', 'b'],
  ['b', 'a'],
])('where %s waits for ever, %s is made to leave', async (waiter, holder) => {
  const user = (x, mayEnter) => `VAR ${x} : {out, wait, use}; ASSIGN init(${x}) := out;
    next(${x}) := case ${x} = out : {out, wait}; ${x} = use : {use, out}; ${mayEnter} : use; TRUE : wait; esac;`;
  const text = `MODULE main ${user('a', 'b != use')} ${user('b', 'a = out')}
    SPEC AG (${waiter} = wait -> AF ${waiter} = use)`;
  expect((await titlesFor(text))[0]).toBe(`\`FAIRNESS ${holder} != use\``);
});

test('all users are made to leave the state that the property wants one of them to reach', async () => {
  const text = `MODULE user(other) VAR s : {out, wait, use}; ASSIGN init(s) := out;
    next(s) := case s = out : {out, wait}; s = use : {use, out}; other : use; TRUE : wait; esac;
    MODULE main VAR a : user(b.s != use); b : user(a.s = out); SPEC AG (a.s = wait -> AF a.s = use)`;
  expect((await titlesFor(text))[0]).toBe('`FAIRNESS s != use` to `user`');
});

test('a KRIPKE is told to leave a state', async () => {
  const text = 'KRIPKE INIT a; a {} -> a, b; b {} -> c; c {goal} -> a;\nSPEC AF goal';
  expect((await titlesFor(text))[0]).toBe('`FAIRNESS !a`');
});

test.each([
  ['hide a trap', 'KRIPKE INIT a; a {} -> trap, b; trap {} -> trap; b {goal} -> b; SPEC AF goal'],
  ['leave no path', 'KRIPKE INIT a; a {} -> a; b {goal} -> b; SPEC AF goal'],
  ['break another property', `${SERVER} SPEC done | EG busy SPEC AF !busy`],
  ['make another property trivial', `${SERVER} SPEC AG (EG busy -> EX busy) SPEC AF !busy`],
  ['make the property trivial', `${SERVER} LTLSPEC G busy -> F !busy`],
  ['be of no use against a finite run', `${SERVER} SPEC AG busy`],
])('nothing is offered that would %s', async (_, text) => expect(await titlesFor(text)).toEqual([]));

function randomText(random: Random): string {
  const state = () => random.below(4);
  const arms = seeds(4).map((s) => `s = ${s} : ${random.pick(['go', '!go', 'pick'])} ? ${(s + 1) % 4} : ${state()};`);
  const shapes = [
    () => `AF s = ${state()}`,
    () => `AG AF s = ${state()}`,
    () => `AG (s = ${state()} -> AF s = ${state()})`,
    () => `EG s != ${state()}`,
  ];
  return `MODULE main VAR s : 0..3; go : boolean; IVAR pick : boolean;
    ASSIGN init(s) := 0; next(s) := case ${arms.join(' ')} esac;
    SPEC ${random.pick(shapes)()}
    SPEC ${random.pick(shapes.slice(0, 3))()}`;
}

function byListing(text: string) {
  const { system, properties } = modelOf(text);
  const explicit = new ExplicitModel(system);
  const holds = ({ formula }) =>
    explicit.satisfying(formula).every((isIn, s) => isIn || !explicit.fairStarts.includes(s));
  return { verdicts: properties.map(holds), fair: explicit.reachable.filter((state) => explicit.fair[state]) };
}

test('on random models, explicit search confirms each fix, and needs each of its lines', async () => {
  let mended = 0;
  for (const text of seeds(Number(process.env.SEEDS ?? 20)).map((seed) => randomText(new Random(seed)))) {
    const before = byListing(text);
    for (const fix of await fairnessFor(text)) {
      const after = byListing(fix.text);
      expect(before.verdicts[1], text).toBe(false);
      expect(after, fix.text).toEqual({ fair: before.fair, verdicts: [before.verdicts[0] || expect.anything(), true] });
      expect(isOnlyInsertions(fix)).toBe(true);
      for (const line of fix.text.match(/FAIRNESS.*\n/g)) {
        expect(byListing(fix.text.replace(line, '')).verdicts[1], fix.text).toBe(false);
      }
      mended++;
    }
  }
  expect(mended).toBeGreaterThan(5);
});
