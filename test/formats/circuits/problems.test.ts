import { expect, it } from 'vitest';
import { readNetwork } from '../../../server/src/formats/circuits/read-network.js';
import { asAiger, asBench, asBlif, randomDesign } from '../../support/random-circuits.js';
import { Random, seeds } from '../../support/random.js';

const blif = (body) => `.model m\n.inputs a b\n.outputs y\n${body}\n.end\n`;
const WIRE = '.names a y\n1 1';
const dddmp = (nodes) =>
  `.mode A\n.nnodes 2\n.nvars 1\n.nsuppvars 1\n.ids 0\n.nroots 1\n.rootids 2\n.nodes\n1 T 1 0 0\n${nodes}`;
const tower = (height, copies) =>
  Array.from({ length: height }, (_, n) => `.model m${n}\n${`.subckt m${n + 1}\n`.repeat(copies)}.end\n`).join('') +
  `.model m${height}\n.end`;

/** `»` marks where the problem starts. */
function expectProblem(severity, code, format, marked) {
  const { problems, network } = readNetwork(format, marked.replace('»', ''));
  expect(problems).toMatchObject([{ severity, code, span: { start: marked.indexOf('»') } }]);
  expect(network === undefined).toBe(severity === 'error');
}

it.each([
  ['truncated-file', 'dimacs', '»'],
  ['truncated-file', 'dimacs', 'p cnf 2 3\n1 0\n2 -1»\n'],
  ['malformed-file', 'dimacs', 'c no header\n»1 2 0'],
  ['malformed-file', 'dimacs', '»p wcnf 2 1'],
  ['malformed-file', 'dimacs', 'p cnf 2 1\n1 »2.0 0'],
  ['malformed-file', 'dimacs', 'p cnf 2 1\n1 0\n%\n»2 0'],
  ['literal-out-of-range', 'dimacs', 'p cnf 2 1\n1 »-3 0'],
  ['too-many-variables', 'dimacs', 'p cnf »100001 1'],
  ['too-many-terms', 'dimacs', 'p cnf 5 »1000000000'],
  ['malformed-file', 'bench', '»<html>'],
  ['malformed-file', 'bench', 'INPUT(»a\nOUTPUT(a)'],
  ['malformed-file', 'bench', 'y = »NOT(a, b)'],
  ['malformed-file', 'bench', 'y = AND(»)'],
  ['malformed-file', 'bench', 'y = LUT »0x1f (a, b)'],
  ['truncated-file', 'bench', 'INPUT(a)\ny = AND(a,»'],
  ['unknown-gate', 'bench', 'y = »MAJ(a, b, c)'],
  ['duplicate-signal', 'bench', 'INPUT(a)\n»a = NOT(b)'],
  ['undefined-signal', 'bench', 'OUTPUT(»y)'],
  ['undefined-signal', 'bench', 'INPUT(a)\nq = DFF(t)\nt = OR(a, u)\nu = NOT(»ghost)'],
  ['combinational-loop', 'bench', 'OUTPUT(y)\ny = NOT(p)\n»p = NOT(q)\nq = NOT(p)'],
  ['malformed-file', 'blif', blif('.names a b y\n»1 1')],
  ['malformed-file', 'blif', blif('.names a b y\n11 1\n00 »0')],
  ['malformed-file', 'blif', blif('»11 1')],
  ['malformed-file', 'blif', blif('.latch a y »4')],
  ['malformed-file', 'blif', `${blif(WIRE)}».names z`],
  ['truncated-file', 'blif', '.model m\n.inputs a \\»'],
  ['unsupported-directive', 'blif', blif('».gate nand2 A=a B=b O=y')],
  ['bad-subcircuit', 'blif', blif('.subckt »missing p=a')],
  ['bad-subcircuit', 'blif', blif('.subckt »m a=a')],
  ['bad-subcircuit', 'blif', `${blif('.subckt n »z=a')}.model n\n.end`],
  ['bad-subcircuit', 'blif', `${blif('.subckt »n')}.model n\n.blackbox\n.end`],
  ['undefined-signal', 'blif', `${blif('.subckt n o=y')}.model n\n.inputs i\n.outputs o\n.names »i o\n1 1\n.end`],
  ['malformed-file', 'aiger', '»aag 1 1 0'],
  ['malformed-file', 'aiger', 'aig »3 1 0 0 1'],
  ['malformed-file', 'aiger', 'aag 1 1 0 0 0\n»3'],
  ['malformed-file', 'aiger', 'aag 2 0 1 0 0\n2 3 »4'],
  ['malformed-file', 'aiger', 'aag 2 1 0 0 0\n2\n»4 2 2'],
  ['too-many-terms', 'aiger', '»aig 1000000000 0 0 1 1000000000\n'],
  ['too-many-variables', 'aiger', '»aig 1000000000 1000000000 0 0 0\n'],
  ['literal-out-of-range', 'aiger', 'aag 1 1 0 1 0\n2\n»4'],
  ['literal-out-of-range', 'aiger', 'aag 1 1 0 0 0\n2\n»i1 second'],
  ['literal-out-of-range', 'aiger', 'aig 2 1 0 1 1\n4\n»\x02\x03'],
  ['truncated-file', 'aiger', 'aig 2 1 0 1 1\n4\n\x02\x81»'],
  ['truncated-file', 'aiger', 'aag 2 1 0 1 1\n2\n4\n4 2»'],
  ['undefined-signal', 'aiger', 'aag 3 1 0 1 1\n2\n4\n4 2 »7'],
  ['duplicate-signal', 'aiger', 'aag 2 1 0 0 1\n2\n»2 1 1'],
  ['combinational-loop', 'aiger', 'aag 1 0 0 1 1\n2\n»2 3 1'],
  ['truncated-file', 'dddmp', dddmp('2 0 0 1 -1»')],
  ['literal-out-of-range', 'dddmp', dddmp('»2 0 0 1 -2\n.end')],
  ['literal-out-of-range', 'dddmp', dddmp('»2 0 1 1 -1\n.end')],
  ['malformed-file', 'dddmp', dddmp('2 T »2.5 0 0\n.end')],
])('gives the error %s in %s: %j', (code, format, marked) => expectProblem('error', code, format, marked));

it.each([
  ['clause-count', 'dimacs', '»p cnf 2 3\n1 0'],
  ['ignored-directive', 'dimacs', 'p cnf 2 0\n»c p show 1 0'],
  ['undefined-signal', 'bench', 'INPUT(a)\nOUTPUT(a)\nt = NOT(»ghost)\nu = AND(t, ghost)'],
  ['ignored-directive', 'blif', blif(`${WIRE}\n».exdc\n.names b y\n1 1`)],
  ['ignored-directive', 'blif', blif(`».start_kiss\n.i 2\n0- s s 1\n.end_kiss\n${WIRE}`)],
  ['missing-end', 'blif', `.model »m\n${WIRE}`],
  ['several-clocks', 'blif', blif('.latch a q re a 0\n.latch q y »re b 0')],
])('gives the warning %s in %s: %j', (code, format, marked) => expectProblem('warning', code, format, marked));

it('does not take a lone zero past the declared clauses for an empty one', () => {
  expect(readNetwork('dimacs', 'p cnf 1 1\n1 0\n0')).toMatchObject({
    network: { clauses: [[1]] },
    problems: [{ code: 'clause-count' }],
  });
});

it('gives the byte offset in a binary file', () => {
  expect(readNetwork('aiger', 'aig 3 1 0 1 2\n4\n\x02\x00\x00\x00').problems[0].message).toContain('byte offset 18');
});

it('refuses models that nest too deep or multiply too far, without expanding them', () => {
  const codeOf = (text) => readNetwork('blif', text).problems.at(0)?.code;
  expect([tower(1000, 1), tower(1001, 1), tower(60, 2)].map(codeOf)).toEqual([
    undefined,
    'nesting-too-deep',
    'too-many-terms',
  ]);
});

it('answers any damaged file with a network or an error', () => {
  for (const seed of seeds(400)) {
    const random = new Random(seed);
    const design = randomDesign(random, 2, 1);
    const [format, text] = random.pick([
      ['bench', asBench(design, random)],
      ['blif', asBlif(design, random)],
      ['aiger', asAiger(design, random.pick(['aag', 'aig']), random)],
      ['dddmp', dddmp('2 0 0 1 -1\n.end')],
    ]);
    const at = random.below(text.length);
    const damaged =
      text.slice(0, at) + random.pick(['', '\n', ' ', '9', '-', '\xff']) + text.slice(at + random.pick([0, 1, 999]));
    const { network, problems } = readNetwork(format, damaged);
    expect(problems.some(({ severity }) => severity === 'error')).toBe(network === undefined);
  }
});
