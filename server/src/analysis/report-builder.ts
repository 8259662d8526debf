import type { Progress } from '../protocol/progress.js';
import { explainInterruption, internalErrors, START_OF_FILE, undecidedAnswer } from './interruptions.js';
import type { Interruption, ReportPart } from './messages.js';
import type { Report, ReportedProblem, ReportedResult } from './reports.js';
import type { CheckRequest } from './requests.js';

/** Puts a report together from the parts that a worker sends, and completes it if the worker cannot. */
export class ReportBuilder {
  private readonly results: ReportedResult[] = [];
  private current: Report = { problems: [], questions: [], results: this.results };
  private readonly received = new Set<ReportPart['kind']>();

  constructor(private readonly request: CheckRequest) {}

  /** Its list of results grows in place. */
  get report(): Report {
    return this.current;
  }

  add(part: ReportPart): void {
    this.received.add(part.kind);
    switch (part.kind) {
      case 'problems':
      case 'findings':
        return this.addProblems(part.problems);
      case 'questions':
        return this.set({ questions: part.questions });
      case 'result':
        this.results.push(part.result);
        return;
      case 'state-space':
        return this.set({ stateSpace: part.stateSpace });
      case 'order':
        return this.set({ order: part.order });
    }
  }

  /** What was answered stands, and the rest is undecided. */
  interrupt(interruption: Interruption, progress?: Progress): void {
    const reason = explainInterruption(interruption, progress);
    const open = this.current.questions.slice(this.results.length);
    const answer = undecidedAnswer(interruption, progress);
    for (const question of open) this.results.push({ ...question, ...answer });
    this.addProblems(internalErrors(interruption, progress, open.at(0)?.span));

    const { withStateSpace, withOrder } = this.request;
    const answered = this.received.has('questions') && open.length === 0;
    const searchedOnly = answered && !this.received.has('findings');
    if (searchedOnly) this.addProblems([deadlocksUnknown(reason)]);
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

function deadlocksUnknown(reason: string): ReportedProblem {
  const message = `The verdicts stand, but deadlocks were not ruled out. ${reason}`;
  return { severity: 'warning', code: 'deadlock-unknown', message, span: START_OF_FILE };
}
