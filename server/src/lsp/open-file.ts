import type { Location, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Unfinished } from '../analysis/analyzer.js';
import { isSameSource } from '../analysis/imports.js';
import type { ReplyOf } from '../analysis/messages.js';
import type { Inspection, Report, ReportedProblem, ReportedResult, Validation } from '../analysis/reports.js';
import type { DiagramRequest, InspectRequest, Language, Source } from '../analysis/requests.js';
import type { CheckOn, Settings } from '../protocol/editor-messages.js';
import type { Cursor } from '../protocol/editor-preview.js';
import { isError, type Fix, type Place, type Span } from '../protocol/problem.js';
import type { Progress } from '../protocol/progress.js';
import type { Query } from '../protocol/queries.js';
import type { Question } from '../protocol/result.js';
import { FileImports } from './file-imports.js';
import type { InspectionJob, Workers } from './workers.js';
import { rangesIn, type Workspace } from './workspace.js';

const TYPING_PAUSE_MILLISECONDS = 200;
const VALIDATION_SECONDS = 120;
/** The budget of a search for fixes is in steps. This ends one that is stuck where none are counted. */
const REPAIR_SECONDS = 30;
/** To stop a validation costs its worker, so one that an edit has outdated may run on for this long. */
const VALIDATION_GRACE_MILLISECONDS = 1000;
/** To stop an inspection may cost its worker. A young one is left to finish, or a moving cursor would never get one. */
const INSPECTION_GRACE_MILLISECONDS = 1500;

/** Across all files, so that one that is opened again is not taken for its former self. */
let revisions = 0;

export interface FileContext {
  readonly workers: Workers;
  readonly workspace: Workspace;
  settings(): Settings;
  /** Something is known about the file that was not before, or is no longer known. */
  onChange(file: OpenFile): void;
  /** Its results no longer stand, though its own text is the same. */
  onOutdated(file: OpenFile): void;
}

/** One check of one version of the text. */
export interface Check {
  readonly stopper: AbortController;
  running: boolean;
  /** As far as it has come. */
  report?: Report;
  progress?: Progress;
}

/** What is known about the present text of a file and its imports, and the work on it. An edit of either discards both. */
export class OpenFile {
  private lastCheck?: Check;
  /** The text and the imports that all work is about. There is none until the imports are loaded. */
  private snapshot?: Source;
  /** Changes with either. */
  private revision = ++revisions;
  /** The version of its own text that was checked last. */
  private checkedVersion?: number;
  private validated?: Validation;
  private validation: Promise<void> = Promise.resolve();
  /** Stops the validation that is under way. */
  private validationStopper?: AbortController;
  private typingPause?: ReturnType<typeof setTimeout>;
  private readonly imports: FileImports;
  private readonly listeners = new Set<() => void>();
  private readonly closer = new AbortController();

  /** `document` changes in place. */
  constructor(
    readonly document: TextDocument,
    readonly language: Language,
    private readonly context: FileContext,
  ) {
    this.imports = new FileImports(context.workspace, (uri) => void this.noticeChange(uri, { saved: true }));
  }

  /** None if the text has been edited since. */
  get currentCheck(): Readonly<Check> | undefined {
    return this.lastCheck;
  }

  get problems(): readonly ReportedProblem[] {
    return this.lastCheck?.report?.problems ?? this.validated?.problems ?? [];
  }

  get questions(): readonly Question[] {
    return this.lastCheck?.report?.questions ?? this.validated?.questions ?? [];
  }

  get results(): readonly ReportedResult[] {
    return this.lastCheck?.report?.results ?? [];
  }

  /** Whether nothing more will be learnt about this version unless it is saved. */
  get settled(): boolean {
    return this.lastCheck ? !this.lastCheck.running : this.validated !== undefined;
  }

  /** A file that has no name yet is not saved in the course of work, so it does not wait for that. */
  get checkOn(): CheckOn {
    const { checkOn } = this.context.settings();
    return checkOn === 'save' && this.document.uri.startsWith('untitled:') ? 'typing' : checkOn;
  }

  /** Waits for `condition`, and gives false if the file changes or is closed first. */
  async until(condition: () => boolean): Promise<boolean> {
    const { revision } = this;
    while (this.isAt(revision) && !condition()) await new Promise<void>((wake) => this.listeners.add(wake));
    return this.isAt(revision);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  locationOf({ path, span }: Place): Location {
    const content = this.source.imports?.find((entry) => entry.path === path)?.content;
    if (path === undefined || typeof content !== 'string') return { uri: this.document.uri, range: this.rangeOf(span) };
    return { uri: path, range: rangesIn(content)(span) };
  }

  /** Another file may have changed, or without a `uri` any. If it is `saved`, a check that it outdates is made again. */
  async noticeChange(uri: string | undefined, { saved }: { saved: boolean }): Promise<void> {
    if (!this.imports.include(uri) || !(await this.loadImports({ afresh: saved }))) return;
    const wasChecked = !this.lastCheck && this.checkedVersion === this.document.version;
    if (saved && wasChecked && this.checkOn !== 'never') await this.checkSnapshot();
  }

  /** The text as it is at the call, with its imports. */
  async loadSource(): Promise<Source> {
    const { ownSource, snapshot, revision } = this;
    if (snapshot) return snapshot;
    return (await this.isLoadedAt(revision)) ? this.source : this.imports.addedTo(ownSource);
  }

  edited(): void {
    this.revision = ++revisions;
    this.snapshot = undefined;
    this.discardCheck();
    this.validated = undefined;
    this.validateSoon();
    this.announce();
  }

  /** It has been opened or saved. */
  checkUnasked(): void {
    if (this.checkOn !== 'never') void this.check();
    else if (!this.settled) this.validateSoon();
  }

  async check({ withoutTimeLimit = false } = {}): Promise<void> {
    // A change on disk may not have been noticed yet.
    if (await this.loadImports({ afresh: true })) await this.checkSnapshot(withoutTimeLimit);
  }

  private async checkSnapshot(withoutTimeLimit = false): Promise<void> {
    this.checkedVersion = this.document.version;
    this.discardCheck();
    const check: Check = (this.lastCheck = { stopper: new AbortController(), running: true });
    const learn = (news: Partial<Check>): void => {
      Object.assign(check, news);
      if (check === this.lastCheck) this.announce();
    };
    const { workers } = this.context;
    const { jobs } = this.context.settings();
    // A check finds the problems of the text too, but they should not wait in its queue.
    if (workers.saturated) this.validateSoon();
    else clearTimeout(this.typingPause);
    learn({});
    const report = await workers.check(
      { ...this.diagramRequest, jobs, withFixes: true },
      {
        seconds: withoutTimeLimit ? undefined : this.timeLimit,
        signal: check.stopper.signal,
        onUpdate: (report) => learn({ report }),
        onProgress: (progress) => learn({ progress }),
      },
    );
    learn({ report, running: false });
  }

  /** What has been answered stands, and the rest becomes undecided. */
  stopCheck(): void {
    this.lastCheck?.stopper.abort();
  }

  /** Gives nothing if the text changes meanwhile. */
  inspect(
    offset: number,
    unwanted: AbortSignal,
    drawing?: Pick<InspectRequest, 'maxNodes' | 'compare'>,
  ): Promise<Inspection | Unfinished | undefined> {
    return this.runInspection(unwanted, (analyzer, control) =>
      analyzer.inspect({ ...this.diagramRequest, offset, ...drawing }, control),
    );
  }

  async query({ name, cursor, params }: Query, unwanted: AbortSignal): Promise<ReplyOf<'query'> | undefined> {
    if (!this.isAt(cursor.revision)) return undefined;
    return this.runInspection(unwanted, (analyzer, control) =>
      analyzer.query({ ...this.diagramRequest, name, offset: cursor.offset, params }, control),
    );
  }

  /** Gives nothing if the text changes meanwhile. */
  async repair(code: string, span: Span): Promise<readonly Fix[] | Unfinished | undefined> {
    const { revision } = this;
    if (!(await this.isLoadedAt(revision))) return undefined;
    const stopper = new AbortController();
    void this.until(() => false).then(() => stopper.abort());
    const control = { seconds: REPAIR_SECONDS, signal: stopper.signal };
    const reply = await this.context.workers.repair({ ...this.diagramRequest, code, span }, control);
    return this.isAt(revision) ? reply : undefined;
  }

  cursorAt(offset: number): Cursor {
    return {
      uri: this.document.uri,
      language: this.language === 'bdd' ? 'bdd' : 'ctl',
      revision: this.revision,
      offset,
    };
  }

  close(): void {
    clearTimeout(this.typingPause);
    this.discardCheck();
    this.closer.abort();
    this.validationStopper?.abort();
    this.imports.close();
    this.wakeListeners();
    this.context.workers.forget(this.document.uri);
  }

  private get source(): Source {
    return this.snapshot ?? this.imports.addedTo(this.ownSource);
  }

  private get ownSource(): Source {
    return { path: this.document.uri, language: this.language, text: this.document.getText() };
  }

  private get diagramRequest(): DiagramRequest {
    const { memoryLimitMegabytes, strategy } = this.context.settings();
    return { source: this.source, memoryMegabytes: memoryLimitMegabytes, strategy };
  }

  private async runInspection<Reply>(unwanted: AbortSignal, job: InspectionJob<Reply>): Promise<Reply | undefined> {
    const { revision } = this;
    if (!(await this.isLoadedAt(revision))) return undefined;
    const stopper = new AbortController();
    const stop = (): void => stopper.abort();
    const grace = setTimeout(() => {
      if (unwanted.aborted) stop();
      else unwanted.addEventListener('abort', stop);
    }, INSPECTION_GRACE_MILLISECONDS);
    this.closer.signal.addEventListener('abort', stop);
    const control = { seconds: this.timeLimit, signal: stopper.signal };
    const reply = await this.context.workers.inspect(this.document.uri, control, job);
    clearTimeout(grace);
    this.closer.signal.removeEventListener('abort', stop);
    return this.isAt(revision) ? reply : undefined;
  }

  /** Brings the snapshot up to date, unless the text changes or the file is closed meanwhile. Says whether it has. */
  private async loadImports(how: { afresh: boolean }): Promise<boolean> {
    const { version } = this.document;
    await this.imports.load(this.ownSource, how);
    if (version !== this.document.version || this.closer.signal.aborted) return false;
    const now = this.imports.addedTo(this.ownSource);
    if (this.snapshot && !isSameSource(this.snapshot, now)) {
      this.edited();
      this.context.onOutdated(this);
    }
    this.snapshot = now;
    return true;
  }

  /** Waits for the imports of `revision`, and says whether that is still the present one. */
  private async isLoadedAt(revision: number): Promise<boolean> {
    if (this.isAt(revision) && !this.snapshot) await this.loadImports({ afresh: false });
    return this.isAt(revision);
  }

  private get timeLimit(): number | undefined {
    return this.context.settings().timeLimitSeconds || undefined;
  }

  private isAt(revision: number): boolean {
    return this.revision === revision && !this.closer.signal.aborted;
  }

  private announce(): void {
    this.context.onChange(this);
    this.wakeListeners();
  }

  private wakeListeners(): void {
    for (const wake of this.listeners) wake();
    this.listeners.clear();
  }

  private discardCheck(): void {
    this.stopCheck();
    this.lastCheck = undefined;
  }

  /** One at a time. */
  private validateSoon(): void {
    const { revision } = this;
    clearTimeout(this.typingPause);
    this.typingPause = setTimeout(() => {
      const earlier = this.validationStopper;
      if (earlier) setTimeout(() => earlier.abort(), VALIDATION_GRACE_MILLISECONDS);
      this.validation = this.validation.then(() => this.validate(revision));
    }, TYPING_PAUSE_MILLISECONDS);
  }

  private async validate(revision: number): Promise<void> {
    if (!(await this.isLoadedAt(revision))) return;
    this.validationStopper = new AbortController();
    const control = { seconds: VALIDATION_SECONDS, signal: this.validationStopper.signal };
    const validation = await this.context.workers.validate({ source: this.source }, control);
    this.validationStopper = undefined;
    if (!validation || !this.isAt(revision)) return;
    this.validated = validation;
    const isDue = this.checkOn === 'typing' && !this.lastCheck && !validation.problems.some(isError);
    if (isDue) void this.checkSnapshot();
    else this.announce();
  }
}
