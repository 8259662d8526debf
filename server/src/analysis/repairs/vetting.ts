import type { Proposal } from '../../language/shared/repairs/proposal.js';
import { isError, type Fix, type Problem } from '../../protocol/problem.js';
import type { RepairRequest } from '../requests.js';
import { applied, originOf } from './edits.js';

/** What one language can do about the errors of a text. */
export interface Mender {
  /** Those of the text as it stands. */
  readonly problems: readonly Problem[];
  propose(error: Problem): readonly Proposal[];
  /** The problems of an edited text. `withFaults`, also those that take diagrams to find. */
  examine(text: string, withFaults: boolean): readonly Problem[];
}

/** Of each proposal, the first variant that takes the complaint away and causes no error. */
export function* vettedFixes(request: RepairRequest, mender: Mender): Generator<Fix> {
  const complaint = mender.problems.find((problem) => keyOf(problem) === keyOf(request));
  if (!complaint) return;
  const known = new Set(mender.problems.map(keyOf));
  for (const { variants, answersFor, mayCauseFaults } of mender.propose(complaint)) {
    const spoils = (fix: Fix, error: Problem): boolean => {
      const [start, end] = [error.span.start, error.span.end].map((offset) => originOf(offset, fix));
      const moved = { ...error, span: { start: start.offset, end: end.offset } };
      if (start.isNew || error.code === 'syntax' || keyOf(moved) === keyOf(complaint)) return true;
      return !known.has(keyOf(moved)) && answersFor(moved);
    };
    const works = (fix: Fix): boolean =>
      !mender
        .examine(applied(request.source.text, fix), mayCauseFaults)
        .some((one) => isError(one) && spoils(fix, one));
    const fix = variants.find(works);
    if (fix) yield fix;
  }
}

function keyOf({ code, span }: Pick<Problem, 'code' | 'span'>): string {
  return `${code} ${span.start}`;
}
