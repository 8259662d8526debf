import type { Problem } from '../../../protocol/problem.js';
import { errorAt } from '../../shared/problem-list.js';
import type { Source } from '../../shared/source.js';

const DIRECTIVES = [
  { tool: 'cpp', pattern: /^[ \t]*#[ \t]*(define|include|if|ifdef|ifndef|undef)\b/m },
  { tool: 'm4', pattern: /^[ \t]*((m4_)?(define|include|ifdef|ifelse|divert|changequote|forloop)\(|dnl\b)/m },
];

/** For a text that could not be read: the reason, if it is written for a preprocessor. */
export function preprocessorProblem({ text, comments }: Source): Problem | undefined {
  for (const { tool, pattern } of DIRECTIVES) {
    const match = pattern.exec(text);
    if (!match) continue;
    const span = { start: match.index + match[0].search(/\S/), end: match.index + match[0].length };
    if (comments.some(({ start, end }) => start <= span.start && span.start < end)) continue;
    const message = `This file is written for the preprocessor ${tool}. Run it through \`${tool}\`, and open the result.`;
    return errorAt(span, 'needs-preprocessor', message);
  }
  return undefined;
}
