import { readdirSync, readFileSync } from 'node:fs';
import { getPriority } from 'node:os';
import { expect, test } from 'vitest';
import { startEditor } from './editor.js';

const RUNAWAY = readFileSync('test/editor/fixtures/runaway.ctl', 'utf8');

const underWay = (file) => file.verdicts(({ verdicts }) => verdicts.at(-1)?.status === 'pending');

test('typing, hovers and other files go on beside a runaway check', async () => {
  const editor = await startEditor();
  await underWay(editor.open('runaway.ctl', RUNAWAY));
  const other = editor.open('other.bdd', 'let f = a | b\ncheck sat f');
  expect((await other.checked()).statuses).toEqual(['holds']);

  await underWay(editor.open('second.ctl', RUNAWAY));
  expect(await other.hover('f =')).toContain('3 of the 4');
  other.edit('check sat (');
  expect(await other.diagnostics((found) => found.length > 0)).toMatchObject([{ severity: 1 }]);
});

const canGiveWay = process.platform === 'linux' && getPriority() < 10;

test.runIf(canGiveWay)('a long check lowers the priority of its own thread, and not that of the server', async () => {
  const { server, open } = await startEditor();
  open('runaway.ctl', RUNAWAY);
  const priorities = () => readdirSync(`/proc/${server.pid}/task`).map((thread) => getPriority(Number(thread)));
  await expect.poll(priorities, { timeout: 60_000 }).toContain(10);
  expect(getPriority(server.pid)).toBe(getPriority());
});

test('a hover that would run away with the check says so, even without a time limit', async () => {
  const file = (await startEditor()).open('runaway.ctl', RUNAWAY);
  await underWay(file);
  expect(await file.hover('!= 777')).toContain('has not finished');
});

test('results stream in, and a stop leaves them standing', async () => {
  const text = 'var x[1..40], y[1..40]\ncheck sat x[1]\nsize all i in 1..40: x[i] <-> y[i]';
  const file = (await startEditor()).open('huge.bdd', text);
  await file.verdicts(({ verdicts }) => verdicts.map(({ status }) => status).join() === 'holds,pending');
  await file.run('cofactor.stopCheck');
  expect((await file.checked()).statuses).toEqual(['holds', 'undecided']);
});

test('the time limit gives an undecided result, and one command goes on without it', async () => {
  const editor = await startEditor();
  await editor.connection.sendNotification('workspace/didChangeConfiguration', {
    settings: { cofactor: { timeLimitSeconds: 0.001 } },
  });
  const file = editor.open('small.bdd', 'check sat a');
  const { diagnostics } = await file.checked();
  expect(diagnostics).toMatchObject([{ code: 'undecided', message: expect.stringContaining('Time ran out') }]);

  const [lens] = await file.ask('codeLens');
  expect(await file.actions('check')).toMatchObject([{ title: 'Go on without a time limit', command: lens.command }]);
  await file.run(lens.command.command);
  expect(await file.checked()).toMatchObject({ statuses: ['holds'], diagnostics: [] });
  expect(await file.ask('codeLens')).toEqual([]);
});

test('an edit or a close ends a check, frees its worker, and drops its result', async () => {
  const editor = await startEditor();
  const [edited, closed] = [editor.open('edited.ctl', RUNAWAY), editor.open('closed.ctl', RUNAWAY)];
  await Promise.all([underWay(edited), underWay(closed)]);
  edited.edit(`${RUNAWAY}\n`);
  closed.close();
  // There are two workers for checks, and these need both.
  await Promise.all([underWay(editor.open('third.ctl', RUNAWAY)), underWay(editor.open('fourth.ctl', RUNAWAY))]);
  expect(edited.published().flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
  expect(closed.published()).toMatchObject([{ diagnostics: [] }]);
});

test('shutdown does not wait for a check', async () => {
  const editor = await startEditor();
  await underWay(editor.open('runaway.ctl', RUNAWAY));
  await editor.connection.sendRequest('shutdown');
  await editor.connection.sendNotification('exit');
  expect(await editor.exited).toEqual([0, null]);
});

test('a check does not outlive an editor that vanishes', async () => {
  const editor = await startEditor();
  await underWay(editor.open('runaway.ctl', RUNAWAY));
  editor.server.stdin.end();
  expect(await editor.exited).toEqual([1, null]);
});
