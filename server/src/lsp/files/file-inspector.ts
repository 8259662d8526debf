import type { Unfinished } from '../../analysis/analyzer.js';
import type { ReplyOf } from '../../analysis/messages.js';
import type { Inspection } from '../../analysis/reports.js';
import type { DiagramRequest, InspectRequest } from '../../analysis/requests.js';
import type { Settings } from '../../protocol/editor-messages.js';
import type { Fix, Span } from '../../protocol/problem.js';
import type { Query } from '../../protocol/queries.js';
import { timeLimitOf } from '../settings.js';
import type { InspectionJob, Workers } from '../workers/workers.js';
import type { FileSource } from './file-source.js';

/** The budget of a search for fixes is in steps. This ends one that is stuck where none are counted. */
const REPAIR_SECONDS = 30;
/** To stop a job may cost its worker. A young one is left to finish, or a moving cursor would never get one. */
const GRACE_MILLISECONDS = 1500;

/** Asks the workers about a place in one file. Each question gives nothing if the text changes meanwhile. */
export class FileInspector {
  constructor(
    private readonly source: FileSource,
    private readonly workers: Workers,
    private readonly settings: () => Settings,
  ) {}

  inspect(
    offset: number,
    unwanted: AbortSignal,
    drawing?: Pick<InspectRequest, 'maxNodes' | 'compare'>,
  ): Promise<Inspection | Unfinished | undefined> {
    return this.runInspection(unwanted, (analyzer, control) =>
      analyzer.inspect({ ...this.request, offset, ...drawing }, control),
    );
  }

  async query({ name, cursor, params }: Query, unwanted: AbortSignal): Promise<ReplyOf<'query'> | undefined> {
    if (!this.source.isAt(cursor.revision)) return undefined;
    return this.runInspection(unwanted, (analyzer, control) =>
      analyzer.query({ ...this.request, name, offset: cursor.offset, params }, control),
    );
  }

  repair(code: string, span: Span, unwanted: AbortSignal): Promise<readonly Fix[] | Unfinished | undefined> {
    return this.run(unwanted, (signal) =>
      this.workers.repair({ ...this.request, code, span }, { seconds: REPAIR_SECONDS, signal }),
    );
  }

  private get request(): DiagramRequest {
    return this.source.requestUnder(this.settings());
  }

  private runInspection<Reply>(unwanted: AbortSignal, job: InspectionJob<Reply>): Promise<Reply | undefined> {
    const seconds = timeLimitOf(this.settings());
    return this.run(unwanted, (signal) => this.workers.inspect(this.source.current.path, { seconds, signal }, job));
  }

  private async run<Reply>(
    unwanted: AbortSignal,
    job: (signal: AbortSignal) => Promise<Reply>,
  ): Promise<Reply | undefined> {
    const { revision, closed } = this.source;
    if (!(await this.source.isLoadedAt(revision))) return undefined;
    const stopper = new AbortController();
    const stop = (): void => stopper.abort();
    const grace = setTimeout(() => {
      if (unwanted.aborted) stop();
      else unwanted.addEventListener('abort', stop);
    }, GRACE_MILLISECONDS);
    closed.addEventListener('abort', stop);
    const reply = await job(stopper.signal);
    clearTimeout(grace);
    closed.removeEventListener('abort', stop);
    return this.source.isAt(revision) ? reply : undefined;
  }
}
