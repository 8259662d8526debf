import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answersTo } from '../../language/bdd/support.js';

const blocks = [...readFileSync('docs/diagram-families.md', 'utf8').matchAll(/```bdd\n(.*?)```/gs)].map(
  ([, text]) => text,
);

test.each(blocks)('block %# of the manual says what it gets', (text) => {
  expect(answersTo(text).map(({ summary }) => summary)).toEqual(text.match(/(?<=\/\/ ).*/g));
});
