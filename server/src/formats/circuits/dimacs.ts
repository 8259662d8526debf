import type { Clause, ClauseSet } from '../../logic/clause-set.js';
import type { Variable } from '../../logic/expression.js';
import { BOOLEAN } from '../../logic/types.js';
import type { Span } from '../../protocol/problem.js';
import { counted } from '../../protocol/wording.js';
import {
  Cursor,
  Malformed,
  distinctNamer,
  limitTerms,
  limitVariables,
  natural,
  quoted,
  spanOf,
  truncated,
  unexpected,
  wordsOf,
  type Piece,
  type Warn,
} from './scanning.js';

const HEADER = 'the header `p cnf VARIABLES CLAUSES`';

interface Header {
  readonly variables: number;
  readonly clauses: number;
  readonly span: Span;
}

export function readDimacs(text: string, warn: Warn): ClauseSet {
  const names = new Map<number, Piece>();
  const clauses: Clause[] = [];
  let header: Header | undefined;
  let open: number[] = [];
  let literals = 0;
  for (const cursor = new Cursor(text); !cursor.atEnd;) {
    const line = cursor.line();
    const mark = line.text.trimStart().charAt(0);
    if (mark === '') continue;
    if (/c/i.test(mark)) readComment(line, names, warn);
    else if (!header) header = readHeader(line);
    else if (mark === '%') {
      checkTrailer(cursor);
      break;
    } else {
      for (const word of wordsOf(line)) {
        if (word.text === 'c') break;
        const literal = readLiteral(word, header);
        if (literal === 0) {
          clauses.push(open);
          open = [];
        } else open.push(literal);
        limitTerms(++literals, 'literals and clauses', word);
      }
    }
  }
  if (!header) throw truncated(text, HEADER);
  if (open.length > 0 && clauses.length + 1 < header.clauses) throw truncated(text, 'the end of a clause');
  if (open.length > 0) clauses.push(open);
  checkClauseCount(clauses, header, warn);
  return { kind: 'clauses', variables: nameVariables(header, names), clauses, span: header.span };
}

function readHeader(line: Piece): Header {
  const words = wordsOf(line);
  if (words.length !== 4 || !/^\s*p\s+cnf\s/i.test(line.text)) throw unexpected(line, HEADER);
  const variables = natural(words[2], 'the number of variables');
  const clauses = natural(words[3], 'the number of clauses');
  limitVariables(variables, words[2]);
  limitTerms(clauses, 'clauses', words[3]);
  return { variables, clauses, span: spanOf(line) };
}

function readLiteral(word: Piece, header: Header): number {
  if (!/^[-+]?\d+$/.test(word.text)) throw unexpected(word, 'a literal, such as `3` or `-3`');
  const literal = Number(word.text);
  if (Math.abs(literal) <= header.variables) return literal;
  const message = `The literal ${quoted(word.text)} is past the header, which declares ${counted(header.variables, 'variable')}.`;
  throw new Malformed('literal-out-of-range', message, word);
}

function readComment(line: Piece, names: Map<number, Piece>, warn: Warn): void {
  if (/^\s*c\s+(ind|p\s+(show|weight))\s+-?\d/.test(line.text)) {
    const message = 'Projections and weights in comments are not applied: counts are plain, and over all variables.';
    warn('ignored-directive', message, line);
  }
  // A dollar sign marks a variable that a tool has added.
  const match = /^\s*c\s+(\d+)\$?\s+(?=\S)/.exec(line.text);
  if (!match) return;
  const [text, start] = [line.text.slice(match[0].length).trimEnd(), line.start + match[0].length];
  names.set(Number(match[1]), { text, start, end: start + text.length });
}

/** SATLIB's files end in `%` and `0`. Anything more would be lost. */
function checkTrailer(cursor: Cursor): void {
  while (!cursor.atEnd) {
    const line = cursor.line();
    if (!/^(0?$|[c%])/.test(line.text.trim())) throw unexpected(line, 'the end of the file after `%`');
  }
}

function checkClauseCount(clauses: Clause[], header: Header, warn: Warn): void {
  if (clauses.length === header.clauses) return;
  const declared = `The header declares ${counted(header.clauses, 'clause')}`;
  if (clauses.length === header.clauses + 1 && clauses.at(-1)?.length === 0) {
    clauses.pop();
    warn(
      'clause-count',
      `${declared}, so the lone \`0\` after them is read as the end, not as an empty clause.`,
      header.span,
    );
  } else warn('clause-count', `${declared}, but the file has ${counted(clauses.length, 'clause')}.`, header.span);
}

function nameVariables(header: Header, names: ReadonlyMap<number, Piece>): Variable[] {
  const distinct = distinctNamer();
  // A list of names starts at 1. Outside one, "c 20 variables" is prose.
  const isName = ({ text }: Piece): boolean => names.has(1) || !/\s|^(var|clause|literal)/.test(text);
  return Array.from({ length: header.variables }, (_, index) => {
    const comment = names.get(index + 1);
    const name = comment && isName(comment) ? comment : { ...header.span, text: String(index + 1) };
    return { index, name: distinct(name.text), domain: BOOLEAN, role: 'input', span: spanOf(name) };
  });
}
