import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { LSPErrorCodes, Range } from 'vscode-languageserver';
import { startEditor } from './editor.js';

const MODEL = 'MODULE cell(go)\r\nVAR on : boolean;\r\nMODULE main\r\nVAR c:cell(TRUE);\r\nSPEC AG c.on\r\n';
const at = (line, character) => ({ position: { line, character } });
const CAPABLE = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

test('each request is answered in lines and columns', async () => {
  const file = (await startEditor({ capabilities: CAPABLE })).open('cells.ctl', MODEL);
  const [declaration, use] = [Range.create(1, 4, 1, 6), Range.create(4, 10, 4, 12)];

  expect((await file.ask('completion', at(4, 11))).items).toMatchObject([
    { label: 'go' },
    { label: 'on', detail: 'boolean', textEdit: { range: use, newText: 'on' } },
  ]);
  expect((await file.ask('completion', at(5, 0))).items.map(({ insertTextFormat }) => insertTextFormat)).toContain(2);
  expect(await file.ask('documentHighlight', at(4, 11))).toMatchObject([{ range: declaration }, { range: use }]);
  const context = { includeDeclaration: false };
  expect(await file.ask('references', { ...at(1, 4), context })).toEqual([{ uri: file.uri, range: use }]);
  expect(await file.ask('prepareRename', at(4, 12))).toEqual(use);
  await expect(file.ask('rename', { ...at(1, 4), newName: 'go' })).rejects.toThrow('confused with the name on line 1');
  expect(await file.ask('documentSymbol')).toMatchObject([
    { name: 'cell', children: [{ name: 'VAR', children: [{ name: 'on', selectionRange: declaration }] }] },
    { name: 'main' },
  ]);
  expect(await file.ask('foldingRange')).toEqual([
    { startLine: 0, endLine: 1 },
    { startLine: 2, endLine: 4 },
  ]);
  expect((await file.ask('semanticTokens/full')).data).toHaveLength(8 * 5);
  const { data } = await file.ask('semanticTokens/range', { range: Range.create(1, 0, 2, 0) });
  expect(data).toEqual([1, 4, 2, 0, 1]);

  const options = { tabSize: 2, insertSpaces: true };
  expect(await file.ask('rangeFormatting', { options, range: Range.create(0, 0, 3, 0) })).toEqual([]);
  file.apply({ edit: { changes: { [file.uri]: await file.ask('formatting', { options }) } } });
  file.apply({ edit: await file.ask('rename', { ...at(1, 4), newName: 'lit' }) });
  expect(file.text()).toBe(MODEL.replace('c:cell', 'c : cell').replace(/\bon\b/g, 'lit'));
});

test('a plain editor gets no snippets, and a flat outline', async () => {
  const file = (await startEditor()).open('plain.bdd', 'var a\n');
  expect((await file.ask('completion', at(1, 0))).items.filter(({ insertTextFormat }) => insertTextFormat)).toEqual([]);
  expect(await file.ask('documentSymbol')).toMatchObject([{ name: 'var' }, { name: 'a', containerName: 'var' }]);
});

test('a rename reaches an imported file on disk, and the other open files that import it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'cofactor@'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'lib.bdd'), '\nlet f = a');
  const editor = await startEditor({ capabilities: { workspace: { workspaceEdit: { documentChanges: true } } } });
  const [one, two] = ['one.bdd', 'two.bdd'].map((name) =>
    editor.open(name, 'import "lib.bdd" as lib\ncount lib.f', pathToFileURL(join(folder, name)).href),
  );
  expect((await one.ask('rename', { ...at(1, 10), newName: 'g' })).documentChanges).toMatchObject([
    { textDocument: { uri: one.uri, version: 1 } },
    { textDocument: { uri: two.uri, version: 1 } },
    { textDocument: { version: null }, edits: [{ range: Range.create(1, 4, 1, 5), newText: 'g' }] },
  ]);
});

test('an edit drops the requests about the text before it, but not a completion', async () => {
  const file = (await startEditor()).open('typed.bdd', 'var rain\ncount r');
  const [outline, completion] = [file.ask('documentSymbol'), file.ask('completion', at(1, 7))];
  file.edit('var rain\ncount ra');
  await expect(outline).rejects.toMatchObject({ code: LSPErrorCodes.ContentModified });
  expect((await completion).items[0]).toMatchObject({ label: 'rain', textEdit: { range: Range.create(1, 6, 1, 7) } });
});
