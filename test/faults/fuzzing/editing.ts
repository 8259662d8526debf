// What the editor asks of a text while it is being written, broken or not.
import assert from 'node:assert';
import { applyEdits } from '../../../server/src/language/shared/edits.js';
import type { Random } from '../../support/random.js';
import { BUDGET, CHECKING, READING, analyzer } from './analysis.js';
import { assertEdits, assertWithin, assertWorded } from './soundness.js';

const NEW_NAME = 'renamed';

async function ask(source, task, params = {}) {
  const ending = await analyzer.assist({ source, task, params }, READING);
  assert('reply' in ending, `${task} at ${params.offset}: ${ending.undecided}`);
  assertWorded(source.text, JSON.stringify(ending.reply ?? ''));
  return ending.reply;
}

/** VS Code drops a whole outline for an entry without a label, or whose name lies outside it. */
function assertOutline(text: string, entries, outer = { start: 0, end: text.length }) {
  for (const { label, span, nameSpan, children = [] } of entries) {
    assertWithin(text, nameSpan, label);
    assert(label.trim() !== '', 'An entry of the outline has no label.');
    const ends = [outer.start, span.start, nameSpan.start, nameSpan.end, span.end, outer.end];
    const isNested = ends.every((end, i) => i === 0 || ends[i - 1] <= end);
    assert(isNested, `${label} sticks out in the outline: ${ends}`);
    assertOutline(text, children, span);
  }
}

/** Gives the spans of the names. */
async function tryStructure(source) {
  const { text } = source;
  assertOutline(text, await ask(source, 'outline'));
  for (const { span } of await ask(source, 'fold', { most: 5000 })) assertWithin(text, span, 'a fold');
  const numbers = await ask(source, 'classify', { span: { start: 0, end: text.length } });
  const names = [];
  for (let i = 0; i < numbers.length; i += 4) {
    const span = { start: numbers[i], end: numbers[i] + numbers[i + 1] };
    assertWithin(text, span, 'a coloured name');
    assert(span.start >= (names.at(-1)?.end ?? 0), `Coloured names overlap at ${span.start}.`);
    names.push(span);
  }
  return names;
}

async function tryCursor(source, offset: number) {
  const { text } = source;
  const { span } = await ask(source, 'complete', { offset });
  assertWithin(text, span, 'a completion');
  const isAtCursor = span.start <= offset && offset <= span.end && !/[\r\n]/.test(text.slice(span.start, span.end));
  assert(isAtCursor, `A completion at ${offset} replaces ${span.start}..${span.end}.`);
  await ask(source, 'define', { offset });
  await ask(source, 'prepareRename', { offset });
  for (const { mentions } of await ask(source, 'findMentions', { offset }))
    for (const mention of mentions) assertWithin(text, mention.span, 'a mention');
}

async function formatted(source, indentation) {
  const edits = await ask(source, 'format', { indentation });
  assertEdits(source.text, { title: 'the formatting', edits });
  return { ...source, text: applyEdits(source.text, edits) };
}

async function renamed(source, offset: number) {
  const reply = await ask(source, 'rename', { offset, name: NEW_NAME });
  if ('refusal' in reply) return source;
  const [{ edits }] = reply;
  assertEdits(source.text, { title: 'the renaming', edits });
  return { ...source, text: applyEdits(source.text, edits) };
}

/** Nothing if it is too hard to tell. */
async function meaningOf(source) {
  await analyzer.validate({ source }, READING);
  const { problems, results, undecided } = await analyzer.check({ source, ...BUDGET }, CHECKING);
  if (undecided) return undefined;
  const errors = problems.filter(({ severity }) => severity === 'error');
  return { isValid: errors.length === 0, answers: results.map(({ verdict, value }) => verdict ?? value) };
}

/** Says whether the formatter or the renaming changed anything. */
export async function tryEditing(source, random: Random) {
  const { text } = source;
  const names = await tryStructure(source);
  const { start: offset, end } = names.length > 0 ? random.pick(names) : { start: 0, end: 0 };
  for (const place of [offset, random.below(text.length + 1), text.length]) await tryCursor(source, place);

  const indentation = { tabSize: random.pick([2, 4]), insertSpaces: random.chance(0.7) };
  const tidy = await formatted(source, indentation);
  assert.equal(tidy.text.replace(/\s/g, ''), text.replace(/\s/g, ''), 'The formatter has changed more than spaces.');
  assert((await formatted(tidy, indentation)).text === tidy.text, 'A second formatting changes it again.');

  const edited = await formatted(await renamed(source, offset), indentation);
  if (edited.text === text) return false;
  const [before, after] = [await meaningOf(source), await meaningOf(edited)];
  // A new name may mend an error.
  if (!before?.isValid || !after) return true;
  // The value of an `eval` may be the symbol that was renamed.
  const answers = after.answers.map((answer) => (answer === NEW_NAME ? text.slice(offset, end) : answer));
  assert.deepEqual({ ...after, answers }, before, `Renaming at ${offset} and formatting change answers.`);
  return true;
}
