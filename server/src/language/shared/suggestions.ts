import type { Fix, Span } from '../../protocol/problem.js';

export interface Suggestion {
  /** " Did you mean `wet`?", to add to a message; or empty. */
  readonly hint: string;
  readonly fixes: readonly Fix[];
}

export function replacement(span: Span, text: string): Fix {
  return { title: `Change to \`${text}\``, edits: [{ span, text }] };
}

/** Offers the candidate that the `name` at `span` is most likely a slip for. It takes one pass over the candidates. */
export function didYouMean(name: string, span: Span, candidates: Iterable<string>): Suggestion {
  const closest = closestName(name, candidates);
  if (closest === undefined) return { hint: '', fixes: [] };
  return { hint: ` Did you mean \`${closest}\`?`, fixes: [replacement(span, closest)] };
}

const MOST_EDITS = 2;

function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const folded = name.toLowerCase();
  let allowed = Math.min(MOST_EDITS, Math.floor((name.length + 1) / 3));
  let closest: string | undefined;
  for (const candidate of candidates) {
    while (allowed >= 0 && candidate !== name && withinEdits(folded, candidate.toLowerCase(), allowed)) {
      closest = candidate;
      allowed--;
    }
  }
  return closest;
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
