import type { CheckerOptions } from '../../checker/options.js';
import { readNetwork } from '../../formats/circuits/read-network.js';
import { observedSignals } from '../../logic/circuit.js';
import type { Network } from '../../logic/clause-set.js';
import type { Variable } from '../../logic/expression.js';
import { DEFAULT_MEMORY_MEGABYTES } from '../../protocol/limits.js';
import type { Problem } from '../../protocol/problem.js';
import { START_OF_FILE } from '../interruptions.js';
import type { DiagramRequest, Source } from '../requests.js';
import type { Reporter } from '../worker/reporter.js';
import { orderFor } from '../worker/workbench.js';
import type { NetworkSource, Outcome } from './requests.js';

/** The steps that all requests about networks share. Each sends its own problems. */
export class NetworkJob {
  constructor(
    private readonly request: DiagramRequest,
    private readonly reporter: Reporter,
  ) {}

  /** Gives nothing if the file has an error, or no output to ask about. */
  read(source: NetworkSource): Network | undefined {
    this.announce('reading the file');
    const { problems, network } = readNetwork(source.language, source.text);
    this.report(problems, source);
    if (network?.kind !== 'circuit' || observedSignals(network).length > 0) return network;
    this.refuse('no-outputs', 'The circuit has no outputs.', source);
    return undefined;
  }

  optionsFor(variables: readonly Variable[]): CheckerOptions {
    const { memoryMegabytes = DEFAULT_MEMORY_MEGABYTES, strategy } = this.request;
    const { order, problems } = orderFor({ variables }, this.request.order);
    this.reporter.send({ kind: 'problems', problems });
    return { memoryMegabytes, order, strategy, onProgress: (progress) => this.reporter.progress(progress) };
  }

  announce(activity: string): void {
    this.reporter.progress({ activity, nodes: 0 });
  }

  report(problems: readonly Problem[], source: Source = this.request.source): void {
    const path = source === this.request.source ? undefined : source.path;
    this.reporter.send({ kind: 'problems', problems: problems.map((problem) => ({ ...problem, path })) });
  }

  /** An error about a file as a whole. */
  refuse(code: string, message: string, source?: Source): void {
    this.report([{ severity: 'error', code, message, span: START_OF_FILE }], source);
  }

  conclude(outcome: Outcome): void {
    if (outcome.verb === 'size') this.reporter.send({ kind: 'order', order: outcome.order });
    this.reporter.send({ kind: 'outcome', outcome });
  }
}
