import type { Progress } from '../protocol/progress.js';
import type {
  Ending,
  Interruption,
  Job,
  Notice,
  Operation,
  ReplyOf,
  ReportPart,
  RunningWorker,
  StartWorker,
  WorkerMessage,
} from './messages.js';

export interface Control {
  /** The time limit, from when the work starts. Without one there is no limit. */
  readonly seconds?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

interface Ticket {
  readonly job: Job;
  readonly seconds?: number;
  /** Neither does anything once the ticket has ended. */
  notify(notice: Notice): void;
  end(ending: Ending): void;
}

/** A cancelled job may run on for this long: if it ends, its worker and the diagrams in it are spared. */
const GRACE_MILLISECONDS = 250;
/** A longer delay makes `setTimeout` fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Runs jobs one after another in a worker, which it replaces when it has been stopped or has died. */
export class JobQueue {
  private readonly waiting = new Set<Ticket>();
  private running?: Ticket;
  private worker?: RunningWorker;
  private readonly timers: ReturnType<typeof setTimeout>[] = [];

  constructor(private readonly startWorker: StartWorker) {}

  /** Never rejects. */
  run<Name extends Operation>(
    job: Job<Name>,
    { seconds, signal, onProgress }: Control,
    onPart?: (part: ReportPart) => void,
  ): Promise<Ending<ReplyOf<Name>>> {
    if (signal?.aborted) return Promise.resolve(interrupted({ cause: 'cancelled' }));
    if (seconds !== undefined && seconds <= 0) return Promise.resolve(interrupted({ cause: 'time' }));
    return new Promise((resolve) => {
      let ended = false;
      const cancel = (): void => this.cancel(ticket);
      const ticket: Ticket = {
        job,
        seconds,
        notify(notice) {
          if (ended) return;
          if (notice.kind === 'progress') onProgress?.(notice.progress);
          else onPart?.(notice);
        },
        end(ending) {
          ended = true;
          signal?.removeEventListener('abort', cancel);
          resolve(ending as Ending<ReplyOf<Name>>);
        },
      };
      signal?.addEventListener('abort', cancel);
      this.waiting.add(ticket);
      this.startNext();
    });
  }

  /** Starts the worker ahead of the first job. */
  warmUp(): void {
    try {
      this.ensureWorker();
    } catch {
      // The first job tries again, and has someone to tell if that fails too.
    }
  }

  /** Cancels every job and stops the worker. A later job starts a new one. */
  stop(): void {
    for (const ticket of this.waiting) this.cancel(ticket);
    this.abandonWorker({ cause: 'cancelled' });
  }

  private ensureWorker(): RunningWorker {
    return (this.worker ??= this.startWorker({
      onMessage: (message) => this.receive(message),
      onDeath: (interruption) => this.abandonWorker(interruption),
    }));
  }

  private startNext(): void {
    const ticket = this.waiting.values().next().value;
    if (this.running || !ticket) return;
    this.waiting.delete(ticket);
    this.running = ticket;
    if (ticket.seconds !== undefined) this.interruptAfter(ticket.seconds * 1000, { cause: 'time' });
    try {
      this.ensureWorker().send(ticket.job);
    } catch (error) {
      this.abandonWorker({ cause: 'death', detail: String(error) });
    }
  }

  private receive(message: WorkerMessage): void {
    if (message.kind === 'reply' || message.kind === 'interrupted') this.finish(message);
    else this.running?.notify(message);
  }

  private cancel(ticket: Ticket): void {
    ticket.end(interrupted({ cause: 'cancelled' }));
    this.waiting.delete(ticket);
    if (ticket === this.running) this.interruptAfter(GRACE_MILLISECONDS, { cause: 'cancelled' });
  }

  private interruptAfter(milliseconds: number, interruption: Interruption): void {
    this.timers.push(setTimeout(() => this.abandonWorker(interruption), Math.min(milliseconds, LONGEST_DELAY)));
  }

  private abandonWorker(interruption: Interruption): void {
    this.worker?.stop();
    this.worker = undefined;
    this.finish(interrupted(interruption));
  }

  private finish(ending: Ending): void {
    for (const timer of this.timers.splice(0)) clearTimeout(timer);
    this.running?.end(ending);
    this.running = undefined;
    this.startNext();
  }
}

function interrupted(interruption: Interruption): Ending<never> {
  return { kind: 'interrupted', interruption };
}
