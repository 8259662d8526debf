import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codesOf, folderWith } from '../cli/command.js';
import { startEditor } from '../lsp/editor.js';

/** In this order its diagram has 3 · 2^n − 3 nodes. */
const equality = (n: number) => `var x[1..${n}], y[1..${n}]\ncheck sat x[1]\nsize all i in 1..${n}: x[i] <-> y[i]`;

test('diagrams that outgrow their memory leave one question undecided, which more memory answers', () => {
  const { json } = folderWith({ 'a.bdd': equality(18) });
  expect(json('check a.bdd --memory 16')).toMatchObject({
    status: 3,
    reports: [{ results: [{ verdict: 'holds' }, { verdict: 'undecided', reason: expect.stringContaining('16 MB') }] }],
  });
  expect(json('check a.bdd --memory 128')).toMatchObject({
    status: 0,
    reports: [{ results: [{ verdict: 'holds' }, { value: String(3 * 2 ** 18 - 3) }] }],
  });
});

test('a check on save has a time limit without any setting', async () => {
  const editor = await startEditor({ timeLimitSeconds: undefined });
  const file = editor.open('a.ctl', readFileSync('test/editor/fixtures/runaway.ctl', 'utf8'));
  const { statuses, diagnostics } = await file.checked();
  expect(statuses).toEqual(['undecided']);
  expect(diagnostics[0].message).toContain('Time ran out');
});

test.each([
  [500, []],
  [501, ['diagram-cut-off']],
])('a picture of %i nodes has the warnings %j', (nodes, codes) => {
  const { json } = folderWith({ 'a.bdd': `let f = all i in 1..${nodes}: x[i]` });
  const { status, reports } = json('export a.bdd --of f');
  expect([status, codesOf(reports[0])]).toEqual([0, codes]);
});
