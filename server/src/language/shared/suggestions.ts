import type { Fix, Span } from '../../protocol/problem.js';

export interface Suggestion {
  /** " Did you mean `wet`?", to add to a message; or empty. */
  readonly hint: string;
  readonly fixes: readonly Fix[];
}

export function replacement(span: Span, text: string): Fix {
  return { title: `Change to \`${text}\``, edits: [{ span, text }] };
}

/** Offers the candidates that the `name` at `span` is most likely a slip for. It takes one pass over the candidates. */
export function didYouMean(name: string, span: Span, candidates: Iterable<string>): Suggestion {
  const closest = closestNames(name, candidates);
  const hint = closest.length > 0 ? ` Did you mean \`${closest[0]}\`?` : '';
  return { hint, fixes: closest.map((other) => replacement(span, other)) };
}

const MOST_EDITS = 2;
const MOST_NAMES = 3;

/** The first few of those that the fewest edits lead to. */
function closestNames(name: string, candidates: Iterable<string>): string[] {
  const folded = name.toLowerCase();
  let allowed = Math.min(MOST_EDITS, Math.floor((name.length + 1) / 3));
  const closest = new Set<string>();
  for (const candidate of candidates) {
    const isWithin = (edits: number): boolean => withinEdits(folded, candidate.toLowerCase(), edits);
    if (candidate === name || !isWithin(allowed)) continue;
    for (; allowed > 0 && isWithin(allowed - 1); allowed--) closest.clear();
    if (closest.size < MOST_NAMES) closest.add(candidate);
  }
  return [...closest];
}

/** An edit adds, drops or changes a character, or swaps two neighbours. */
function withinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const after = (inA: number, inB: number): boolean => withinEdits(a.slice(same + inA), b.slice(same + inB), edits - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return after(1, 1) || after(1, 0) || after(0, 1) || (swapped && after(2, 2));
}
