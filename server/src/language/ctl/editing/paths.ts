import type { Scan, Stretch } from '../../editing/scan.js';
import { NO_TERMS, type Name, type NamePart } from '../syntax/term.js';

/** A name with its fields and literal indices, as the parser would build it from these tokens. */
export interface Path extends Stretch {
  readonly name: Name;
}

export function startsPath(scan: Scan, index: number): boolean {
  const kind = scan.kindAt(index);
  return (kind === 'ID' || kind === 'self') && scan.kindAt(index - 1) !== '.';
}

/** As much as can be read from the name at `from`, short of `limit`. */
export function pathAt(scan: Scan, from: number, limit = scan.tokens.length): Path {
  const parts: NamePart[] = [{ text: scan.imageAt(from), span: scan.spanAt(from) }];
  let to = from + 1;
  for (;;) {
    // Brackets may stand around the start of a name, as in `(p).x`.
    let next = to;
    while (scan.kindAt(next) === ')' && scan.kindAt(from - 1 - (next - to)) === '(') next++;
    const step = fieldAt(scan, next) ?? indexAt(scan, next);
    if (!step || step.to > limit) break;
    parts.push(step.part);
    to = step.to;
  }
  return {
    from,
    to,
    name: { kind: 'name', span: scan.spanOf({ from, to }), operands: NO_TERMS, temporal: false, parts },
  };
}

/** The name that stands just before the token `end`. Of `a[i]` it is `a`. */
export function pathBefore(scan: Scan, end: number): Path | undefined {
  for (let i = end - 1; i >= 0; i--) {
    if (startsPath(scan, i)) return pathAt(scan, i, end);
    if (scan.kindAt(i) === ']') i = scan.partnerOf(i);
    else if (fieldAt(scan, i - 1)) i--;
    else break;
  }
  return undefined;
}

/** The same, but it looks into `init(…)` and `next(…)`. */
export function subjectBefore(scan: Scan, end: number): Path | undefined {
  return pathBefore(scan, scan.kindAt(end - 1) === ')' ? end - 1 : end);
}

interface Step {
  readonly part: NamePart;
  readonly to: number;
}

function fieldAt(scan: Scan, dot: number): Step | undefined {
  if (scan.kindAt(dot) !== '.' || !['ID', 'NUMBER'].includes(scan.kindAt(dot + 1))) return undefined;
  return { part: { text: `.${scan.imageAt(dot + 1)}`, span: scan.spanAt(dot + 1) }, to: dot + 2 };
}

function indexAt(scan: Scan, bracket: number): Step | undefined {
  if (scan.kindAt(bracket) !== '[') return undefined;
  let [number, sign] = [bracket + 1, 1n];
  for (; ['(', '+', '-'].includes(scan.kindAt(number)); number++) if (scan.kindAt(number) === '-') sign = -sign;
  let end = number + 1;
  while (scan.kindAt(end) === ')') end++;
  if (scan.kindAt(number) !== 'NUMBER' || scan.kindAt(end) !== ']') return undefined;
  const index = sign * BigInt(scan.imageAt(number));
  return { part: { text: `[${index}]`, span: scan.spanAt(number), index }, to: end + 1 };
}
