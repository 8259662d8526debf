import type { Location, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Report, ReportedProblem, ReportedResult, Validation } from '../../analysis/reports.js';
import type { Language, Source } from '../../analysis/requests.js';
import type { CheckOn, Settings } from '../../protocol/editor-messages.js';
import type { Cursor } from '../../protocol/editor-preview.js';
import { isError, type Place, type Span } from '../../protocol/problem.js';
import type { Progress } from '../../protocol/progress.js';
import type { Question } from '../../protocol/result.js';
import { timeLimitOf } from '../settings.js';
import type { Workers } from '../workers/workers.js';
import { FileImports } from './file-imports.js';
import { FileInspector } from './file-inspector.js';
import { FileSource } from './file-source.js';
import { FileValidator } from './file-validator.js';
import { rangeIn, rangesIn } from './ranges.js';
import type { Workspace } from './workspace.js';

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

/** What is known about the present text of a file and its imports. An edit of either discards it. */
export class OpenFile {
  readonly inspector: FileInspector;
  private readonly imports: FileImports;
  private readonly source: FileSource;
  private readonly validator: FileValidator;
  private lastCheck?: Check;
  /** The stoppers of the checks that still wait for the imports. */
  private readonly starting = new Set<AbortController>();
  /** The version of its own text that was checked last. */
  private checkedVersion?: number;
  private validated?: Validation;
  private readonly listeners = new Set<() => void>();

  /** `document` changes in place. */
  constructor(
    readonly document: TextDocument,
    readonly language: Language,
    private readonly context: FileContext,
  ) {
    this.imports = new FileImports(context.workspace, (uri) => void this.noticeChange(uri, { saved: true }));
    this.source = new FileSource(document, language, this.imports, () => {
      this.edited();
      context.onOutdated(this);
    });
    this.validator = new FileValidator(this.source, context.workers, (validation) => this.accept(validation));
    this.inspector = new FileInspector(this.source, context.workers, () => context.settings());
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
    const { revision } = this.source;
    while (this.source.isAt(revision) && !condition()) await new Promise<void>((wake) => this.listeners.add(wake));
    return this.source.isAt(revision);
  }

  rangeOf(span: Span): Range {
    return rangeIn(this.document, span);
  }

  locationOf({ path, span }: Place): Location {
    const content = this.source.current.imports?.find((entry) => entry.path === path)?.content;
    if (path === undefined || typeof content !== 'string') return { uri: this.document.uri, range: this.rangeOf(span) };
    return { uri: path, range: rangesIn(content)(span) };
  }

  /** Another file may have changed, or without a `uri` any. If it is `saved`, a check that it outdates is made again. */
  async noticeChange(uri: string | undefined, { saved }: { saved: boolean }): Promise<void> {
    if (!this.imports.include(uri) || !(await this.source.load({ afresh: saved }))) return;
    const wasChecked = !this.lastCheck && this.checkedVersion === this.document.version;
    if (saved && wasChecked && this.checkOn !== 'never') await this.checkSnapshot();
  }

  /** The text as it is at the call, with its imports. */
  loadSource(): Promise<Source> {
    return this.source.loaded();
  }

  edited(): void {
    this.source.outdate();
    this.discardCheck();
    this.validated = undefined;
    this.validator.schedule();
    this.announce();
  }

  /** It has been opened or saved. */
  checkUnasked(): void {
    if (this.checkOn !== 'never') void this.check();
    else if (!this.settled) this.validator.schedule();
  }

  async check({ withoutTimeLimit = false } = {}): Promise<void> {
    const stopper = new AbortController();
    this.starting.add(stopper);
    // A change on disk may not have been noticed yet.
    const isLoaded = await this.source.load({ afresh: true });
    this.starting.delete(stopper);
    if (isLoaded) await this.checkSnapshot(withoutTimeLimit, stopper);
  }

  private async checkSnapshot(withoutTimeLimit = false, stopper = new AbortController()): Promise<void> {
    this.checkedVersion = this.document.version;
    this.discardCheck();
    const check: Check = (this.lastCheck = { stopper, running: true });
    const learn = (news: Partial<Check>): void => {
      Object.assign(check, news);
      if (check === this.lastCheck) this.announce();
    };
    const { workers } = this.context;
    const settings = this.context.settings();
    // A check finds the problems of the text too, but they should not wait in its queue.
    if (workers.saturated) this.validator.schedule();
    else this.validator.unschedule();
    learn({});
    const report = await workers.check(
      { ...this.source.requestUnder(settings), jobs: settings.jobs, withFixes: true },
      {
        seconds: withoutTimeLimit ? undefined : timeLimitOf(settings),
        signal: stopper.signal,
        onUpdate: (report) => learn({ report }),
        onProgress: (progress) => learn({ progress }),
      },
    );
    learn({ report, running: false });
  }

  /** What has been answered stands, and the rest becomes undecided. */
  stopCheck(): void {
    for (const stopper of this.starting) stopper.abort();
    this.lastCheck?.stopper.abort();
  }

  cursorAt(offset: number): Cursor {
    const language = this.language === 'bdd' ? 'bdd' : 'ctl';
    return { uri: this.document.uri, language, revision: this.source.revision, offset };
  }

  close(): void {
    this.discardCheck();
    this.validator.close();
    this.source.close();
    this.wakeListeners();
    this.context.workers.forget(this.document.uri);
  }

  private accept(validation: Validation): void {
    this.validated = validation;
    const isDue = this.checkOn === 'typing' && !this.lastCheck && !validation.problems.some(isError);
    if (isDue) void this.checkSnapshot();
    else this.announce();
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
    this.lastCheck?.stopper.abort();
    this.lastCheck = undefined;
  }
}
