import { afterAll, expect, test } from 'vitest';
import { startEditor } from './editor.js';

const editor = await startEditor({}, afterAll);

const LAMPS = `MODULE lamp(wired)
VAR on : boolean;
ASSIGN init(on) := FALSE; next(on) := wired & !on;
SPEC AF on

MODULE main
VAR hall : lamp(TRUE); cellar : lamp(FALSE);
SPEC AG !cellar.on
`;

test('the instances of a module share a line, and the worst of them colours it', async () => {
  const { verdicts, diagnostics } = await editor.open('lamps.ctl', LAMPS).checked();
  const shared = verdicts.find(({ offset }) => offset < LAMPS.indexOf('MODULE main'));
  expect(shared).toMatchObject({ status: 'fails', label: expect.stringMatching(/✓.*\(hall\).*✗.*\(cellar\)/) });
  expect(diagnostics).toMatchObject([{ code: 'fails', range: { start: { line: 3 } } }]);
  expect(diagnostics[0].message).toMatch(/^In `cellar`.*state 1: hall.on = FALSE, cellar.on = FALSE.*back to state/s);
});

test('a hover counts the reachable states for each instance, and names those of a KRIPKE', async () => {
  expect(await (await editor.openChecked('lamps.ctl', LAMPS)).hover('AF ‸on')).toMatch(
    /`hall`.*1 of.* 2 .*`cellar`.*(0|none)/is,
  );
  const kripke = await editor.openChecked(
    'day.ctl',
    'KRIPKE\ndawn {lit} -> noon;\nnoon {lit} -> dusk;\ndusk {} -> dawn;\nSPEC EX lit',
  );
  const hover = await kripke.hover('EX');
  expect(hover).toMatch(/dawn.*dusk/);
  expect(hover).not.toContain('noon');
});

test.each([
  ['lamps.ctl', /^TRACE/m],
  ['lamps.smv', /^-- .*cellar\.on/m],
])('"Insert counterexample" records the run in %s', async (name, recorded) => {
  const file = await editor.openChecked(name, LAMPS);
  file.apply((await file.actions('AF on')).find(({ title }) => title.startsWith('Insert counterexample')));
  expect(file.text()).toMatch(recorded);
  file.save();
  expect((await file.checked()).statuses).toHaveLength(name.endsWith('.ctl') ? 3 : 2);
});

test('the preview has the run of a failed property until the next edit', async () => {
  const file = await editor.openChecked('lamps.ctl', LAMPS);
  expect((await file.preview('AF ‸on')).preview).toMatchObject({ title: 'AF on', trace: { loop: expect.any(Number) } });
  expect((await file.preview('!cellar')).preview.diagram.roots).toHaveLength(1);
  file.edit(`${LAMPS}\n`);
  expect(await file.preview('AF on')).toMatchObject({ notice: { kind: 'stale' } });
});

test('a vacuous property gets no tick, and a finding has its diagnostic', async () => {
  const text = 'MODULE main\nVAR b : boolean;\nINIT b\nTRANS b & !next(b)\nSPEC AG b\nPSLSPEC always b;\n';
  const { verdicts, statuses, diagnostics } = await editor.open('stuck.ctl', text).checked();
  expect(statuses).toEqual(['vacuous', 'unsupported']);
  expect(verdicts[0].label).not.toContain('✓');
  expect(diagnostics.map(({ code }) => code).sort()).toEqual(['deadlock', 'no-fair-path', 'unsupported', 'vacuous']);
  expect(diagnostics.find(({ code }) => code === 'deadlock').message).toContain('state 2: b = FALSE');
});

test('a query is answered for the text that its cursor was in, and for no later one', async () => {
  const file = await editor.openChecked('lamps.ctl', LAMPS);
  expect(await file.query('diagram', 'AF ‸on', { maxNodes: 9 })).toMatchObject({ reply: { title: 'on' } });
  expect(await file.query('diagram', 'MODULE main', { maxNodes: 9 })).toMatchObject({ notice: { kind: 'info' } });
  const { cursor } = await file.preview('AF ‸on');
  file.edit(`\n${LAMPS}`);
  const late = { name: 'diagram', cursor, params: { maxNodes: 9 } };
  expect(await editor.connection.sendRequest('cofactor/query', late)).toMatchObject({ notice: { kind: 'stale' } });
});
