import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ModelChecker } from '../../../server/src/checker/models/model-checker.js';
import { modelOf } from './support.js';

const blocks = ['ctl-language', 'from-nusmv'].flatMap((page) => [
  ...readFileSync(`docs/${page}.md`, 'utf8').matchAll(/```ctl\n(.*?)```/gs),
]);
const examples = readdirSync('examples').filter((name) => name.endsWith('.ctl'));

test.each([
  ...blocks.map(([, text], i) => [`block ${i + 1} of the manual`, text]),
  ...examples.map((name) => [name, readFileSync(`examples/${name}`, 'utf8')]),
])('%s gets the answers that its comments give', (_, text) => {
  const model = modelOf(text);
  const checker = new ModelChecker(model, { memoryMegabytes: 64 });
  expect(checker.faults()).toEqual([]);
  const answers = model.properties.map((property) => checker.check(property));
  expect(answers.map(({ verdict, value }) => verdict ?? value)).toEqual(text.match(/(?<=\S +-- )(holds|fails|\d+)/g));
});
