import { expect, test } from 'vitest';
import { resolveUri, stepsDownTo } from '../../server/src/lsp/files/uris.js';

const WINDOWS = 'file:///C:/lab/main.bdd';

test.each([
  [WINDOWS, 'lib\\a.bdd', 'file:///c%3A/lab/lib/a.bdd', true],
  [WINDOWS, 'C:\\lab\\a.bdd', 'file:///c%3A/lab/a.bdd', true],
  [WINDOWS, '../lab/a.bdd', 'file:///c%3A/lab/a.bdd', true],
  [WINDOWS, '%2e%2e/a#b?.bdd', 'file:///c%3A/lab/%252e%252e/a%23b%3F.bdd', true],
  [WINDOWS, 'lib\\..\\..\\a.bdd', 'file:///c%3A/a.bdd', false],
  [WINDOWS, 'c:/lab/../a.bdd', 'file:///c%3A/a.bdd', false],
  [WINDOWS, '../workshop/a.bdd', 'file:///c%3A/workshop/a.bdd', false],
  [WINDOWS, 'D:\\lab\\a.bdd', 'file:///d%3A/lab/a.bdd', false],
  [WINDOWS, '\\\\server\\c:\\lab\\a.bdd', 'file://server/c%3A/lab/a.bdd', false],
  [WINDOWS, '\\\\\\\\lib\\\\a.bdd', 'file:///lib/a.bdd', false],
  [WINDOWS, '\ud800.bdd', 'file:///c%3A/lab/%EF%BF%BD.bdd', true],
  ['vfs://host/repo/main.bdd', 'lib/a.bdd', 'vfs://host/repo/lib/a.bdd', true],
  ['vfs://other/repo/main.bdd', 'a.bdd', 'vfs://other/repo/a.bdd', false],
  ['vfs://host/repo/main.bdd', '/a.bdd', 'vfs://host/a.bdd', false],
  ['git:/repo/main.bdd?main.bdd', 'a.bdd', 'git:/repo/a.bdd', false],
])('in %s, %s is %s', (importer, specifier, uri, isInside) => {
  expect(resolveUri(importer, specifier)).toBe(uri);
  expect(stepsDownTo(uri, ['file:///c%3A/lab', 'vfs://host/repo/'])?.at(-1)).toBe(isInside ? uri : undefined);
});

test('the steps start below the nearest root', () => {
  expect(stepsDownTo('vfs:/a/b/c/d', ['vfs:/', 'vfs:/a/b'])).toEqual(['vfs:/a/b/c', 'vfs:/a/b/c/d']);
  expect(stepsDownTo('vfs:/a', ['vfs:/'])).toEqual(['vfs:/a']);
});
