import { expect, test } from 'vitest';
import { folderWith } from './command.js';

const PARITY = `INPUT(a)\nINPUT(b)\nINPUT(c)\nOUTPUT(p)\nt = XOR(a, b)\np = XOR(t, c)\n`;
const TOGGLE = 'MODULE main\nVAR on : boolean;\nASSIGN init(on) := FALSE; next(on) := !on;\n';

test('size --as measures a netlist or a clause set in another family', () => {
  const { json, run } = folderWith({ 'p.bench': PARITY, 'one.cnf': 'p cnf 3 3\n1 0\n-2 0\n-3 0\n' });
  const report = (call) => json(`size ${call}`).reports[0];
  expect(report('p.bench --as obdd')).toEqual(report('p.bench'));
  expect(report('p.bench --as ofdd --reorder sift')).toMatchObject({ family: 'ofdd', nodes: 3 });
  expect(report('p.bench --as parity_obdd')).toMatchObject({
    stored: 6,
    message: expect.stringContaining('probabilistic'),
  });
  expect(run('size one.cnf --as zdd').stdout).toContain('1 inner node in the ZDD\n  It holds 1 set.');
  expect(run('size p.bench --as tree')).toMatchObject({ status: 2, stderr: expect.stringContaining('star_bmd') });
  expect(run('size p.bench --as zdd --reorder best').status).toBe(2);
});

test('a family that outgrows its budget is undecided, and the next statement is answered', () => {
  const text =
    'var x[1..40]\nsize (any i in 1..40: x[i]) as zdd\nlet w = word(x[i] for i in 1..40)\nsize w as mtbdd\nsize w as bmd\n';
  const { status, reports } = folderWith({ 'wide.bdd': text }).json('check wide.bdd --memory 8');
  expect(reports[0].results.map(({ value, verdict }) => value ?? verdict)).toEqual(['79', 'undecided', '40']);
  expect(reports[0].results[1].reason).toMatch(/outgrew 8 MB while building the MTBDD/);
  expect(status).toBe(3);
});

test('check --as parity_obdd compares the families on CTL, and keeps the trace', () => {
  const { json } = folderWith({
    'toggle.smv': `${TOGGLE}SPEC AG AF on\nSPEC AG !on\nLTLSPEC G F on\n`,
    'kind.smv': `${TOGGLE}COMPASSION (on, !on)\nSPEC AG AF on\n`,
  });
  const [toggle, kind] = json('check toggle.smv kind.smv --as parity_obdd').reports.map(({ results }) => results);
  expect(toggle.map(({ verdict }) => verdict)).toEqual(['holds', 'fails', 'holds']);
  expect(toggle.map(({ message }) => message.includes('probabilistic'))).toEqual([true, true, false]);
  expect(toggle[1].trace.states).toHaveLength(2);
  expect(kind[0].message).toContain('does not take `COMPASSION`');
});
