import { LSPErrorCodes, ResponseError, type CancellationToken, type Range } from 'vscode-languageserver';
import type { Task, Tasks } from '../../analysis/assistance.js';
import type { Source } from '../../analysis/requests.js';
import type { Span } from '../../protocol/problem.js';
import type { OpenFile } from '../files/open-file.js';
import type { Workers } from '../workers/workers.js';

/** Puts one request of the editor to a worker. */
export class Assistant {
  private readonly version: number;

  constructor(
    readonly file: OpenFile,
    private readonly workers: Workers,
    private readonly token: CancellationToken,
    private readonly isOpen: () => boolean,
  ) {
    this.version = file.document.version;
  }

  /**
   * Throws the error to answer with if the request is cancelled or the text changes. One that is still waiting then
   * costs nothing. Completion goes on in spite of edits, since the editor narrows its proposals as the word grows.
   */
  async ask<Name extends Task>(
    task: Name,
    params: Tasks[Name]['params'],
    source?: Source,
  ): Promise<Tasks[Name]['reply']> {
    const { file, token } = this;
    const isCurrent = (): boolean => this.isOpen() && (task === 'complete' || file.document.version === this.version);
    const request = { source: source ?? (await file.loadSource()), task, params };
    const ending = await this.workers.assist(request, () => isCurrent() && !token.isCancellationRequested);
    if (token.isCancellationRequested)
      throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
    if (!ending || !isCurrent()) throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed.');
    if ('undecided' in ending) throw new ResponseError(LSPErrorCodes.RequestFailed, ending.undecided);
    return ending.reply;
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.file.document.offsetAt(start), end: this.file.document.offsetAt(end) };
  }
}
