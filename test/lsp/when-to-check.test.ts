import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startEditor } from './editor.js';

const TEXT = 'var a, b\ncheck valid a | !a\ncheck a == b\ncount a\n';
const testsOf = (editor, { uri }, run) => editor.connection.sendRequest('cofactor/tests', { uri, run });

test('with `typing`, an edit is checked without a save, once it has no error', async () => {
  const editor = await startEditor({ checkOn: 'typing' });
  const file = await editor.openChecked('pair.bdd', TEXT);
  file.edit(TEXT.replace('== b', '== c'));
  expect(await file.diagnostics((found) => found.length > 0)).toMatchObject([{ code: 'unknown-name' }]);
  file.edit(TEXT.replace('== b', '== a'));
  expect((await file.checked()).statuses).toEqual(['holds', 'holds', 'value']);
});

test('a file without a name is checked as it is typed', async () => {
  const editor = await startEditor();
  const file = editor.open('pair.bdd', TEXT, 'untitled:Untitled-1');
  await file.checked();
  file.edit('check sat a & !a');
  expect((await file.checked()).statuses).toEqual(['fails']);
});

test('with `never`, opening and saving only validate, and the command checks', async () => {
  const editor = await startEditor({ checkOn: 'never' });
  const file = editor.open('pair.bdd', TEXT);
  file.save();
  const { tests } = await testsOf(editor, file, false);
  expect(tests.map(({ label, outcome }) => [label, outcome])).toEqual([
    ['valid a | !a', undefined],
    ['a == b', undefined],
  ]);
  expect((await file.preview('check a ==')).notice.text).toContain('Check File');
  await file.run('cofactor.check');
  expect((await file.checked()).statuses).toEqual(['holds', 'fails', 'value']);
});

test('tests are run for each instance, and a file with an error has none', async () => {
  const editor = await startEditor({ checkOn: 'never' });
  const text =
    'MODULE cell(on)\nSPEC NAME lit := AG on\nMODULE main\nVAR x : cell(TRUE); y : cell(FALSE);\nINVARSPEC TRUE';
  const file = editor.open('cells.ctl', text);
  const { tests } = await testsOf(editor, file, true);
  expect(tests.map(({ instance, label, outcome }) => `${instance} ${label} ${outcome.status}`).sort()).toEqual([
    'undefined INVARSPEC TRUE holds',
    'x lit holds',
    'y lit fails',
  ]);
  file.edit(text.replace('AG on', 'AG off'));
  expect(await testsOf(editor, file, true)).toMatchObject({
    tests: [],
    error: { span: { start: text.indexOf('AG on') + 3 } },
  });
});

test('the code of a diagnostic links to the manual', async () => {
  const editor = await startEditor();
  const [{ codeDescription }] = (await editor.open('pair.bdd', TEXT).checked()).diagnostics;
  const link = new URL(codeDescription.href);
  expect([existsSync(link), link.hash]).toEqual([true, '#fails']);
});
