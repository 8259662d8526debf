import type { Span } from '../protocol/problem.js';
import { explainSetback, internalErrors, undecidedAnswer } from './interruptions.js';
import type { ReportPart, Setback } from './messages.js';
import type { Report, ReportedProblem, ReportedResult } from './reports.js';
import type { CheckRequest } from './requests.js';

/** Puts a report together from the parts that a worker sends, and completes it if the worker cannot. */
export class ReportBuilder {
  private readonly results: ReportedResult[] = [];
  private current: Report = { problems: [], questions: [], results: this.results };
  /** Where to report on the model, while it is searched for deadlocks. */
  private search?: Span;

  constructor(private readonly request: CheckRequest) {}

  /** Its list of results grows in place. */
  get report(): Report {
    return this.current;
  }

  add(part: ReportPart): void {
    switch (part.kind) {
      case 'problems':
        this.addProblems(part.problems);
        break;
      case 'questions':
        this.set({ questions: part.questions });
        break;
      case 'result':
        if (part.problems) this.addProblems(part.problems);
        this.results.push(part.result);
        if (part.result.verdict === 'undecided') this.set({ undecided: part.result.explanation });
        break;
      case 'search':
        this.search = part.span;
        break;
      case 'findings':
        this.search = undefined;
        this.addProblems(part.problems);
        break;
      case 'state-space':
        this.set({ stateSpace: part.stateSpace });
        break;
      case 'outcome':
        this.set({ outcome: part.outcome });
        break;
      case 'diagram':
        this.set({ diagram: part.diagram });
        break;
      case 'order':
        this.set({ order: part.order });
        break;
    }
  }

  /** What was answered stands, and the rest is undecided. */
  interrupt(setback: Setback): void {
    // A search for something better may be stopped at any time.
    if (this.current.outcome) {
      this.addProblems(internalErrors(setback));
      return;
    }
    const reason = explainSetback(setback);
    this.set({ stoppedBy: setback.interruption.cause });
    const open = this.current.questions.slice(this.results.length);
    const answer = undecidedAnswer(setback);
    for (const question of open) this.results.push({ ...question, ...answer });
    this.addProblems(internalErrors(setback, open.at(0)?.span));

    const { withStateSpace, withOrder } = this.request;
    const answered = this.search !== undefined || (this.results.length > 0 && open.length === 0);
    if (this.search) this.addProblems([deadlocksUnknown(reason, this.search)]);
    const missing = (withStateSpace && !this.current.stateSpace) || (withOrder && !this.current.order);
    if (!answered || missing) this.set({ undecided: reason });
  }

  private addProblems(problems: readonly ReportedProblem[]): void {
    this.set({ problems: [...this.current.problems, ...problems] });
  }

  private set(fields: Partial<Report>): void {
    this.current = { ...this.current, ...fields };
  }
}

function deadlocksUnknown(reason: string, span: Span): ReportedProblem {
  const message = `The verdicts stand, but deadlocks were not ruled out. ${reason}`;
  return { severity: 'warning', code: 'deadlock-unknown', message, span };
}
