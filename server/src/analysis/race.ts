import { DEFAULT_MEMORY_MEGABYTES } from '../protocol/limits.js';
import type { Strategy } from '../protocol/strategy.js';
import type { Interruption, Job, RunningWorker, StartWorker, WorkerEvents, WorkerMessage } from './messages.js';
import type { CheckRequest } from './requests.js';

/** An order and its reverse often decide between a second and no answer, and little in a model tells which is which. */
export const RIVAL_STRATEGY: Partial<Strategy> = { startOrder: 'reversed' };
/** From when the file has been read. Most checks end sooner, and never pay for a second worker. */
export const HEAD_START_MILLISECONDS = 1000;
/** Diagrams that stay below this show a good order, which gets several head starts before a rival doubles the cost. */
const SMALL_MEGABYTES = 32;
const MOST_HEAD_STARTS = 5;

/** Makes workers that, when a model's check takes long, race `RIVAL_STRATEGY` against it in a second one. */
export function racing(startWorker: StartWorker): StartWorker {
  return (events) => new RacingWorker(startWorker, events);
}

interface Racer {
  readonly worker: RunningWorker;
  /** Of the present job. */
  partsSent: number;
  /** What its diagrams had claimed when it last said. */
  megabytes: number;
}

/**
 * Two workers that pass for one. Both send the same parts of a report in the same order, and each part is taken from
 * whichever sends it first. The rival can only help: it is dropped when it fails or the two outgrow the memory limit,
 * so the holder always has the whole of that. Whichever finishes is the holder for the next job.
 */
class RacingWorker implements RunningWorker {
  private holder: Racer;
  private rival?: Racer;
  /** The present job, if it may be raced. */
  private request?: CheckRequest;
  private partsPassedOn = 0;
  private headStart?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly startWorker: StartWorker,
    private readonly events: WorkerEvents,
  ) {
    this.holder = this.enlist();
  }

  send(job: Job): void {
    this.request = mayBeRaced(job) ? job.request : undefined;
    this.partsPassedOn = this.holder.partsSent = 0;
    this.holder.worker.send(job);
  }

  stop(): void {
    this.dropRival();
    this.holder.worker.stop();
  }

  private enlist(): Racer {
    const worker = this.startWorker({
      onMessage: (message) => this.receive(racer, message),
      onDeath: (interruption) => {
        if (!this.goOnWithout(racer, interruption)) this.events.onDeath(interruption);
      },
    });
    const racer: Racer = { worker, partsSent: 0, megabytes: 0 };
    return racer;
  }

  private receive(racer: Racer, message: WorkerMessage): void {
    if (message.kind === 'progress') {
      racer.megabytes = message.progress.megabytes ?? racer.megabytes;
      if (this.rival && this.rival.megabytes + this.holder.megabytes > this.memoryLimit) this.dropRival();
      if (racer === this.leader) this.events.onMessage(message);
    } else if (message.kind === 'interrupted') {
      if (!this.goOnWithout(racer, message.interruption)) this.events.onMessage(message);
    } else if (message.kind === 'reply') {
      this.keepOnly(racer);
      this.events.onMessage(message);
    } else if (racer === this.rival && message.kind === 'result' && message.result.verdict === 'undecided') {
      this.dropRival();
    } else if (racer.partsSent++ === this.partsPassedOn) {
      this.partsPassedOn++;
      if (message.kind === 'questions' && this.request) this.scheduleRival(this.request);
      this.events.onMessage(message);
    }
  }

  private get leader(): Racer {
    return this.rival && this.rival.partsSent > this.holder.partsSent ? this.rival : this.holder;
  }

  private get memoryLimit(): number {
    return this.request?.memoryMegabytes ?? DEFAULT_MEMORY_MEGABYTES;
  }

  private scheduleRival(request: CheckRequest, headStarts = 1): void {
    clearTimeout(this.headStart);
    this.headStart = setTimeout(() => {
      const { megabytes } = this.holder;
      if (this.rival || megabytes > this.memoryLimit / 2) return;
      if (megabytes > 0 && megabytes < SMALL_MEGABYTES && headStarts < MOST_HEAD_STARTS) {
        this.scheduleRival(request, headStarts + 1);
        return;
      }
      try {
        this.rival = this.enlist();
        this.rival.worker.send({ operation: 'check', request: { ...request, inPlaceOfAuto: RIVAL_STRATEGY } });
      } catch {
        // The platform has no worker to spare, and the holder needs none.
        this.dropRival();
      }
    }, HEAD_START_MILLISECONDS);
  }

  /** Says whether the job is still running. A fault of ours in the holder is reported, whatever the rival might find. */
  private goOnWithout(loser: Racer, { cause }: Interruption): boolean {
    const other = loser === this.rival ? this.holder : cause === 'exception' ? undefined : this.rival;
    this.keepOnly(other ?? this.holder);
    return other !== undefined;
  }

  private keepOnly(racer: Racer): void {
    if (racer === this.rival) [this.holder, this.rival] = [racer, this.holder];
    this.dropRival();
  }

  private dropRival(): void {
    clearTimeout(this.headStart);
    this.rival?.worker.stop();
    this.rival = undefined;
  }
}

/** A check of a model, where the user has left every choice to us. */
function mayBeRaced(job: Job): job is Job<'check'> {
  if (job.operation !== 'check') return false;
  const { source, order, strategy = {}, jobs } = job.request as CheckRequest;
  const isAllAuto = Object.values<string | undefined>(strategy).every((choice = 'auto') => choice === 'auto');
  return source.language !== 'bdd' && jobs !== 1 && !order && isAllAuto;
}
