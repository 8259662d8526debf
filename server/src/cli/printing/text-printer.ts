import type { Report, ReportedProblem } from '../../analysis/reports.js';
import { isError } from '../../protocol/problem.js';
import type { Question, QuestionKind, Result, Verdict } from '../../protocol/result.js';
import { counted, shortened } from '../../protocol/wording.js';
import type { Location, Sources } from '../sources.js';
import type { Painted, Style, Terminal } from '../terminal.js';
import { excerpt } from './excerpt.js';
import { describeOutcome } from './outcome-text.js';
import type { Printer, Saved } from './printer.js';
import { listEvidence, listTrace } from './trace-listing.js';

const STYLES: Record<Verdict, Style> = { holds: 'green', fails: 'red', undecided: 'yellow', unsupported: 'yellow' };
/** Their text alone does not tell what is asked. */
const NAMED_KINDS: readonly QuestionKind[] = [
  'valid',
  'sat',
  'unsat',
  'count',
  'size',
  'eval',
  'probability',
  'cheapest',
  'solutions',
  'sample',
  'faults',
  'invariant',
  'trace',
];
const LONGEST_TEXT = 200;

/** For people: each problem and result as soon as it is known, then a tally. */
export class TextPrinter implements Printer {
  private problemsPrinted = 0;
  private resultsPrinted = 0;
  /** When time runs out, many results have one reason. */
  private lastReason?: string;

  constructor(
    private readonly terminal: Terminal,
    private readonly sources: Sources,
  ) {}

  update({ problems, results }: Report): void {
    this.terminal.print(results.slice(this.resultsPrinted).flatMap((result) => this.result(result)));
    this.terminal.print(problems.slice(this.problemsPrinted).flatMap((problem) => this.problem(problem)));
    this.resultsPrinted = results.length;
    this.problemsPrinted = problems.length;
  }

  finish(report: Report, saved?: Saved): void {
    this.update(report);
    const { undecided, stateSpace, outcome } = report;
    const notes = [];
    if (undecided !== undefined && !report.results.some(({ verdict }) => verdict === 'undecided')) {
      notes.push(`undecided: ${undecided}`);
    }
    if (stateSpace) {
      const states = counted(BigInt(stateSpace.reachable), 'reachable state');
      notes.push(`${states}, ${stateSpace.deadlock ? 'with a' : 'no'} deadlock`);
    }
    for (const path of saved?.traces.values() ?? []) notes.push(`wrote ${path}`);
    if (saved?.order) notes.push(`wrote ${saved.order}`);
    const lines = notes.map((note) => this.terminal.paint(`${this.sources.input}: ${note}`));
    if (outcome) {
      this.terminal.print([...describeOutcome(this.terminal, this.sources.input, outcome), ...lines]);
      return;
    }
    this.terminal.print([...lines, this.terminal.paint(`${this.sources.input}: ${tally(report)}`, 'bold')]);
  }

  private problem({ severity, code, message, span, path, trace, fixes = [] }: ReportedProblem): Painted[] {
    const { terminal } = this;
    const location = this.sources.locate(span, path);
    const style = severity === 'error' ? 'red' : 'yellow';
    const label = terminal.paint(severity, style);
    return [
      `${this.place(location)} ${label}: ${terminal.paint(message)} ${terminal.paint(`[${code}]`, 'dim')}`,
      ...excerpt(terminal, location, span, style),
      ...fixes.map(({ title }) => terminal.paint(`  fix: ${title}`)),
      ...(trace ? listTrace(terminal, trace) : []),
    ];
  }

  private result(result: Result): Painted[] {
    const { terminal } = this;
    const { verdict, vacuous, summary, explanation, span } = result;
    const location = this.sources.locate(span);
    const style = vacuous ? 'yellow' : verdict ? STYLES[verdict] : 'cyan';
    const heading = `${this.place(location)} ${terminal.paint(titleOf(result))}: ${terminal.paint(summary, style)}`;
    if (isSummedUp(result) || explanation === this.lastReason) return [heading];
    if (verdict === 'undecided') this.lastReason = explanation;
    return [
      heading,
      ...(verdict === 'fails' ? excerpt(terminal, location, span, style) : []),
      ...listEvidence(terminal, result),
    ];
  }

  private place({ path, line, column, lines }: Location): Painted {
    return this.terminal.paint(lines ? `${path}:${line}:${column}:` : `${path}:`, 'dim');
  }
}

/** "count a & b", "safe := AG !crash (in left)". */
export function titleOf({ kind, name, text, instance = 'main' }: Question): string {
  const keyword = NAMED_KINDS.includes(kind) ? `${kind} ` : '';
  const label = name === undefined || name === text ? '' : `${name} := `;
  return `${keyword}${label}${shortened(text, LONGEST_TEXT)}${instance === 'main' ? '' : ` (in ${instance})`}`;
}

/** Whether the summary says all that there is to say. */
function isSummedUp({
  kind,
  verdict,
  value = '',
  vacuous,
  summary,
  assignment = [],
  trace,
  solutions,
}: Result): boolean {
  if (trace ?? solutions ?? (kind === 'cheapest' || kind === 'faults' || summary === 'unknown')) return false;
  if (kind === 'probability' && !verdict) return summary.includes(value);
  // The summary of a very large count is rounded, and its explanation has every digit.
  if (kind === 'count' && !verdict) return summary.replaceAll(',', '').includes(value);
  return !verdict || (verdict === 'holds' && !vacuous && assignment.length === 0);
}

function tally({ problems, results, undecided }: Report): string {
  const having = (verdict?: Verdict): number =>
    results.filter((result) => result.verdict === verdict && !result.vacuous).length;
  const errors = problems.filter(isError).length;
  const counts: [count: number, one: string, many: string][] = [
    [having('holds'), 'holds', 'hold'],
    [results.filter(({ vacuous }) => vacuous).length, 'holds vacuously', 'hold vacuously'],
    [having('fails'), 'fails', 'fail'],
    [having('undecided'), 'undecided', 'undecided'],
    [having('unsupported'), 'unsupported', 'unsupported'],
    [having(undefined), 'value', 'values'],
    [errors, 'error', 'errors'],
    [problems.length - errors, 'warning', 'warnings'],
  ];
  const parts = counts.filter(([count]) => count > 0).map(([count, one, many]) => counted(count, one, many));
  if (results.length === 0) parts.unshift(errors > 0 || undecided ? 'nothing checked' : 'nothing to check');
  return parts.join(', ');
}
