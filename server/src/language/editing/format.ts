import type { Indentation } from '../../protocol/editing.js';
import type { Span, TextEdit } from '../../protocol/problem.js';
import { applyEdits, lineEndOf } from '../shared/edits.js';
import { kindOf } from '../shared/tokens.js';
import { setColumns } from './columns.js';
import { damagedSpans, isLegible } from './damage.js';
import { indent } from './indentation.js';
import { linesOf, widthOf, type Line, type Piece } from './lines.js';
import type { Scan } from './scan.js';
import { indexText, type Dialect, type TextIndex } from './text-index.js';

/** Editors are slow to apply more than these, so they become one. */
const MOST_EDITS = 2000;

/**
 * Edits to white space alone, which neither join lines nor split them. A statement or section with a syntax error
 * is left as it is. The result is read again, and must have the same tokens.
 */
export function format(dialect: Dialect, index: TextIndex, indentation: Indentation, range?: Span): TextEdit[] {
  const { scan } = index;
  const { text } = scan;
  const errors = dialect.syntaxErrors(text);
  if (errors.length > 0 && !isLegible(scan, errors)) return [];
  const style = index.style();
  const damaged = damagedSpans(scan, style, errors);
  const lines = linesOf(scan, style, indentation.tabSize);
  const isDamaged = (span: Span): boolean => damaged.some(({ start, end }) => start <= span.end && span.start < end);
  // A line that stays must not draw others into line with where it would have gone.
  for (const line of lines) line.verbatim ||= line.pieces.some(({ span }) => isDamaged(span));
  indent(lines, scan, style);
  setColumns(lines, scan, indentation.tabSize);
  const edits = gapsOf(lines, text, indentation)
    .flatMap((gap) => changeIn(text, gap))
    .filter(({ span }) => !isDamaged(span))
    .filter(
      ({ span }) => !range || (range.start <= span.start && (span.start < range.end || range.end === text.length)),
    );
  const formatted = applyEdits(text, edits);
  if (essenceOf(indexText(dialect, formatted, { path: '' }).scan) !== essenceOf(scan)) {
    // An error that the parser has not come to may put tokens side by side that would fuse.
    if (errors.length > 0) return [];
    throw new Error('Formatting would change more than white space');
  }
  return edits.length > MOST_EDITS ? [{ span: { start: 0, end: text.length }, text: formatted }] : edits;
}

/** What is to stand before each piece, and after the last. */
function gapsOf(lines: readonly Line[], text: string, { tabSize, insertSpaces }: Indentation): TextEdit[] {
  const usualLineEnd = lineEndOf(text);
  const lineEndIn = (gap: string): string => (/[\r\n]/.test(gap) ? lineEndOf(gap) : usualLineEnd);
  const spacing = ({ line, previous, column }: Piece, written: string): string => {
    if (previous) return line.verbatim ? written : ' '.repeat(column - previous.column - widthOf(previous));
    const breaks = line === lines[0] ? '' : lineEndIn(written).repeat(line.followsBlank ? 2 : 1);
    if (line.verbatim) return breaks + written.slice(written.search(/[ \t]*$/));
    const tabs = insertSpaces ? 0 : Math.floor(column / tabSize);
    return breaks + '\t'.repeat(tabs) + ' '.repeat(column - tabs * tabSize);
  };
  const gaps: TextEdit[] = [];
  let start = Number(text.startsWith('\uFEFF'));
  for (const piece of lines.flatMap(({ pieces }) => pieces)) {
    gaps.push({ span: { start, end: piece.span.start }, text: spacing(piece, text.slice(start, piece.span.start)) });
    start = piece.span.end;
  }
  return [...gaps, { span: { start, end: text.length }, text: lines.length > 0 ? lineEndIn(text.slice(start)) : '' }];
}

/** A gap that holds the end of a line is two edits, so that a range can take one side and leave the other. */
function changeIn(text: string, { span, text: wanted }: TextEdit): TextEdit[] {
  const written = text.slice(span.start, span.end);
  if (written === wanted) return [];
  const marginOf = (gap: string): number => Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1;
  const [middle, cut] = [span.start + marginOf(written), marginOf(wanted)];
  if (middle === span.start || cut === 0) return [{ span, text: wanted }];
  return [
    { span: { start: span.start, end: middle }, text: wanted.slice(0, cut) },
    { span: { start: middle, end: span.end }, text: wanted.slice(cut) },
  ].filter((edit) => text.slice(edit.span.start, edit.span.end) !== edit.text);
}

/** All but the white space. In `.bdd`, the end of a statement is a token. */
function essenceOf({ text, tokens, comments }: Scan): string {
  const written = tokens.map((token) => `${kindOf(token)} ${token.image}`);
  return [...written, ...comments.map(({ start, end }) => text.slice(start, end).trimEnd())].join('\n');
}
