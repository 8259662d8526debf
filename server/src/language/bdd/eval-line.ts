import { phrasesOf, type FormulaStatement } from '../../logic/formula-file.js';
import type { Fix } from '../../protocol/problem.js';
import type { Assignment, QuestionKind } from '../../protocol/result.js';
import { insertion, lineEndOf } from '../shared/edits.js';
import { isKeyword } from './keywords.js';

/** The rest of a line that holds no further statement, and no comment that goes on below. */
const IDLE_REST_OF_LINE = /(?:[^\S\r\n\u2028\u2029]|;|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?$/my;

const TITLES: Partial<Record<QuestionKind, string>> = { sat: 'Insert witness', cheapest: 'Insert solution' };

/** Writes `assignment` below a check of `text`, as one `eval` for each of the check's formulas. */
export function insertCounterexample(text: string, statement: FormulaStatement, assignment: Assignment): Fix {
  const { start, end } = statement.span;
  const lineBreak = lineEndOf(text);
  const lineStart = Math.max(text.lastIndexOf('\n', start), text.lastIndexOf('\r', start)) + 1;
  const indentation = /^[ \t]*/.exec(text.slice(lineStart, start))?.[0] ?? '';
  const settings = assignment.map(([name, value]) => `${name} = ${value}`).join(', ');
  const lines = phrasesOf(statement).map(
    (phrase) => `${lineBreak}${indentation}eval ${shielded(phrase.text)}${settings && ` at ${settings}`}`,
  );

  IDLE_REST_OF_LINE.lastIndex = end;
  const offset = end + (IDLE_REST_OF_LINE.exec(text)?.[0].length ?? 0);
  const title = TITLES[statement.kind] ?? 'Insert counterexample';
  return { title, edits: [insertion(offset, lines.join(''))] };
}

/** A keyword that is used as a name could read differently with `at` after it. */
function shielded(formula: string): string {
  const lastWord = formula.slice(formula.search(/(?<!\w)\w*$/));
  return isKeyword(lastWord) && !['true', 'false'].includes(lastWord) ? `(${formula})` : formula;
}
