import type { Report } from '../../analysis/reports.js';
import type { Trace } from '../../protocol/result.js';

/** The files that were written for one input. */
export interface Saved {
  readonly traces: ReadonlyMap<Trace, string>;
  readonly order?: string;
}

/** Prints the report on one input. */
export interface Printer {
  /** The report so far. */
  update?(report: Report): void;
  finish(report: Report, saved?: Saved): void;
}
