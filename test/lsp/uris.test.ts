import { expect, test } from 'vitest';
import { resolveUri, stepsDownTo } from '../../server/src/lsp/files/uris.js';

const WINDOWS = 'file:///C:/work/main.bdd';

test.each([
  [WINDOWS, 'lib\\a.bdd', 'file:///c%3A/work/lib/a.bdd', true],
  [WINDOWS, 'C:\\work\\a.bdd', 'file:///c%3A/work/a.bdd', true],
  [WINDOWS, '../work/a.bdd', 'file:///c%3A/work/a.bdd', true],
  [WINDOWS, '%2e%2e/a#b?.bdd', 'file:///c%3A/work/%252e%252e/a%23b%3F.bdd', true],
  [WINDOWS, 'lib\\..\\..\\a.bdd', 'file:///c%3A/a.bdd', false],
  [WINDOWS, 'c:/work/../a.bdd', 'file:///c%3A/a.bdd', false],
  [WINDOWS, '../workshop/a.bdd', 'file:///c%3A/workshop/a.bdd', false],
  [WINDOWS, 'D:\\work\\a.bdd', 'file:///d%3A/work/a.bdd', false],
  [WINDOWS, '\\\\server\\c:\\work\\a.bdd', 'file://server/c%3A/work/a.bdd', false],
  [WINDOWS, '\\\\\\\\lib\\\\a.bdd', 'file:///lib/a.bdd', false],
  [WINDOWS, '\ud800.bdd', 'file:///c%3A/work/%EF%BF%BD.bdd', true],
  ['vfs://host/repo/main.bdd', 'lib/a.bdd', 'vfs://host/repo/lib/a.bdd', true],
  ['vfs://other/repo/main.bdd', 'a.bdd', 'vfs://other/repo/a.bdd', false],
  ['vfs://host/repo/main.bdd', '/a.bdd', 'vfs://host/a.bdd', false],
  ['git:/repo/main.bdd?main.bdd', 'a.bdd', 'git:/repo/a.bdd', false],
])('in %s, %s is %s', (importer, specifier, uri, isInside) => {
  expect(resolveUri(importer, specifier)).toBe(uri);
  expect(stepsDownTo(uri, ['file:///c%3A/work', 'vfs://host/repo/'])?.at(-1)).toBe(isInside ? uri : undefined);
});

test('the steps start below the nearest root', () => {
  expect(stepsDownTo('vfs:/a/b/c/d', ['vfs:/', 'vfs:/a/b'])).toEqual(['vfs:/a/b/c', 'vfs:/a/b/c/d']);
  expect(stepsDownTo('vfs:/a', ['vfs:/'])).toEqual(['vfs:/a']);
});
