import { join } from 'node:path';
import { Analyzer, type CheckControl } from '../analysis/analyzer.js';
import { FileError } from '../analysis/files.js';
import { describeProgress, internalErrors, START_OF_FILE } from '../analysis/interruptions.js';
import { readText } from '../analysis/node-files.js';
import { nodeWorkers } from '../analysis/node-thread.js';
import type { Report, ReportedProblem } from '../analysis/reports.js';
import type { DiagramRequest } from '../analysis/requests.js';
import { DEFAULT_MEMORY_MEGABYTES } from '../protocol/limits.js';
import type { Progress } from '../protocol/progress.js';
import type { Checked } from './ci/entries.js';
import { CiReports } from './ci/reports.js';
import { exitCodeOf, gravest, type ExitCode } from './exit-code.js';
import type { Call, Flag } from './flags.js';
import { OutputFiles } from './output-files.js';
import { JsonPrinter } from './printing/json-printer.js';
import type { Printer } from './printing/printer.js';
import { TextPrinter } from './printing/text-printer.js';
import { Sources } from './sources.js';
import type { Terminal } from './terminal.js';

export const RUN_FLAGS: readonly Flag[] = [
  { name: 'json', help: 'Print one JSON object a line for each input' },
  { name: 'timeout', value: 'SECONDS', help: 'Stop the whole run after this long; what is left is undecided' },
  { name: 'memory', value: 'MB', help: `The most memory for diagrams (default ${DEFAULT_MEMORY_MEGABYTES})` },
  { name: 'order', value: 'FILE.ord', help: 'Start from this variable order' },
];

const STATUS_MILLISECONDS = 500;

/** What a verb needs to analyse one input. */
export interface Task {
  readonly analyzer: Analyzer;
  /** Add each file that is read, so that the report can point into it. */
  readonly sources: Sources;
  readonly settings: Pick<DiagramRequest, 'memoryMegabytes' | 'order'> & { readonly withOrder: boolean };
  readonly control: CheckControl;
}

/** What the verbs that analyse have in common: one worker, one deadline, and one report for each input, come what may. */
export class Run {
  private readonly timeout?: number;
  private readonly memoryMegabytes?: number;
  private readonly outputs: OutputFiles;
  private readonly ciReports: CiReports;
  private readonly analyzer: Analyzer;
  private readonly cancellation = new AbortController();

  constructor(
    private readonly call: Call,
    private readonly terminal: Terminal,
  ) {
    this.timeout = call.positiveNumber('timeout');
    this.memoryMegabytes = call.positiveNumber('memory');
    this.outputs = new OutputFiles(call);
    this.ciReports = new CiReports(call);
    this.analyzer = new Analyzer(nodeWorkers(join(__dirname, 'analysis-worker.cjs')));
    const cancel = (): void => this.cancellation.abort();
    terminal.closed.addEventListener('abort', cancel);
    process.once('SIGINT', cancel).once('SIGTERM', cancel);
  }

  /** Prints the report that `analyse` makes, or why it could not. */
  report(input: string, analyse: (task: Task) => Promise<Report>): Promise<ExitCode> {
    return this.reportEach([input], (_, task) => analyse(task));
  }

  /** Like `report`, for each input in turn. */
  async reportEach(
    inputs: readonly string[],
    analyse: (input: string, task: Task) => Promise<Report>,
  ): Promise<ExitCode> {
    const codes: ExitCode[] = [];
    for (const input of inputs) {
      const start = process.uptime();
      const { report, sources } = await this.print(input, (task) => analyse(input, task));
      this.ciReports.add({ report, sources, seconds: process.uptime() - start });
      codes.push(exitCodeOf(report));
    }
    return gravest([...codes, this.ciReports.finish(this.terminal)]);
  }

  private async print(input: string, analyse: (task: Task) => Promise<Report>): Promise<Omit<Checked, 'seconds'>> {
    const sources = new Sources(input);
    const printer = this.printerFor(sources);
    try {
      this.outputs.ensureVacant();
      const found = await this.analyseWithStatus(sources, printer, analyse);
      const saved = this.outputs.save(input, found);
      const report = { ...found, problems: [...found.problems, ...saved.failures.flatMap(problemsOf)] };
      printer.finish(report, saved);
      return { report, sources };
    } catch (error) {
      const refusal = {
        report: { problems: problemsOf(error), questions: [], results: [] },
        sources: new Sources(input),
      };
      this.printerFor(refusal.sources).finish(refusal.report);
      return refusal;
    }
  }

  private printerFor(sources: Sources): Printer {
    if (this.ciReports.takeStandardOutput) return { finish: () => undefined };
    return this.call.has('json') ? new JsonPrinter(this.terminal, sources) : new TextPrinter(this.terminal, sources);
  }

  private async analyseWithStatus(
    sources: Sources,
    printer: Printer,
    analyse: (task: Task) => Promise<Report>,
  ): Promise<Report> {
    const orderPath = this.call.text('order');
    const order = orderPath === undefined ? undefined : sources.add(readText(orderPath));
    const settings = { memoryMegabytes: this.memoryMegabytes, order, withOrder: this.outputs.orderPath !== undefined };
    let progress: Progress | undefined;
    const control: CheckControl = {
      seconds: this.timeout === undefined ? undefined : this.timeout - process.uptime(),
      signal: this.cancellation.signal,
      onProgress: (latest) => (progress = latest),
      onUpdate(report) {
        progress = undefined;
        printer.update?.(report);
      },
    };
    const ticker = setInterval(() => {
      const activity = progress ? describeProgress(progress) : 'working';
      this.terminal.showStatus(`${Math.round(process.uptime())} s: ${activity}`);
    }, STATUS_MILLISECONDS);
    try {
      return await analyse({ analyzer: this.analyzer, sources, settings, control });
    } finally {
      clearInterval(ticker);
    }
  }
}

function problemsOf(error: unknown): ReportedProblem[] {
  if (!(error instanceof FileError))
    return internalErrors({ interruption: { cause: 'exception', detail: String(error) } });
  return [{ severity: 'error', code: error.code, message: error.message, span: START_OF_FILE }];
}
