import type { WriteDiagramParams } from '../protocol/editor-circuits.js';
import type { Fix } from '../protocol/problem.js';
import type { Progress } from '../protocol/progress.js';
import type { AssistRequest, Task, Tasks } from './assistance.js';
import { explainSetback, internalErrors, START_OF_FILE } from './interruptions.js';
import { type Control, JobQueue } from './job-queue.js';
import type { Ending, Job, Operation, ReplyOf, ReportPart, StartWorker } from './messages.js';
import type { NetworkRequest } from './networks/requests.js';
import { ReportBuilder } from './report-builder.js';
import type { Inspection, Report, Validation } from './reports.js';
import type { CheckRequest, InspectRequest, QueryRequest, RepairRequest, ValidateRequest } from './requests.js';

export interface CheckControl extends Control {
  /** Called with the report so far, each time that it grows. */
  readonly onUpdate?: (report: Report) => void;
}

/** A request that ran out of time or memory, was cancelled, or met a fault of ours. */
export interface Unfinished {
  /** Whole sentences. */
  readonly undecided: string;
}

/**
 * The analysis, as the command and the language server see it. Requests run in the order given, in one worker: use
 * a second `Analyzer` for what must not wait. No promise rejects, and whatever stops a request, the next one works.
 */
export class Analyzer {
  private readonly jobs: JobQueue;

  /** The worker starts at once, so that it loads while the caller prepares its first request. */
  constructor(startWorker: StartWorker) {
    this.jobs = new JobQueue(startWorker);
    this.jobs.warmUp();
  }

  /** Finds what can be found without diagrams. Gives nothing if it is cancelled. */
  async validate(request: ValidateRequest, control: Control = {}): Promise<Validation | undefined> {
    const ending = await this.run({ operation: 'validate', request }, control);
    if (ending.kind === 'reply') return ending.reply;
    const { cause } = ending.interruption;
    if (cause === 'cancelled') return undefined;
    if (cause === 'exception') return { problems: internalErrors(ending), questions: [] };
    const message = explainSetback(ending);
    return { problems: [{ severity: 'warning', code: 'not-validated', message, span: START_OF_FILE }], questions: [] };
  }

  /** Answers every question in the source. */
  check(request: CheckRequest, control: CheckControl = {}): Promise<Report> {
    return this.report({ operation: 'check', request }, control);
  }

  /** Counts, sizes, compares or exports circuits and clause sets. The answer is the report's `outcome`. */
  examine(request: NetworkRequest, control: CheckControl = {}): Promise<Report> {
    return this.report({ operation: 'examine', request }, control);
  }

  /** Gives nothing if nothing is at the offset, or the source has errors. */
  async inspect(request: InspectRequest, control: Control = {}): Promise<Inspection | Unfinished | undefined> {
    const ending = await this.run({ operation: 'inspect', request }, control);
    if (ending.kind === 'reply') return ending.reply;
    return { undecided: explainSetback(ending) };
  }

  /** Answers a view's query, or says in whole sentences why not. */
  async query(request: QueryRequest, control: Control = {}): Promise<ReplyOf<'query'>> {
    const ending = await this.run({ operation: 'query', request }, control);
    return ending.kind === 'reply' ? ending.reply : explainSetback(ending);
  }

  /** Fixes that have been checked to mend a complaint. */
  async repair(request: RepairRequest, control: Control = {}): Promise<readonly Fix[] | Unfinished> {
    const ending = await this.run({ operation: 'repair', request }, control);
    return ending.kind === 'reply' ? ending.reply : { undecided: explainSetback(ending) };
  }

  /** Helps with the writing of a text, which may have errors. */
  async assist<Name extends Task>(
    request: AssistRequest<Name>,
    control: Control = {},
  ): Promise<{ readonly reply: Tasks[Name]['reply'] } | Unfinished> {
    const ending = await this.run({ operation: 'assist', request }, control);
    return ending.kind === 'reply' ? ending : { undecided: explainSetback(ending) };
  }

  /** A diagram as the text of a file. Laying out a picture can take long. */
  async write(request: WriteDiagramParams, control: Control = {}): Promise<string | Unfinished> {
    const ending = await this.run({ operation: 'write', request }, control);
    return ending.kind === 'reply' ? ending.reply : { undecided: explainSetback(ending) };
  }

  /** Cancels all requests and ends the worker, which until then keeps the process alive. A new request starts another. */
  stop(): void {
    this.jobs.stop();
  }

  private async report(job: Job<'check' | 'examine'>, control: CheckControl): Promise<Report> {
    const builder = new ReportBuilder(job.request);
    const ending = await this.run(job, control, (part) => {
      builder.add(part);
      control.onUpdate?.(builder.report);
    });
    if (ending.kind === 'interrupted') builder.interrupt(ending);
    return builder.report;
  }

  private async run<Name extends Operation>(
    job: Job<Name>,
    control: Control,
    onPart?: (part: ReportPart) => void,
  ): Promise<Ending<ReplyOf<Name>>> {
    let progress: Progress | undefined;
    const onProgress = (latest: Progress): void => {
      progress = latest;
      control.onProgress?.(latest);
    };
    const ending = await this.jobs.run(job, { ...control, onProgress }, (part) => {
      progress = undefined;
      onPart?.(part);
    });
    return ending.kind === 'reply' ? ending : { progress, ...ending };
  }
}
