import { OutOfMemory } from '../../bdd/errors.js';
import { isStackOverflow } from '../../logic/stack.js';
import type { Progress } from '../../protocol/progress.js';
import type { Ending, ReportPart, Setback, WorkerMessage } from '../messages.js';

const PROGRESS_MILLISECONDS = 50;

/** The worker's voice. */
export class Reporter {
  /** Since the last part. */
  private latest?: Progress;
  private progressSentAt = 0;

  constructor(private readonly post: (message: WorkerMessage) => void) {}

  /** Cheap enough to call at every step. */
  progress(progress: Progress): void {
    const now = Date.now();
    const isNews = progress.activity !== this.latest?.activity || progress.megabytes !== this.latest.megabytes;
    const due = isNews || now - this.progressSentAt >= PROGRESS_MILLISECONDS;
    this.latest = progress;
    if (!due) return;
    this.progressSentAt = now;
    this.post({ kind: 'progress', progress });
  }

  send(message: ReportPart | Ending): void {
    this.latest = undefined;
    this.post(message);
  }

  /** What `error` means for the work under way. */
  diagnose(error: unknown): Setback {
    const progress = this.latest;
    if (error instanceof OutOfMemory) {
      const interruption = { cause: 'memory', megabytes: error.megabytes } as const;
      return { interruption, progress: progress && { ...progress, nodes: error.nodes } };
    }
    if (isStackOverflow(error)) return { interruption: { cause: 'stack' }, progress };
    const detail = error instanceof Error ? error.message : String(error);
    const exhausted = error instanceof RangeError && /allocation failed|maximum size exceeded/i.test(detail);
    return { interruption: exhausted ? { cause: 'heap' } : { cause: 'exception', detail }, progress };
  }
}
