import { isError, type Fix, type Problem, type Span } from '../../protocol/problem.js';

export function errorAt(span: Span, code: string, message: string, fixes: readonly Fix[] = []): Problem {
  return { severity: 'error', code, message, span, ...(fixes.length > 0 && { fixes }) };
}

export function warningAt(span: Span, code: string, message: string, fixes: readonly Fix[] = []): Problem {
  return { ...errorAt(span, code, message, fixes), severity: 'warning' };
}

/** Thrown to give up on the construct at hand. Without a problem, the cause has been reported already. */
export class Refusal extends Error {
  constructor(readonly problem?: Problem) {
    super(problem?.message);
  }
}

/** Keeps the first problem of each code at each place, since one piece of text may be expanded many times. */
export class ProblemList {
  private readonly problems = new Map<string, Problem>();
  errorCount = 0;

  add(problem: Problem): void {
    const key = `${problem.code} ${problem.span.start} ${problem.span.end}`;
    if (this.problems.has(key)) return;
    this.problems.set(key, problem);
    if (isError(problem)) this.errorCount++;
  }

  /** The result of `work`, or nothing if it throws a `Refusal`, whose problem is then added. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.problem) this.add(error.problem);
      return undefined;
    }
  }

  sorted(): Problem[] {
    return [...this.problems.values()].sort((a, b) => a.span.start - b.span.start);
  }
}
