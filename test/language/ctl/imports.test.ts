import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ModelChecker } from '../../../server/src/checker/models/model-checker.js';
import { compileModel } from '../../../server/src/language/ctl/compile.js';
import { appendTrace } from '../../../server/src/language/ctl/trace-block.js';
import { sourceAmong } from '../disk.js';

const FILES = {
  'turnstile.bench': readFileSync('examples/turnstile.bench', 'utf8'),
  'lamps.blif': readFileSync('examples/turnstile-lamps.blif', 'utf8'),
  'odd.bench': 'INPUT(A)\nINPUT(22)\nINPUT(x.y)\nOUTPUT(in)\nd[1] = DFF(in)\nin = NAND(A, 22, x.y)\nidle = NOT(d[1])\n',
  // One latch that takes its input, which a constraint keeps false.
  'held.aag': 'aag 2 1 1 0 0 1 1\n2\n4 2\n4\n3\n',
  'broken.bench': 'INPUT(a)\nOUTPUT(z)\nz = AND(a, ghost)\n',
};
const HEAD = 'IMPORT "turnstile.bench" AS turnstile\nMODULE main\n';

const compile = (text: string) => compileModel(text, sourceAmong({ 'main.ctl': text, ...FILES }));

function check(text: string) {
  const { program, problems } = compile(text);
  expect(problems).toEqual([]);
  const checker = new ModelChecker(program!, { memoryMegabytes: 64 });
  const answers = program!.properties.map((property) => checker.check(property));
  return { answers, verdicts: answers.map(({ verdict }) => verdict), states: checker.stateSpace().reachable };
}

test('free inputs are part of the state', () => {
  const { verdicts, states } = check(`${HEAD}VAR c : turnstile;
    SPEC AG (c.open & c.push -> AX !c.open) SPEC AF c.open SPEC AG (c.refund <-> c.coin & c.two)`);
  expect([verdicts, states]).toEqual([['holds', 'fails', 'holds'], String(3 * 4)]);
});

test('inputs that come from IVARs leave the states of the netlist', () => {
  expect(check(`${HEAD}IVAR a : boolean; b : boolean; VAR c : turnstile(a, b);`).states).toBe('3');
});

test.each([
  'VAR c : turnstile; ASSIGN c.coin := TRUE; c.push := c.open;',
  'VAR c : turnstile(TRUE, c.open);',
  'VAR c : turnstile; INVAR c.coin & c.push = c.open',
])('the model drives the inputs: %s', (body) => {
  expect(check(`${HEAD}${body} SPEC AG (AF c.open & AF !c.open & c.coin)`).verdicts).toEqual(['holds']);
});

test('two circuits on the same inputs, with an IMPORT inside a module', () => {
  const text = `${HEAD}VAR c : turnstile; IMPORT "lamps.blif" AS lamps; VAR d : lamps(c.coin, c.push);
    SPEC AG (c.open = d.open & c.refund = d.refund)`;
  expect(check(text).verdicts).toEqual(['holds']);
});

test('names that are keywords, numbers, constants or no names at all, also in a recorded run', () => {
  const text = `IMPORT "odd.bench" AS odd MODULE main VAR c : odd; mode : {idle, busy};
    SPEC AG (c.in = !(c.A & c.22 & c."x.y") & c."22" = c.22 & c."d[1]" = !c.idle) SPEC AG !c.d[1]`;
  const { verdicts, answers } = check(text);
  expect(verdicts).toEqual(['holds', 'fails']);
  const [edit] = appendTrace(text, answers[1].trace!, {
    role: 'counterexample',
    property: 'p',
    asComment: false,
  }).edits;
  expect(check(text.slice(0, edit.span.start) + edit.text).verdicts.at(-1)).toBe('holds');
});

test('the constraints of an AIGER file bind the model', () => {
  expect(check('IMPORT "held.aag" AS m MODULE main VAR c : m; SPEC AG !c.b0').verdicts).toEqual(['holds']);
});

test.each([
  ['IMPORT «"gone.bench"» AS m MODULE main', 'unreadable-file'],
  ['IMPORT «"broken.bench"» AS m MODULE main', 'error-in-import'],
  ['IMPORT «"main.ctl"» AS m MODULE main', 'unknown-file-type'],
  ['IMPORT «chip» AS m MODULE main', 'syntax'],
  [`${HEAD}VAR c : «turnstile»(TRUE);`, 'wrong-arguments'],
  [`${HEAD}VAR c : turnstile(«7», TRUE);`, 'wrong-type'],
  [`${HEAD}VAR c : turnstile(«c.refund», TRUE);`, 'circular-definition'],
  [`${HEAD}VAR c : turnstile; SPEC c.«opne»`, 'unknown-name'],
  [`${HEAD}IVAR a : boolean; VAR c : turnstile(a, a); SPEC AG «c.refund»`, 'misplaced-input'],
])('%s is %s', (marked, code) => {
  const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  expect(compile(marked.replace(/[«»]/g, '')).problems).toMatchObject([{ code, span }]);
});
