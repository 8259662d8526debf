import { widthOf, type Line, type Piece } from './lines.js';
import type { Scan } from './scan.js';

/** Gives each piece its column. Pieces that their author lined up stay in line. */
export function setColumns(lines: readonly Line[], scan: Scan, tabSize: number): void {
  const movable = lines.filter(({ verbatim }) => !verbatim);
  continueComments(movable);
  const groups = alignedGroups(lines, scan);
  const unaligned = ({ previous, line, spaces, written }: Piece): number => {
    if (previous) return previous.column + widthOf(previous) + spaces;
    return line.anchor ? line.anchor.column + written - line.anchor.written : line.level * tabSize;
  };
  // A piece depends only on those that were written to its left, or above it in the same column.
  for (const piece of movable.flatMap(({ pieces }) => pieces).sort((a, b) => a.written - b.written)) {
    const group = groups.get(piece);
    if (!group) piece.column = unaligned(piece);
    if (group?.[0] !== piece) continue;
    const least = group.reduce((most, member) => Math.max(most, unaligned(member)), 0);
    const slack = group.reduce((fewest, member) => Math.min(fewest, spacesBefore(member) - member.spaces), Infinity);
    for (const member of group) member.column = least + Math.max(slack, 0);
  }
}

/** A comment that stands right under one at the end of a line goes on with it. */
function continueComments(lines: readonly Line[]): void {
  let comment: Piece | undefined;
  for (const line of lines) {
    const last = line.pieces[line.pieces.length - 1];
    if (last.token !== undefined) comment = undefined;
    else if (last.previous) comment = last;
    else if (comment?.written === last.written && !line.followsBlank) line.anchor = comment;
    else comment = undefined;
  }
}

/**
 * Like pieces in one column of successive lines, where extra spaces show that it is no accident. Lines of nothing but
 * comments do not part them, and a column of comments goes on to the next comment, however far down.
 */
function alignedGroups(lines: readonly Line[], scan: Scan): Map<Piece, Piece[]> {
  const kindOf = (piece?: Piece): string => (piece?.token === undefined ? 'comment' : scan.kindAt(piece.token));
  const isAlike = (one: Piece, other: Piece): boolean =>
    kindOf(one) === kindOf(other) ||
    (one.token !== undefined && other.token !== undefined && kindOf(one.previous) === kindOf(other.previous));
  const groups: Piece[][] = [];
  let above = new Map<number, Piece[]>();
  let comments: Piece[] | undefined;
  for (const { pieces, verbatim } of lines.filter(({ pieces }) => pieces.some(({ token }) => token !== undefined))) {
    const here = new Map<number, Piece[]>();
    for (const piece of pieces.filter(({ previous, spaces }) => !verbatim && previous && spaces > 0)) {
      const earlier = piece.token === undefined ? comments : above.get(piece.written);
      const last = earlier?.at(-1);
      const group = earlier && last?.written === piece.written && isAlike(last, piece) ? earlier : [];
      if (group.push(piece) === 2) groups.push(group);
      if (piece.token === undefined) comments = group;
      else here.set(piece.written, group);
    }
    above = here;
  }
  const deliberate = groups.filter((group) => group.some((piece) => spacesBefore(piece) > 1));
  return new Map(deliberate.flatMap((group) => group.map((piece) => [piece, group])));
}

function spacesBefore({ previous, written }: Piece): number {
  return previous ? written - previous.written - widthOf(previous) : 0;
}
