import { readOrder } from '../../formats/order-file.js';
import { bitsOfDomain } from '../../logic/types.js';
import { DEFAULT_MEMORY_MEGABYTES } from '../../protocol/limits.js';
import { isSameSource } from '../imports.js';
import type { Setback } from '../messages.js';
import type { Compiled, Program, Session } from '../programs/program.js';
import type { ReportedProblem } from '../reports.js';
import type { DiagramRequest, Source, TextFile } from '../requests.js';
import type { Reporter } from './reporter.js';

export type Compiler = (source: Source) => Promise<Compiled>;

/** Keeps the last compilation and the last checker, so that a request like the one before rebuilds nothing. */
export class Workbench {
  private last?: { readonly source: Source; readonly compiled: Compiled };
  private opened?: { readonly program: Program; readonly settings: string; readonly session: Session };

  constructor(
    private readonly compiler: Compiler,
    readonly reporter: Reporter,
  ) {}

  async compile(source: Source): Promise<Compiled> {
    if (this.last && isSameSource(this.last.source, source)) return this.last.compiled;
    this.last = undefined;
    this.reporter.progress({ activity: 'reading the file', nodes: 0 });
    this.last = { source, compiled: await this.compiler(source) };
    return this.last.compiled;
  }

  open(program: Program, request: DiagramRequest, order?: readonly string[]): Session {
    const { memoryMegabytes = DEFAULT_MEMORY_MEGABYTES } = request;
    const settings = JSON.stringify([request.source.path, memoryMegabytes, order, request.strategy]);
    const previous = this.opened?.settings === settings ? this.opened : undefined;
    if (previous?.program === program) return previous.session;
    this.opened = undefined;
    const onProgress = this.reporter.progress.bind(this.reporter);
    const strategy = request.inPlaceOfAuto ?? request.strategy;
    const session = program.open({ memoryMegabytes, order, strategy, onProgress }, previous?.session);
    this.opened = { program, settings, session };
    return session;
  }

  /** A checker survives `OutOfMemory`. After anything else it cannot be trusted, and the next request builds another. */
  recoverFrom(error: unknown): Setback {
    const setback = this.reporter.diagnose(error);
    if (setback.interruption.cause !== 'memory') this.opened = undefined;
    return setback;
  }
}

/** The order that `file` gives the variables of `program`. */
export function orderFor(
  program: Pick<Program, 'variables'>,
  file?: TextFile,
): { order?: readonly string[]; problems: ReportedProblem[] } {
  if (!file) return { problems: [] };
  const bitCounts = new Map(program.variables.map(({ name, domain }) => [name, bitsOfDomain(domain)]));
  const { order, problems } = readOrder(file.text, bitCounts);
  return { order, problems: problems.map((problem) => ({ ...problem, path: file.path })) };
}
