// What must be true of every answer, whatever the input.
import assert from 'node:assert';
import { isError } from '../../../server/src/protocol/problem.js';

/** These are about a file as a whole. */
const WITHOUT_PLACE = ['no-main', 'no-outputs', 'truncated-file', 'order-empty'];
const SLIP = /\[object \w+\]|NaN|`undefined`|native code|went wrong|stopped unexpectedly|(Memory|stack) ran out/;

export function assertWithin(text: string, { start, end }, what: string) {
  const isValid = Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end && end <= text.length;
  assert(isValid, `${start}..${end} is no place for: ${what}`);
}

export function assertWorded(text: string, message: string) {
  const slip = SLIP.exec(message);
  assert(!slip || text.includes(slip[0]), message.slice(Math.max(0, slip?.index - 200), slip?.index + 300));
}

export function assertEdits(text: string, { title, edits }) {
  const spans = edits.map(({ span }) => span).toSorted((a, b) => a.start - b.start || a.end - b.end);
  for (const span of spans) assertWithin(text, span, title);
  const areApart = spans.every(({ start }, i) => i === 0 || spans[i - 1].end <= start);
  assert(areApart, `Edits overlap in: ${title}`);
}

/** Says whether there is no error. */
export function assertSound(text: string, { problems, results = [], undecided = '' }) {
  for (const { code, message, span } of problems) {
    assert(code !== 'internal-error' && code !== 'not-validated', message);
    assertWithin(text, span, message);
    assertWorded(text, message);
  }
  const placeless = problems.filter(isError).find(({ code, span }) => span.end === 0 && !WITHOUT_PLACE.includes(code));
  assert(!placeless, `No place for: ${placeless?.message}`);
  for (const { span, explanation } of results) {
    assertWithin(text, span, explanation);
    assertWorded(text, explanation);
  }
  assertWorded(text, undecided);
  for (const fix of [...problems, ...results].flatMap(({ fixes = [] }) => fixes)) assertEdits(text, fix);
  return !problems.some(isError);
}
