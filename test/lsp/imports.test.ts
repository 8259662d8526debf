import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { startEditor } from './editor.js';

const gate = (kind, second = 'b') => `INPUT(a)\nINPUT(${second})\nOUTPUT(z)\nz = ${kind}(a, ${second})\n`;

async function startIn(files) {
  const folder = mkdtempSync(join(tmpdir(), 'cofactor imports '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  for (const [name, text] of Object.entries(files)) write(name, text);
  const editor = await startEditor();
  const uriOf = (name) => pathToFileURL(join(folder, name)).href;
  const examine = (verb, names, more) =>
    editor.connection.sendRequest('cofactor/examine', { verb, uris: names.map(uriOf), ...more });
  return { ...editor, write, uriOf, examine, open: (name, text) => editor.open(name, text, uriOf(name)) };
}

test('results follow an import: on disk, unsaved in the editor, and back', async () => {
  const editor = await startIn({ 'gate.bench': gate('AND'), 'lib.bdd': 'import "gate.bench" as g' });
  const file = editor.open('main.bdd', 'import "lib.bdd" as lib\ncount lib.g.z');
  const counted = (label) => file.verdicts(({ verdicts }) => verdicts[0]?.label === label);
  await counted('= 1 of 4');

  editor.write('gate.bench', gate('OR'));
  expect(await editor.notification('cofactor/outdated')).toMatchObject({ uri: file.uri });
  await counted('= 3 of 4');

  const netlist = editor.open('gate.bench', gate('XOR'));
  file.save();
  await counted('= 2 of 4');

  netlist.edit(gate('NO_GATE'));
  const [{ code, relatedInformation }] = await file.diagnostics((found) => found.length > 0);
  expect(code).toBe('error-in-import');
  expect(relatedInformation[0].location).toMatchObject({ uri: netlist.uri, range: { start: { line: 3 } } });
  netlist.close();
  await counted('= 3 of 4');
});

test('a witness in a large clause set is previewed as a table', async () => {
  const clauses = Array.from({ length: 299 }, (_, i) => `-${i + 1} ${i + 2} 0\n`).join('');
  const editor = await startIn({ 'chain.cnf': `p cnf 300 299\n${clauses}` });
  const file = editor.open('main.bdd', 'import "chain.cnf" as m\ncheck sat m.formula & m.var[1]');
  await file.checked();
  const { preview } = await file.preview('check');
  expect(preview.diagram).toBeUndefined();
  expect(preview.tables[0].rows.filter(([, value]) => value === 'true')).toHaveLength(300);
});

test('go to definition reaches the imported line, the file, and an ordinary name', async () => {
  const editor = await startIn({ 'gate.bench': gate('AND') });
  const file = editor.open('main.ctl', 'IMPORT "gate.bench" AS gate\nMODULE main VAR c : gate;\nSPEC EF c.z');
  const at = async (line, character) => {
    const { uri, range } = await file.ask('definition', { position: { line, character } });
    return [uri, range.start.line, range.start.character];
  };
  expect(await at(2, 10)).toEqual([editor.uriOf('gate.bench'), 3, 0]);
  expect(await at(0, 10)).toEqual([editor.uriOf('gate.bench'), 0, 0]);
  expect(await at(2, 8)).toEqual([file.uri, 1, 16]);
});

test('circuits are counted, compared, drawn and saved', async () => {
  const editor = await startIn({ 'and.bench': gate('AND'), 'or.bench': gate('OR'), 'c.bench': gate('AND', 'c') });
  expect((await editor.examine('count', ['or.bench'])).preview.outcome.summary).toBe('3 solutions');

  const { preview } = await editor.examine('equiv', ['and.bench', 'or.bench'], { byPosition: false });
  expect(preview.tables[0]).toEqual({
    columns: ['Differing output', 'and.bench', 'or.bench'],
    rows: [['z', 'false', 'true']],
  });
  expect(preview.tables[1].rows.map(([, value]) => value).sort()).toEqual(['false', 'true']);

  const unpaired = await editor.examine('equiv', ['and.bench', 'c.bench'], { byPosition: false });
  expect(unpaired).toMatchObject({ pairsByPosition: true, problems: [{ range: { start: { line: 1 } } }] });
  expect(unpaired.problems[0].message).not.toContain('--');
  const paired = await editor.examine('equiv', ['and.bench', 'c.bench'], { byPosition: true });
  expect(paired.preview.outcome.status).toBe('holds');

  const { diagram } = (await editor.examine('draw', ['or.bench'], { maxNodes: 500 })).preview;
  const written = (format) => editor.connection.sendRequest('cofactor/writeDiagram', { diagram, format });
  expect(await written('svg')).toContain('<svg');
  editor.write('or.dddmp', await written('dddmp'));
  const stored = await editor.examine('equiv', ['or.bench', 'or.dddmp'], { byPosition: false });
  expect(stored.preview.outcome.status).toBe('holds');
});

test('the inputs that do not matter to a difference are set apart', async () => {
  const editor = await startIn({ 'a.bench': `INPUT(c)\n${gate('AND')}`, 'b.bench': `INPUT(c)\n${gate('OR')}` });
  const { preview } = await editor.examine('equiv', ['a.bench', 'b.bench']);
  const firstCells = preview.tables.map(({ columns, rows }) => [columns, ...rows].map(([cell]) => cell).join(' '));
  expect(firstCells).toEqual(['Differing output z', 'Input a b', 'Does not matter c']);
  expect(preview.remarks[1]).toBe('1 input does not matter: whatever it is, the circuits still differ.');
});

test('a sequential difference is a run, and a missing file an error', async () => {
  const right = readFileSync('examples/turnstile.bench', 'utf8');
  const editor = await startIn({ 'a.bench': right, 'b.bench': right.replace(/^stay = .*/m, 'stay = NOT(coin)') });
  expect((await editor.examine('equiv', ['a.bench', 'b.bench'])).preview.trace.states).toHaveLength(4);
  const { problems } = await editor.examine('equiv', ['a.bench', 'gone.aig']);
  expect(problems).toMatchObject([{ uri: editor.uriOf('gone.aig'), code: 'unreadable-file' }]);
});

test('a path with its backslashes doubled is an error in the file, and does not end the server', async () => {
  const editor = await startIn({});
  const file = editor.open('main.bdd', String.raw`import "\\\\no-such-folder\\lib.bdd" as lib`);
  expect(await Promise.race([file.diagnostics(), editor.exited])).toMatchObject([{ code: 'unreadable-file' }]);
});
