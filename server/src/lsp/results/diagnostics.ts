import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import { START_OF_FILE } from '../../analysis/interruptions.js';
import type { ReportedProblem, ReportedResult } from '../../analysis/reports.js';
import { statusOf, type Status } from '../../protocol/editor-status.js';
import { harmless } from '../../protocol/harmless.js';
import type { Fix, Place, Span } from '../../protocol/problem.js';
import type { Trace } from '../../protocol/result.js';
import type { OpenFile } from '../files/open-file.js';
import { describeRun, explanationOf } from './evidence.js';

/** A problem, or a result that calls for attention. */
export interface Complaint {
  readonly span: Span;
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly fixes?: readonly Fix[];
  readonly cause?: Place;
  readonly trace?: Trace;
  readonly hasCounterexample?: boolean;
}

const SEVERITY_OF_STATUS: Partial<Record<Status, Complaint['severity']>> = {
  fails: 'error',
  vacuous: 'warning',
  undecided: 'warning',
  unsupported: 'warning',
};

/** A diagnostic is read at a glance. The preview has the whole run. */
const STEPS_IN_MESSAGE = 8;

export function complaintsOf(file: OpenFile): Complaint[] {
  return [...file.problems.map(fromProblem), ...file.results.flatMap(fromResult), ...unread(file)];
}

export function diagnosticOf(file: OpenFile, { span, severity, code, message, trace, cause }: Complaint): Diagnostic {
  return {
    ...(cause && { relatedInformation: [{ location: file.locationOf(cause), message: 'In the imported file' }] }),
    range: file.rangeOf(span),
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'cofactor',
    code,
    message: messageWithRun(message, trace),
  };
}

export function messageWithRun(message: string, trace: Trace | undefined): string {
  return harmless(message) + (trace ? `\n${describeRun(trace, STEPS_IN_MESSAGE)}` : '');
}

/** A check that ended before it had read the file has no question to hang its reason on. */
function unread(file: OpenFile): Complaint[] {
  const report = file.currentCheck?.report;
  if (report?.undecided === undefined || report.results.length > 0) return [];
  return [{ span: START_OF_FILE, severity: 'warning', code: 'undecided', message: report.undecided }];
}

function fromProblem(problem: ReportedProblem): Complaint {
  return { ...problem, hasCounterexample: problem.trace !== undefined };
}

function fromResult(result: ReportedResult): Complaint[] {
  const status = statusOf(result);
  const severity = SEVERITY_OF_STATUS[status];
  if (!severity) return [];
  const { span, fixes, trace, assignment } = result;
  const hasCounterexample = status === 'fails' && (trace ?? assignment) !== undefined;
  return [{ span, severity, code: status, message: explanationOf(result), fixes, trace, hasCounterexample }];
}
