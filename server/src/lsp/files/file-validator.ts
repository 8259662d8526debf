import type { Validation } from '../../analysis/reports.js';
import type { Workers } from '../workers/workers.js';
import type { FileSource } from './file-source.js';

const TYPING_PAUSE_MILLISECONDS = 200;
const VALIDATION_SECONDS = 120;
/** To stop a validation costs its worker, so one that an edit has outdated may run on for this long. */
const GRACE_MILLISECONDS = 1000;

/** Validates one file whenever typing pauses, one version at a time. */
export class FileValidator {
  private queue: Promise<void> = Promise.resolve();
  /** Stops the validation that is under way. */
  private stopper?: AbortController;
  private typingPause?: ReturnType<typeof setTimeout>;

  /** `onValidated` hears only of the present revision. */
  constructor(
    private readonly source: FileSource,
    private readonly workers: Workers,
    private readonly onValidated: (validation: Validation) => void,
  ) {}

  schedule(): void {
    const { revision } = this.source;
    this.unschedule();
    this.typingPause = setTimeout(() => {
      const earlier = this.stopper;
      if (earlier) setTimeout(() => earlier.abort(), GRACE_MILLISECONDS);
      this.queue = this.queue.then(() => this.validate(revision));
    }, TYPING_PAUSE_MILLISECONDS);
  }

  unschedule(): void {
    clearTimeout(this.typingPause);
  }

  close(): void {
    this.unschedule();
    this.stopper?.abort();
  }

  private async validate(revision: number): Promise<void> {
    if (!(await this.source.isLoadedAt(revision))) return;
    this.stopper = new AbortController();
    const control = { seconds: VALIDATION_SECONDS, signal: this.stopper.signal };
    const validation = await this.workers.validate({ source: this.source.current }, control);
    this.stopper = undefined;
    if (validation && this.source.isAt(revision)) this.onValidated(validation);
  }
}
