import { Analyzer, type CheckControl, type Unfinished } from '../../analysis/analyzer.js';
import type { AssistRequest, Task, Tasks } from '../../analysis/assistance.js';
import { importedLength } from '../../analysis/imports.js';
import type { Control } from '../../analysis/job-queue.js';
import type { StartWorker } from '../../analysis/messages.js';
import type { Report, Validation } from '../../analysis/reports.js';
import type { CheckRequest, RepairRequest, Source, ValidateRequest } from '../../analysis/requests.js';
import { LONG_CHECK_MILLISECONDS } from '../../protocol/limits.js';
import type { Fix } from '../../protocol/problem.js';
import { Lane, type LaneJob } from './lane.js';
import { rehearseCompletion, rehearseHover } from './rehearsal.js';

/** It is run again if a check claims the lane that it had borrowed. */
export type InspectionJob<Reply> = LaneJob<Reply>;

/** With its imports. Up to here, a text is read within the time between two keys. */
const SMALL_CHARACTERS = 64_000;
/** These run the whole parser or compiler, and would hold up completion. */
const SLOW_TASKS: readonly Task[] = ['rename', 'format'];

/** The lanes that follow the keys: one finds the problems of a text, and one answers completion and its like. */
type Writing = Readonly<Record<'typing' | 'assisting', Lane>>;

/**
 * Six workers, however many files are open: two for writing, two for checks, one for hovers and previews, and one for
 * quick fixes. So neither typing nor a hover waits for a check, and one runaway check does not hold up the other
 * files. Large files have a further two for writing, so that small ones never wait for them.
 */
export class Workers {
  private readonly small: Writing;
  private readonly large: Writing;
  private readonly checking: readonly Lane[];
  private readonly inspecting: Lane;
  private readonly repairing: Lane;
  /** Ends the inspection that has borrowed a checking lane. */
  private readonly loans = new Map<Lane, AbortController>();
  private readonly loners = new Set<Analyzer>();

  constructor(private readonly startWorker: StartWorker) {
    this.small = { typing: new Lane(startWorker), assisting: new Lane(startWorker) };
    this.large = { typing: new Lane(startWorker), assisting: new Lane(startWorker) };
    this.checking = [new Lane(startWorker), new Lane(startWorker)];
    this.inspecting = new Lane(startWorker);
    this.repairing = new Lane(startWorker);
  }

  /** Whether a new check would have to wait. */
  get saturated(): boolean {
    return this.checking.every((lane) => this.waitAt(lane) > 0);
  }

  validate(request: ValidateRequest, control: Control): Promise<Validation | undefined> {
    return this.writing(request.source).typing.run(request.source.path, control, (analyzer) =>
      analyzer.validate(request, control),
    );
  }

  /** Gives nothing if the request was dropped. */
  assist<Name extends Task>(
    request: AssistRequest<Name>,
    isWanted: () => boolean,
  ): Promise<{ reply: Tasks[Name]['reply'] } | Unfinished | undefined> {
    const { source, task } = request;
    const lane = this.writing(source)[SLOW_TASKS.includes(task) ? 'typing' : 'assisting'];
    return lane.runIfWanted(source.path, isWanted, (analyzer, control) => analyzer.assist(request, control));
  }

  repair(request: RepairRequest, control: Control): Promise<readonly Fix[] | Unfinished> {
    return this.repairing.run(request.source.path, control, (analyzer) => analyzer.repair(request, control));
  }

  /** A command that the user waits for has a further worker to itself, for as long as it runs. */
  async alone<Reply>(job: (analyzer: Analyzer) => Promise<Reply>): Promise<Reply> {
    const analyzer = new Analyzer(this.startWorker);
    this.loners.add(analyzer);
    const reply = await job(analyzer);
    analyzer.stop();
    this.loners.delete(analyzer);
    return reply;
  }

  async check(request: CheckRequest, control: CheckControl): Promise<Report> {
    const { path } = request.source;
    // Its own diagrams can be reused, and those of another file are worth keeping.
    const appeal = (lane: Lane): number => (lane.path === path ? 2 : lane.path === undefined ? 1 : 0);
    const candidates = this.checking.toSorted((a, b) => appeal(b) - appeal(a));
    const lane = candidates.reduce((best, other) => (this.waitAt(other) < this.waitAt(best) ? other : best));
    this.loans.get(lane)?.abort();
    this.loans.delete(lane);
    const becomingLong = setTimeout(() => {
      this.inspecting.prepare(rehearseHover);
      this.small.assisting.prepare(rehearseCompletion);
    }, LONG_CHECK_MILLISECONDS);
    const report = await lane.run(path, control, (analyzer) => analyzer.check(request, control));
    clearTimeout(becomingLong);
    return report;
  }

  /** Borrows a free checking lane if that has the file's diagrams already, or another inspection is in the way. */
  async inspect<Reply>(path: string, control: Control, job: InspectionJob<Reply>): Promise<Reply> {
    const free = this.checking.filter((lane) => lane.backlog === 0);
    const lender = free.find((lane) => lane.path === path) ?? (this.inspecting.backlog > 0 ? free.at(0) : undefined);
    if (lender) {
      const loan = new AbortController();
      const signal = AbortSignal.any(control.signal ? [control.signal, loan.signal] : [loan.signal]);
      const borrowed = { ...control, signal };
      this.loans.set(lender, loan);
      const reply = await lender.run(path, borrowed, (analyzer) => job(analyzer, borrowed));
      if (this.loans.get(lender) === loan) this.loans.delete(lender);
      if (!loan.signal.aborted) return reply;
    }
    return this.inspecting.run(path, control, (analyzer) => job(analyzer, control));
  }

  /** Frees the memory of a file's diagrams, and of its text if that is large. */
  forget(path: string): void {
    for (const lane of [...this.checking, this.inspecting, ...Object.values(this.large)])
      if (lane.path === path && lane.backlog === 0) lane.stop();
  }

  stop(): void {
    const writing = [this.small, this.large].flatMap((lanes) => Object.values(lanes));
    for (const lane of [...writing, ...this.checking, this.inspecting, this.repairing, ...this.loners]) lane.stop();
  }

  private writing(source: Source): Writing {
    return source.text.length + importedLength(source) > SMALL_CHARACTERS ? this.large : this.small;
  }

  private waitAt(lane: Lane): number {
    return this.loans.has(lane) ? 0 : lane.backlog;
  }
}
