import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MANIFEST, ROOT } from '../cli/command.js';
import { expectAnswers } from './answers.js';
import { examplesOf, makeFolder } from './examples.js';
import { brokenLinksOf, destinationOf } from './links.js';
import { DOCS, PAGES } from './pages.js';

for (const page of PAGES) {
  describe(page.path, () => {
    let folder;
    beforeAll(() => void (folder = makeFolder()));
    afterAll(() => rmSync(folder, { recursive: true }));

    for (const { title, runIn } of examplesOf(page)) test(title, () => runIn(folder));
    test('links and pictures', () => expect(brokenLinksOf(page)).toEqual([]));
  });
}

test('every page and picture is linked from another page, or shown by the extension', () => {
  const linked = PAGES.flatMap((page) =>
    page.links.map(({ target }) => destinationOf(page, target).path).filter((path) => path !== page.path),
  );
  const contributed = JSON.stringify(MANIFEST.contributes);
  const files = DOCS.filter((path) => /\.\w+$/.test(path));
  expect(files.filter((path) => !linked.includes(path) && !contributed.includes(path))).toEqual([]);
});

const sources = readdirSync(join(ROOT, 'examples')).filter((name) => /\.(bdd|ctl|smv)$/.test(name));

test.each(sources)('examples/%s gets the answers that its comments give', (name) =>
  expectAnswers(join(ROOT, 'examples', name)),
);
