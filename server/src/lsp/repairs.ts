import type { Unfinished } from '../analysis/analyzer.js';
import type { Fix } from '../protocol/problem.js';
import type { OpenFile } from './files/open-file.js';
import type { Complaint } from './results/diagnostics.js';

const NAME_CODES = ['unknown-name', 'unknown-module'];
const REPAIRABLE_CODES = [...NAME_CODES, 'case-not-exhaustive', 'fails'];
/** A selection may take in hundreds of complaints. Those nearest to its start are searched. */
const MOST_SEARCHED = 4;

type Found = readonly Fix[] | Unfinished;

/** An editor asks at every move of the cursor, so the searches of a file are kept until it changes. */
const searches = new WeakMap<OpenFile, { revision: number; byComplaint: Map<string, Promise<Found | undefined>> }>();

/** The spellings that come with such an error are offered only as the search confirms them. */
export function hasUncheckedFixes({ code }: Complaint): boolean {
  return NAME_CODES.includes(code);
}

/** The checked fixes for `complaints`. Nothing if the file changes before they are found. */
export async function repairsOf(
  file: OpenFile,
  complaints: readonly Complaint[],
  offset: number,
): Promise<Map<Complaint, Found> | undefined> {
  const { revision } = file.cursorAt(offset);
  const earlier = searches.get(file);
  const byComplaint =
    earlier?.revision === revision ? earlier.byComplaint : new Map<string, Promise<Found | undefined>>();
  searches.set(file, { revision, byComplaint });

  const distance = ({ span }: Complaint): number => Math.max(span.start - offset, offset - span.end, 0);
  const nearest = complaints
    .filter(({ code, hasCounterexample }) => REPAIRABLE_CODES.includes(code) && (code !== 'fails' || hasCounterexample))
    .sort((a, b) => distance(a) - distance(b));
  const found = new Map<Complaint, Found>();
  for (const complaint of nearest.slice(0, MOST_SEARCHED)) {
    const key = `${complaint.code} ${complaint.span.start}`;
    if (!byComplaint.has(key)) byComplaint.set(key, search(file, complaint));
    const reply = await byComplaint.get(key);
    if (!reply || file.cursorAt(offset).revision !== revision) return undefined;
    found.set(complaint, reply);
  }
  return found;
}

/** It outlives the request that started it, since the next is likely to want it too, but not an edit. */
function search(file: OpenFile, { code, span }: Complaint): Promise<Found | undefined> {
  const outdated = new AbortController();
  void file.until(() => false).then(() => outdated.abort());
  return file.inspector.repair(code, span, outdated.signal);
}
