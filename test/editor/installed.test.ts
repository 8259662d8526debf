import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { MANIFEST } from '../cli/command.js';
import { startCodeServer } from './code-server.js';
import { LIGHT, openWindow, pathOf } from './window.js';

const filesIn = (folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' });

test('the package is small, portable and complete', () => {
  expect(statSync('cofactor.vsix').size).toBeLessThan(5_000_000);
  const folder = join(inject('editor').home, 'ext', `cofactor.cofactor-${MANIFEST.version}`);
  const read = (name) => readFileSync(join(folder, name), 'latin1');
  expect(filesIn(folder).filter((name) => /node_modules|\.(node|cache|map|ts)$/.test(name))).toEqual([]);

  const { license, icon, activationEvents } = JSON.parse(read('package.json'));
  expect(activationEvents).toEqual(['onLanguage:bdd', 'onLanguage:ctl', 'onWebviewPanel:cofactor.preview']);
  expect([license, read('LICENSE.txt')]).toEqual(['MIT', expect.stringMatching(/^MIT License/)]);
  const notices = read('dist/THIRD-PARTY-NOTICES.txt');
  for (const name of ['langium', 'chevrotain', 'vscode-languageclient', 'valibot', 'Graphviz']) {
    expect(notices).toMatch(new RegExp(`^${name} \\d.*\\n\\n[^]+?(Permission|Licen[cs]e)`, 'm'));
  }
  const pictures = read('readme.md').match(/(?<=!\[.*\]\()[^)]+/g);
  for (const picture of [icon, ...pictures]) expect(read(picture).slice(1, 4)).toBe('PNG');
});

/** Which extensions this VS Code has started and why, by its own log. */
function activationsIn(home) {
  const logs = filesIn(join(home, 'logs')).filter((name) => name.endsWith('remoteexthost.log'));
  const text = logs.map((name) => readFileSync(join(home, 'logs', name), 'utf8')).join('');
  return [...text.matchAll(/_doActivateExtension (\S+), .*activationEvent: '(.*?)'/g)].map(
    ([, id, why]) => `${id} ${why}`,
  );
}

test('a first window: asleep until it is needed, and confined until the workspace is trusted', async () => {
  const editor = await startCodeServer({ trustsAll: false });
  onTestFinished(editor.stop);
  const files = {
    '../outside.bdd': 'let f = a & b',
    'nosy.bdd': 'import "../outside.bdd" as other\ncount other.f',
    'notes.css': 'p { color: red; }',
    '.vscode/settings.json': JSON.stringify({ 'cofactor.timeLimitSeconds': 0.001 }),
  };
  const workbench = await openWindow('notes.css', LIGHT, { files, editor });
  const { page } = workbench;
  const open = (name) => page.keyboard.press('Control+B').then(() => workbench.open(name));
  const ours = () => activationsIn(editor.home).filter((entry) => entry.startsWith('cofactor.'));
  await expect.poll(() => activationsIn(editor.home).join()).toContain('onStartupFinished');
  expect(ours()).toEqual([]);

  await open('majority.bdd');
  await workbench.expectVerdict('count').toContain('3 of 8');
  await expect.poll(ours).toEqual(['cofactor.cofactor onLanguage:bdd']);
  rmSync(pathOf(page, '.vscode/settings.json'));

  await open('nosy.bdd');
  await workbench.goTo('import', 10);
  expect(await workbench.hover('not trusted')).toContain('outside the workspace');
  await page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Trust\b/ })
    .first()
    .click();
  await workbench.expectVerdict('count').toBe('= 1 of 4');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Close/ })
    .first()
    .click();

  await page.keyboard.press('Control+Shift+X');
  await page.locator('.extension-list-item', { hasText: 'Cofactor' }).click();
  const header = page.locator('.extension-editor > .header');
  await header.getByText(MANIFEST.description).waitFor();
  await expect
    .poll(() => header.locator('img.icon').evaluate((image) => image.naturalWidth))
    .toBeGreaterThanOrEqual(128);
  await workbench.preview.getByText('The extension needs nothing else').waitFor();
  await workbench.screenshot('extension-page');
});
