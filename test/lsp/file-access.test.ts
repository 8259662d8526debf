import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ResponseError } from 'vscode-languageserver';
import { COMMANDS } from '../../server/src/protocol/editor-messages.js';
import { folderWith } from '../cli/command.js';
import { startEditor } from './editor.js';

const errorsOf = async (file) => (await file.checked()).diagnostics.map(({ code }) => code);
const labelled = (file, label) => file.verdicts(({ verdicts }) => verdicts[0]?.label === label);

/** An editor that reads `files` for the server. A file is its text, or its status. */
async function startVirtual(files, options = {}) {
  const editor = await startEditor({ readsFiles: true, ...options });
  const asked = [];
  editor.connection.onRequest('cofactor/statFile', ({ uri }) => {
    asked.push(uri);
    const file = files[uri.replace('vfs:/', '')] ?? new ResponseError(1, 'no such file');
    return typeof file === 'string' ? { kind: 'file', size: file.length, isLink: false } : file;
  });
  editor.connection.onRequest('cofactor/readFile', ({ uri }) => files[uri.replace('vfs:/', '')]);
  return { ...editor, asked, open: (name, text) => editor.open(name, text, `vfs:/${name}`) };
}

test('a virtual workspace: imports are read through the editor, and again when they change', async () => {
  // The binary form of AIGER, for one AND gate.
  const files = { 'lib/a.bdd': 'import "../and.aig" as g\nlet f = g.o0', 'and.aig': 'aig 3 2 0 1 1\n6\n\x02\x02' };
  const editor = await startVirtual(files);
  const file = editor.open('main.bdd', 'import "lib/a.bdd" as lib\ncount lib.f');
  await labelled(file, '= 1 of 4');
  expect(file.published().flatMap(({ diagnostics }) => diagnostics)).toEqual([]);

  files['and.aig'] = 'aig 3 2 0 1 1\n7\n\x02\x02';
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri: 'vfs:/and.aig' }] });
  await labelled(file, '= 3 of 4');

  // Not every file system reports changes.
  files['lib/a.bdd'] = 'let f = p | !p';
  file.save();
  await labelled(file, '= 2 of 2');

  const { preview } = await editor.connection.sendRequest('cofactor/examine', {
    verb: 'count',
    uris: ['vfs:/and.aig'],
  });
  expect(preview.outcome.summary).toBe('3 solutions');
});

test('a virtual workspace: what cannot be used is refused as on a disk', async () => {
  const files = {
    'a.bdd': { kind: 'folder' },
    'b.bdd': { kind: 'file', size: 2 ** 30 },
    'c.bdd': '\0\x01\x02\x03\x04',
  };
  const editor = await startVirtual(files);
  const file = editor.open('main.bdd', [...'abcd'].map((name) => `import "${name}.bdd" as ${name}`).join('\n'));
  expect(await errorsOf(file)).toEqual(['unreadable-file', 'file-too-large', 'binary-file', 'unreadable-file']);
});

test('an untrusted virtual workspace: nothing outside it or behind a link is even looked at', async () => {
  const files = { 'out.bdd': 'let f = a', 'in/link': { kind: 'folder', isLink: true }, 'in/link/a.bdd': 'let f = a' };
  const editor = await startVirtual(files, { confinedTo: ['vfs:/in'] });
  const file = editor.open('in/main.bdd', 'import "../out.bdd" as x\nimport "link/a.bdd" as y');
  expect(await errorsOf(file)).toEqual(['untrusted-import', 'untrusted-import']);
  expect(new Set(editor.asked)).toEqual(new Set(['vfs:/in/link']));
});

test('an untrusted workspace keeps its imports inside, until it is trusted', async () => {
  const { cwd } = folderWith({
    'secret.bdd': 'let f = hidden',
    'work/lib.bdd': 'let f = a',
    'work/relay.bdd': 'import "../secret.bdd" as s\nlet f = s.f',
    'workshop/lib.bdd': 'let f = hidden',
  });
  mkdirSync(join(cwd, 'work', 'sub'));
  symlinkSync(join(cwd, 'secret.bdd'), join(cwd, 'work', 'link.bdd'));
  symlinkSync(cwd, join(cwd, 'work', 'sub', 'up'), 'junction');
  const uriOf = (...path) => pathToFileURL(join(cwd, ...path)).href;
  const editor = await startEditor({ confinedTo: [uriOf('work')] });
  editor.open('secret.bdd', readFileSync(join(cwd, 'secret.bdd'), 'utf8'), uriOf('secret.bdd'));
  let opened = 0;
  const importing = (specifier) =>
    editor.open('main.bdd', `import "${specifier}" as m\ncount m.f`, uriOf('work', `main${++opened}.bdd`));

  for (const inside of ['lib.bdd', '../work/lib.bdd', join(cwd, 'work', 'lib.bdd')]) {
    expect(await errorsOf(importing(inside))).toEqual([]);
  }
  expect(await errorsOf(importing('../missing.bdd'))).toEqual(['untrusted-import']);
  expect(await errorsOf(importing(uriOf('secret.bdd')))).toEqual(['unreadable-file']);

  const ways = ['../secret.bdd', '..\\secret.bdd', '../workshop/lib.bdd', join(cwd, 'secret.bdd')];
  const files = [...ways, 'link.bdd', 'sub/up/secret.bdd', 'relay.bdd'].map(importing);
  for (const file of files) {
    expect((await file.checked()).diagnostics).toMatchObject([{ message: expect.stringContaining('not trusted') }]);
  }
  await editor.connection.sendNotification('cofactor/trust', {});
  for (const file of files) await labelled(file, '= 1 of 2');
});

test('a check that is stopped while its imports are on their way does not start afterwards', async () => {
  const editor = await startVirtual({ 'lib.bdd': 'let f = p | q' }, { checkOn: 'never' });
  const file = editor.open('main.bdd', 'import "lib.bdd" as lib\ncheck sat lib.f');
  await file.diagnostics();
  editor.connection.onRequest('cofactor/readFile', async () => {
    await file.run(COMMANDS.stopCheck);
    return 'let f = p | q';
  });
  await file.run(COMMANDS.check);
  expect(await file.checked()).toMatchObject({ statuses: [], diagnostics: [{ message: 'The work was cancelled.' }] });
});
