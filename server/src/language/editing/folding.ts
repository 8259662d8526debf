import type { Fold, OutlineEntry } from '../../protocol/editing.js';
import type { Span } from '../../protocol/problem.js';
import { LINE_BREAK, type Scan } from './scan.js';
import type { TextIndex } from './text-index.js';

/** At most one from each line, in order. If there are more than `most`, the longest are kept. */
export function foldsOf(index: TextIndex, most: number): Fold[] {
  const { scan } = index;
  const code = [...spansOf(index.outline()), ...bracketed(scan)].map((span) => ({ span, isComment: false }));
  const comments = commentBlocks(scan).map((span) => ({ span, isComment: true }));
  const inOrder = (a: Fold, b: Fold): number => a.span.start - b.span.start || b.span.end - a.span.end;
  const breaks = new RegExp(LINE_BREAK, 'g');
  let [lineEnd, isTaken] = [-1, false];
  const folds = [...code, ...comments].sort(inOrder).filter(({ span }) => {
    if (span.start > lineEnd) {
      breaks.lastIndex = span.start;
      [lineEnd, isTaken] = [breaks.exec(scan.text)?.index ?? scan.text.length, false];
    }
    if (isTaken || span.end <= lineEnd) return false;
    isTaken = true;
    return true;
  });
  const lengthOf = ({ span }: Fold): number => span.end - span.start;
  return folds
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, most)
    .sort(inOrder);
}

function spansOf(entries: readonly OutlineEntry[]): Span[] {
  return entries.flatMap(({ span, children = [] }) => [span, ...spansOf(children)]);
}

/** Each ends before its closing bracket, which so stays in sight if it starts a line. */
function bracketed(scan: Scan): Span[] {
  const spans: Span[] = [];
  for (let to = 0; to < scan.tokens.length; to++) {
    const from = scan.closes(to) ? scan.partnerOf(to) : -1;
    if (from >= 0) spans.push(scan.spanOf({ from, to }));
  }
  return spans;
}

/** Comments that start their lines form a block with those directly below. */
function commentBlocks(scan: Scan): Span[] {
  const blocks: Span[] = [];
  const trailsCode = ({ start }: Span): boolean => {
    const previous = scan.indexFrom(start) - 1;
    return previous >= 0 && !scan.hasLineBreak({ start: scan.spanAt(previous).end, end: start });
  };
  let last: Span | undefined;
  for (const comment of scan.comments) {
    const joins = last && /^[ \t]*(\r\n?|\n)[ \t]*$/.test(scan.text.slice(last.end, comment.start));
    const block = { start: joins ? (blocks.pop() as Span).start : comment.start, end: comment.end };
    blocks.push(block);
    last = joins || !trailsCode(comment) ? comment : undefined;
  }
  return blocks;
}
