import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { examplesOf, makeFolder } from './examples.js';
import { brokenLinksOf } from './links.js';
import { readPage } from './pages.js';

const fenced = (label, text) => `\`\`\`${label}\n${text}\n\`\`\`\n`;
const LAW = fenced('bdd law.bdd', 'check valid a | !a');

async function runPage(text) {
  const folder = makeFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const { runIn } of examplesOf(readPage('docs/new.md', text))) await runIn(folder);
}

test.each([
  [fenced('', 'count a'), 'Label the block'],
  [fenced('text', 'count a'), 'Label the block'],
  ['    count a', 'Label the block'],
  [fenced('bdd', 'count a &'), 'to deeply equal Set{}'],
  [fenced('bdd error=unknown-name', 'count a'), 'unknown-name'],
  [fenced('bdd', 'count a | b // 3 of 40'), 'The answer is "3 of 4"'],
  [fenced('bdd', 'let f = a // holds'), 'No question'],
  [fenced('bdd', 'check a & b == a | b // fix: Think again'), 'Think again'],
  [fenced('ctl', 'MODULE main VAR p : boolean;\nSPEC p -- holds: always'), 'The answer is "fails'],
  [fenced('bench', 'OUTPUT(z)'), '"severity":"error"'],
  [fenced('ord a.ord', 'a'), 'No session'],
  [fenced('json', '{ "cofactor.speed": 1 }'), 'cofactor.speed'],
  [fenced('sh', 'make install'), 'Nothing runs'],
  [fenced('sh', 'npm run bench -- nothing'), 'nothing'],
  [LAW + fenced('console', '$ cofactor check law.bdd\n…\nlaw.bdd: 1 fails'), 'cofactor check law.bdd'],
  ['Run `cofactor check gone.bdd`.', 'gone.bdd'],
  ['Run `cofactor check FILE --fast`.', '--fast'],
  ['Run `cofactor prove FILE`.', 'prove'],
  ['Run `npm run deploy`.', 'Nothing runs'],
])('a wrong page fails: %j', (text, complaint) => expect(runPage(text)).rejects.toThrow(complaint));

test('a session uses the files above it, and may skip lines', () =>
  expect(runPage(LAW + fenced('console', '$ cofactor check law.bdd\n…\nlaw.bdd: 1 holds'))).resolves.toBeUndefined());

test('broken links are found', () => {
  const good = '# A `b`, c\n# A b c\n[a](#a-b-c-1) [b](../README.md#cofactor) ![c](../icon/icon.png)\n\n';
  const bad = '[a](#a-b) [b](../readme.md) [c](../test/docs) ![](../icon/icon.png) <img src="gone.png">';
  expect(brokenLinksOf(readPage('docs/new.md', good + bad))).toEqual([
    'docs/new.md:5: #a-b is no heading',
    'docs/new.md:5: ../readme.md is missing',
    'docs/new.md:5: ../test/docs is not in the package',
    'docs/new.md:5: ../icon/icon.png has no description',
    'docs/new.md:5: gone.png is missing',
  ]);
});
