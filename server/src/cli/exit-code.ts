import type { Report } from '../analysis/reports.js';
import { isError, type Problem } from '../protocol/problem.js';

/** The first that applies is the one given. */
export const EXIT = { cannotCheck: 2, fails: 1, undecided: 3, holds: 0 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** These errors come from checking an input, and do not prevent it. */
export function isVacuity({ code }: Problem): boolean {
  return code === 'no-initial-state' || code === 'no-fair-path';
}

export function exitCodeOf({ problems, results, outcome, undecided }: Report): ExitCode {
  const errors = problems.filter(isError);
  if (!errors.every(isVacuity)) return EXIT.cannotCheck;
  if (errors.length > 0 || results.some(({ verdict, vacuous }) => verdict === 'fails' || vacuous)) return EXIT.fails;
  if (outcome?.verb === 'equiv' && outcome.verdict === 'fails') return EXIT.fails;
  const open = results.some(({ verdict }) => verdict === 'undecided' || verdict === 'unsupported');
  return open || undecided !== undefined ? EXIT.undecided : EXIT.holds;
}

export function gravest(codes: readonly ExitCode[]): ExitCode {
  return Object.values(EXIT).find((code) => codes.includes(code)) ?? EXIT.holds;
}
