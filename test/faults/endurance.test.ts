import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../cli/command.js';
import { startEditor } from '../lsp/editor.js';
import { joined } from './limit-case.js';

const PATIENCE = { timeout: 120_000 };

/** A language server whose every thread has a small heap, and obeys saboteur.mjs. */
async function startFragileEditor(settings = {}) {
  const folder = folderWith({ log: '' });
  const saboteur = new URL('saboteur.mjs', import.meta.url).href;
  vi.stubEnv('NODE_OPTIONS', `--max-old-space-size=64 --import=${saboteur}`);
  vi.stubEnv('SABOTAGE_LOG', join(folder.cwd, 'log'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const threadsThat = (did: string) => folder.read('log').match(new RegExp(`(?<=${did} )\\d+`, 'g')) ?? [];
  return { ...(await startEditor(settings)), threadsThat };
}

async function expectWorking(file) {
  file.edit('check sat (');
  expect(await file.diagnostics((found) => found.length > 0)).toMatchObject([{ code: 'unclosed-bracket' }]);
  file.edit('let f = a | b\ncheck sat f');
  file.save();
  expect(await file.checked()).toMatchObject({ statuses: ['holds'], diagnostics: [] });
  expect(await file.hover('f =')).toContain('3 of the 4');
}

test.each([
  ['is killed', 'check sat a // die', 'stopped unexpectedly'],
  ['runs out of heap', 'check sat all i in 1..1000, j in 1..1000: x[i] xor y[j]', 'Memory ran out'],
  ['outgrows the memory for diagrams', 'var x[1..40], y[1..40]\nsize all i in 1..40: x[i] <-> y[i]', 'outgrew 16 MB'],
])('a worker that %s leaves the result undecided, and the editor working', async (_, text, reason) => {
  const file = (await startFragileEditor({ memoryLimitMegabytes: 16 })).open('a.bdd', text);
  const { diagnostics } = await file.checked();
  expect(diagnostics).toMatchObject([{ code: 'undecided', message: expect.stringContaining(reason) }]);
  await expectWorking(file);
});

test('a worker that is killed while the user types says so, and is replaced', async () => {
  const file = await (await startFragileEditor()).openChecked('a.bdd', 'check sat a');
  file.edit('check sat a // die');
  expect(await file.diagnostics((found) => found.length > 0)).toMatchObject([{ code: 'not-validated' }]);
  expect(await file.hover('a //')).toContain('stopped unexpectedly');
  await expectWorking(file);
});

test('a worker that never ends is stopped at the time limit, and leaves the editor working', async () => {
  const editor = await startFragileEditor({ timeLimitSeconds: 0.5 });
  const file = editor.open('a.bdd', 'check sat a // spin');
  const { diagnostics } = await file.checked();
  expect(diagnostics).toMatchObject([{ code: 'undecided', message: expect.stringContaining('Time ran out') }]);
  await expect.poll(() => editor.threadsThat('ended'), PATIENCE).toHaveLength(1);
  const settings = { cofactor: { timeLimitSeconds: 0 } };
  await editor.connection.sendNotification('workspace/didChangeConfiguration', { settings });
  await expectWorking(file);
});

test('typing goes on after a text whose reading never ends', async () => {
  const editor = await startFragileEditor();
  const file = await editor.openChecked('a.bdd', 'check sat a');
  file.edit('check sat a // spin');
  await expect.poll(() => editor.threadsThat('spinning'), PATIENCE).toHaveLength(1);
  await expectWorking(file);
});

test('closing a file ends its check, its validation and its hover', async () => {
  const editor = await startFragileEditor();
  const file = await editor.openChecked('a.bdd', 'check sat a');
  const spinners = (count) => expect.poll(() => editor.threadsThat('spinning'), PATIENCE).toHaveLength(count);
  file.edit('check sat a // spin');
  await spinners(1);
  file.save();
  await spinners(2);
  const hover = file.hover('a //');
  await spinners(3);
  file.close();
  await hover;
  const ended = expect.arrayContaining(editor.threadsThat('spinning'));
  await expect.poll(() => editor.threadsThat('ended'), PATIENCE).toEqual(ended);
});

const LANGUAGES = {
  'a.bdd': (version) => `var n: 0..999\ncount n < ${version}\n//`,
  'a.ctl': (version) =>
    `MODULE main VAR n : 0..999; ASSIGN init(n) := 0; next(n) := min(n + 1, ${version});\nCOMPUTE MIN [n = 0, n = ${version}]\n--`,
};

test.each(Object.entries(LANGUAGES))(
  '500 rapid edits and saves of %s leave the results of the last, and memory that has levelled off',
  async (name, textOf) => {
    const editor = await startFragileEditor();
    const residentMegabytes = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', `${editor.server.pid}`])) / 1024;
    // A thread that kept each version, or every second one, would run out of heap.
    const ballast = joined(50_000, ' ', String);
    const file = editor.open(name, textOf(0));
    const sizes = [];
    for (let version = 1; version <= 500; version++) {
      file.edit(textOf(version) + ballast);
      file.save();
      // Versions come in bursts of one to three.
      if (version % 10 !== 0 && version % 3 !== 0) continue;
      const { verdicts, diagnostics } = await file.checked();
      expect(verdicts.map(({ label }) => label)).toEqual([expect.stringMatching(new RegExp(`^\\D*${version}\\b`))]);
      expect(diagnostics).toEqual([]);
      sizes.push(residentMegabytes());
    }
    // Memory rises and falls with each collection. A leak raises its floor.
    const floorOf = (fifth) => Math.min(...sizes.slice((fifth * sizes.length) / 5, ((fifth + 1) * sizes.length) / 5));
    expect(floorOf(4) - floorOf(2)).toBeLessThan(64);
    const versions = file.published().map(({ version }) => version);
    expect(versions).toEqual(versions.toSorted((a, b) => a - b));
  },
);
