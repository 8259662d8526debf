import { afterAll, expect, test } from 'vitest';
import { startEditor } from './editor.js';

const editor = await startEditor({}, afterAll);

const ALARM = `var door, armed, smoke
let alarm = door & armed | smoke
let cheap = (door | smoke) & armed
check valid cheap -> alarm
check alarm == door & armed | smoke & !door & !armed | smoke & armed
count alarm
`;
const FAILING = 'check alarm ==';

test('a file is checked on open, and a failure carries its evidence', async () => {
  const { statuses, verdicts, diagnostics } = await editor.open('alarm.bdd', ALARM).checked();
  expect(statuses).toEqual(['holds', 'fails', 'value']);
  expect(verdicts[2].label).toContain('5 of 8');
  expect(diagnostics).toMatchObject([{ code: 'fails', severity: 1, range: { start: { line: 4, character: 0 } } }]);
  expect(diagnostics[0].message).toContain('door = true, armed = false, smoke = true');
});

test('the first edit withdraws the results, and only a save brings new ones', async () => {
  const file = await editor.openChecked('alarm.bdd', ALARM);
  file.edit(`${ALARM}check unsat cheap\n`);
  expect(await file.diagnostics()).toEqual([]);
  expect(await file.actions(FAILING)).toEqual([]);
  file.save();
  expect((await file.checked()).statuses).toEqual(['holds', 'fails', 'value', 'fails']);
});

test('of many rapid edits and saves, the last has the last word', async () => {
  const file = editor.open('many.bdd', 'check valid a');
  for (let round = 0; round < 200; round++) {
    file.edit(`${'\n'.repeat(round)}check valid a`);
    file.save();
  }
  await file.checked();
  const failures = file.published().filter(({ diagnostics }) => diagnostics.length > 0);
  expect(failures.at(-1).version).toBe(201);
  for (const { version, diagnostics } of failures)
    expect(diagnostics[0].range.start.line).toBe(Math.max(0, version - 2));
});

test('a misspelt name is an error while typing, and its quick fix mends it', async () => {
  const file = await editor.openChecked('alarm.bdd', ALARM);
  file.edit(ALARM.replace('count alarm', 'count alarn'));
  const [error] = await file.diagnostics((found) => found.length > 0);
  expect(error).toMatchObject({ severity: 1, range: { start: { line: 5, character: 6 } } });
  file.apply((await file.actions('alarn'))[0]);
  expect(file.text()).toBe(ALARM);
  expect(await file.diagnostics()).toEqual([]);
});

test('a hover counts a definition or a subformula of the text as it stands', async () => {
  const file = await editor.openChecked('alarm.bdd', ALARM);
  const alarm = await file.hover('alarm = ');
  expect(alarm).toMatch(/5 of the 8.*door.*armed.*smoke/s);
  expect(alarm).toMatch('3 inner nodes');
  expect(await file.hover('door ‸| smoke')).toContain('3 of the 4');
  file.edit(ALARM.replace('armed | smoke\n', 'armed & smoke\n'));
  expect(await file.hover('alarm = ')).toContain('1 of the 8');
});

test('in a Markdown hover, no name becomes markup', async () => {
  const special = await startEditor({ capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } } });
  const hover = await (
    await special.openChecked('names.bdd', 'var _a_, x[1..2]\nlet f = _a_ & x[1] & x[2]')
  ).hover('f =');
  expect(hover).toContain('1 of the 8');
  expect(hover.replace(/`[^`]*`|\\./g, '')).not.toMatch(/[_[\]]/);
});

test('"Insert counterexample" writes a line that the next save evaluates', async () => {
  const file = await editor.openChecked('alarm.bdd', ALARM);
  const actions = await file.actions(FAILING);
  expect(actions.map(({ title }) => title)).toEqual(
    expect.arrayContaining(['Insert counterexample', 'Show counterexample']),
  );
  file.apply(actions[0]);
  expect(file.text()).toMatch(/^eval .* at door = true, armed = false, smoke = true$/m);
  file.save();
  expect((await file.checked()).statuses.length).toBeGreaterThan(3);
});

test('a failed equivalence offers the edit that mends it', async () => {
  const file = await editor.openChecked('slip.bdd', 'check a xor b == a & !b | !a & !b');
  file.apply((await file.actions('check')).find(({ title }) => title.startsWith('Make the sides equal')));
  expect(file.text()).toBe('check a xor b == a & !b | !a & b');
});

test('a witness can be inserted too', async () => {
  const file = await editor.openChecked('both.bdd', 'check sat a & !b');
  file.apply((await file.actions('check'))[0]);
  expect(file.text()).toContain('at a = true, b = false');
});

test('an edit names its version, for editors that can refuse a late one', async () => {
  const special = await startEditor({ capabilities: { workspace: { workspaceEdit: { documentChanges: true } } } });
  const file = await special.openChecked('alarm.bdd', ALARM);
  const [{ edit }] = await file.actions(FAILING);
  expect(edit.documentChanges[0].textDocument).toEqual({ uri: file.uri, version: 1 });
});

test('an editor without our client gets inlay hints, and the counterexample as a message', async () => {
  const special = await startEditor({ verdictNotifications: false });
  const file = special.open('alarm.bdd', ALARM);
  await file.diagnostics((found) => found.length > 0);
  const range = { start: { line: 3, character: 0 }, end: { line: 3, character: 99 } };
  expect(await file.ask('inlayHint', { range })).toMatchObject([{ label: '✓ holds', position: { line: 3 } }]);
  const { command } = (await file.actions(FAILING)).find(({ title }) => title === 'Show counterexample');
  await special.connection.sendRequest('workspace/executeCommand', command);
  expect((await special.notification('window/showMessage')).message).toContain('smoke = true');
});

test('the preview draws what the cursor is on, with the counterexample of its statement', async () => {
  const file = await editor.openChecked('alarm.bdd', ALARM);
  const { preview } = await file.preview(FAILING);
  expect(preview).toMatchObject({ outcome: { status: 'fails' }, path: { name: 'counterexample' } });
  expect(preview.diagram.roots).toHaveLength(2);
  expect(await file.preview('smoke & armed‸\n')).toEqual({ preview, cursor: expect.anything() });
  const side = await file.preview('check al‸arm ==');
  expect(side.preview).toMatchObject({ title: 'alarm', diagram: { nodeCount: 3 }, path: preview.path });
  expect((await file.preview('armed | smoke‸\nlet')).preview).toMatchObject({ diagram: { nodeCount: 3 } });

  file.edit(`${ALARM}\n`);
  const edited = await file.preview(FAILING);
  expect([edited.preview.outcome, edited.preview.path, edited.notice.kind]).toEqual([undefined, undefined, 'info']);
});

test('a larger part of a diagram keeps the numbers of its nodes, as unfolding needs', async () => {
  const file = editor.open('wide.bdd', 'var x[1..8], y[1..8]\nlet same = all i in 1..8: x[i] <-> y[i]');
  const [part, whole] = [(await file.preview('same', 50)).preview, (await file.preview('same', 1000)).preview];
  expect([part.diagram.nodeCount, whole.diagram.nodes.length]).toEqual([765, 765]);
  expect(part.diagram.nodes.some((node) => !node.branches)).toBe(true);
  expect(whole.diagram.nodes.slice(0, part.diagram.nodes.length)).toMatchObject(part.diagram.nodes);
});

test('the memory limit makes a result undecided, and the rest is answered', async () => {
  const text = 'var x[1..40], y[1..40]\nsize all i in 1..40: x[i] <-> y[i]\ncheck sat x[1]';
  const special = await startEditor({ memoryLimitMegabytes: 16 });
  const { statuses, diagnostics } = await special.open('huge.bdd', text).checked();
  expect(statuses).toEqual(['undecided', 'holds']);
  expect(diagnostics).toMatchObject([{ code: 'undecided', severity: 2, message: expect.stringContaining('16 MB') }]);
});
