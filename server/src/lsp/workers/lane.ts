import { Analyzer } from '../../analysis/analyzer.js';
import type { Control } from '../../analysis/job-queue.js';
import type { StartWorker } from '../../analysis/messages.js';
import type { Rehearsal } from './rehearsal.js';

export type LaneJob<Reply> = (analyzer: Analyzer, control: Control) => Promise<Reply>;

const ASSISTANCE_SECONDS = 120;

/** One worker, which starts when it is first needed. */
export class Lane {
  /** The file whose diagrams it holds. */
  path?: string;
  /** Of each job that it is running or has yet to run. */
  private readonly controls = new Set<Control>();
  private analyzer?: Analyzer;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly startWorker: StartWorker) {}

  /** The longest that a new job could have to wait, in seconds. */
  get backlog(): number {
    const wanted = [...this.controls].filter(({ signal }) => !signal?.aborted);
    return wanted.reduce((sum, { seconds = Infinity }) => sum + seconds, 0);
  }

  async run<Reply>(path: string, control: Control, job: (analyzer: Analyzer) => Promise<Reply>): Promise<Reply> {
    this.path = path;
    this.controls.add(control);
    const reply = await job((this.analyzer ??= new Analyzer(this.startWorker)));
    this.controls.delete(control);
    return reply;
  }

  /** Skips a job that is no longer wanted when its turn comes. To stop one that has started would cost the worker. */
  runIfWanted<Reply>(path: string, isWanted: () => boolean, job: LaneJob<Reply>): Promise<Reply | undefined> {
    const control = { seconds: ASSISTANCE_SECONDS };
    const reply = this.turn.then(() =>
      isWanted() ? this.run(path, control, (analyzer) => job(analyzer, control)) : undefined,
    );
    this.turn = reply;
    return reply;
  }

  /** Starts the worker ahead of need, unless it is running. */
  prepare(rehearsal: Rehearsal): void {
    if (!this.analyzer) void rehearsal((this.analyzer = new Analyzer(this.startWorker)));
  }

  stop(): void {
    this.analyzer?.stop();
    this.analyzer = undefined;
    this.path = undefined;
  }
}
