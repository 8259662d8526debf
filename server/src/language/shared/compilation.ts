import type { Problem } from '../../protocol/problem.js';

/** What a front end makes of a text. */
export interface Compilation<Program, Subject> {
  /** In the order of the text. */
  readonly problems: readonly Problem[];
  /** Absent if any problem is an error. */
  readonly program?: Program;
  /** The smallest part of the program at `offset` that can be described or drawn. */
  subjectAt(offset: number): Subject | undefined;
}

/** The compilation of a text with errors. */
export function rejected(problems: readonly Problem[]): Compilation<never, never> {
  return { problems, subjectAt: () => undefined };
}
