import type { Report, ReportedProblem } from '../../analysis/reports.js';
import { isError, type Fix, type Span } from '../../protocol/problem.js';
import type { Answer } from '../../protocol/result.js';
import { isVacuity } from '../exit-code.js';
import { titleOf } from '../printing/text-printer.js';
import { listEvidence, listTrace } from '../printing/trace-listing.js';
import type { Sources } from '../sources.js';
import { PLAIN } from '../terminal.js';

/** The finished work on one input. */
export interface Checked {
  readonly report: Report;
  readonly sources: Sources;
  readonly seconds: number;
}

/** An answer or a problem, in the terms that reports for CI share. */
export interface Entry {
  readonly status: 'passed' | 'fails' | 'vacuous' | 'undecided' | 'unsupported' | 'error' | 'warning';
  /** A problem's code, or else the status. */
  readonly code: string;
  readonly title: string;
  readonly summary: string;
  /** Lines with the evidence. */
  readonly details: readonly string[];
  /** Absent for what concerns the input as a whole. */
  readonly span?: Span;
  /** Absent for the input itself. */
  readonly path?: string;
  readonly fixes?: readonly Fix[];
}

/** Whatever bears on the exit code is among them. */
export function entriesOf({ report, sources }: Checked): Entry[] {
  const { results, problems, outcome, undecided } = report;
  const entries = results.map((result): Entry => ({ ...entryOfAnswer(titleOf(result), result), span: result.span }));
  if (outcome?.verb === 'equiv') entries.push(entryOfAnswer(`equivalence with ${outcome.other}`, outcome));
  if (undecided !== undefined && !results.some(({ verdict }) => verdict === 'undecided')) {
    entries.push(entryOfAnswer(sources.input, { verdict: 'undecided', summary: 'undecided', explanation: undecided }));
  }
  return [...entries, ...problems.map(entryOfProblem)];
}

function entryOfAnswer(title: string, answer: Answer): Entry {
  const { verdict = 'holds', vacuous, summary } = answer;
  const status = vacuous ? 'vacuous' : verdict === 'holds' ? 'passed' : verdict;
  return { status, code: status, title, summary, details: listEvidence(PLAIN, answer) };
}

function entryOfProblem(problem: ReportedProblem): Entry {
  const { code, message, span, path, trace, fixes } = problem;
  const status = !isError(problem) ? 'warning' : isVacuity(problem) ? 'vacuous' : 'error';
  return {
    status,
    code,
    title: code,
    summary: message,
    details: trace ? listTrace(PLAIN, trace) : [],
    span,
    path,
    fixes,
  };
}
