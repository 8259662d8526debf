import type { Outcome } from '../../analysis/networks/requests.js';
import type { Report, ReportedProblem } from '../../analysis/reports.js';
import { named } from '../../formats/trace-steps.js';
import type { Result, Trace } from '../../protocol/result.js';
import type { Sources } from '../sources.js';
import { harmlessJson, type Terminal } from '../terminal.js';
import type { Printer, Saved } from './printer.js';

/** One object on one line. Every field here is a promise to users' scripts: add to them, but never change one. */
export class JsonPrinter implements Printer {
  constructor(
    private readonly terminal: Terminal,
    private readonly sources: Sources,
  ) {}

  finish(report: Report, saved?: Saved): void {
    const json = harmlessJson({
      file: this.sources.input,
      verdict: report.undecided === undefined ? undefined : 'undecided',
      reason: report.undecided,
      ...(report.outcome && outcomeFields(report.outcome, saved)),
      results: report.results.map((result) => this.result(result, saved)),
      diagnostics: report.problems.map((problem) => this.diagnostic(problem, saved)),
      reachable: report.stateSpace?.reachable,
      deadlock: report.stateSpace?.deadlock,
    });
    this.terminal.print([json]);
  }

  private result(result: Result, saved?: Saved): object {
    const { line, column } = this.sources.locate(result.span);
    const unanswered = result.verdict === 'undecided' || result.verdict === 'unsupported';
    return {
      kind: result.kind,
      instance: result.instance,
      name: result.name,
      line,
      column,
      text: result.text,
      verdict: result.verdict,
      value: result.value,
      vacuous: result.vacuous ? true : undefined,
      [unanswered ? 'reason' : 'message']: result.explanation,
      assignment: result.assignment && Object.fromEntries(result.assignment),
      solutions: result.solutions?.map((solution) => Object.fromEntries(solution)),
      truncated: result.truncated ? true : undefined,
      faults: result.faults,
      tests: result.tests?.map((test) => Object.fromEntries(test)),
      satisfying: result.satisfying,
      ...traceFields(result.trace, saved),
    };
  }

  private diagnostic({ severity, code, message, span, path, trace }: ReportedProblem, saved?: Saved): object {
    const { line, column } = this.sources.locate(span, path);
    return { severity, code, file: path, line, column, message, ...traceFields(trace, saved) };
  }
}

function outcomeFields(outcome: Outcome, saved?: Saved): object {
  switch (outcome.verb) {
    case 'count':
      return { counts: outcome.counts };
    case 'size': {
      const about = 'family' in outcome && { family: outcome.family, message: outcome.remarks.join(' ') || undefined };
      return { ...about, nodes: outcome.nodes, stored: outcome.stored, order: outcome.order };
    }
    case 'equiv': {
      const { other, verdict, explanation: message, differing, trace } = outcome;
      const assignment = outcome.assignment && Object.fromEntries(outcome.assignment);
      return { other, verdict, message, differing, assignment, ...traceFields(trace, saved) };
    }
    case 'export':
      return { output: outcome.path, nodes: outcome.nodes };
  }
}

function traceFields(trace: Trace | undefined, saved?: Saved): object {
  if (!trace) return {};
  const states = trace.states.map((row) => Object.fromEntries(named(trace.stateVariables, row)));
  const inputs = trace.inputs.map((row) => Object.fromEntries(named(trace.inputVariables, row)));
  return { trace: { states, inputs, loop: trace.loop }, traceFile: saved?.traces.get(trace) };
}
