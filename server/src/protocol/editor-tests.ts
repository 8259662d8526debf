// A file's checks and properties, for the Test Explorer.
import type { Status } from './editor-status.js';
import type { Span } from './problem.js';

/** A request to the server, with `TestsParams`. The reply is `FileTests`, or null if the file changes meanwhile. */
export const TESTS = 'cofactor/tests';

export interface TestsParams {
  readonly uri: string;
  /** Check the file first, or wait for the check that is under way. Cancelling the request stops it. */
  readonly run: boolean;
}

/** A question that gets a verdict. Counts and other values are no tests. */
export interface Test {
  readonly label: string;
  /** The module instance, unless it is `main`. */
  readonly instance?: string;
  readonly span: Span;
  /** Absent until it is checked. */
  readonly outcome?: { readonly status: Status; readonly explanation: string };
}

export interface FileTests {
  readonly version: number;
  readonly tests: readonly Test[];
  /** The first reason why the file cannot be checked. */
  readonly error?: { readonly message: string; readonly span: Span };
}
