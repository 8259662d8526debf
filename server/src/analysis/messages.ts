import type { Diagram } from '../protocol/diagram.js';
import type { WriteDiagramParams } from '../protocol/editor-circuits.js';
import type { Fix, Span } from '../protocol/problem.js';
import type { Progress } from '../protocol/progress.js';
import type { QueryName, QueryReply } from '../protocol/queries.js';
import type { Question, StateSpace } from '../protocol/result.js';
import type { AssistRequest, Task, Tasks } from './assistance.js';
import type { NetworkRequest, Outcome } from './networks/requests.js';
import type { Inspection, ReportedProblem, ReportedResult, Validation } from './reports.js';
import type { CheckRequest, InspectRequest, QueryRequest, RepairRequest, ValidateRequest } from './requests.js';

/** What a worker can be asked to do. */
export interface Operations {
  validate: { request: ValidateRequest; reply: Validation };
  /** Its findings travel as notices, so that they outlive a worker that is stopped. */
  check: { request: CheckRequest; reply: undefined };
  examine: { request: NetworkRequest; reply: undefined };
  inspect: { request: InspectRequest; reply: Inspection | undefined };
  /** A text says why there is no reply. */
  query: { request: QueryRequest; reply: QueryReply<QueryName> | string };
  repair: { request: RepairRequest; reply: readonly Fix[] };
  assist: { request: AssistRequest; reply: Tasks[Task]['reply'] };
  write: { request: WriteDiagramParams; reply: string };
}

export type Operation = keyof Operations;
export type RequestOf<Name extends Operation> = Operations[Name]['request'];
export type ReplyOf<Name extends Operation> = Operations[Name]['reply'];

/** A worker is given one job at a time. */
export interface Job<Name extends Operation = Operation> {
  readonly operation: Name;
  readonly request: RequestOf<Name>;
}

/** A piece of a report. Which pieces a check sends, and in what order, does not depend on the strategy. */
export type ReportPart =
  | { readonly kind: 'problems'; readonly problems: readonly ReportedProblem[] }
  | { readonly kind: 'questions'; readonly questions: readonly Question[] }
  /** `problems` are faults of ours that kept the question from an answer. */
  | { readonly kind: 'result'; readonly result: ReportedResult; readonly problems?: readonly ReportedProblem[] }
  /** Every question is answered, and a model is now searched for deadlocks. `findings` ends the search. */
  | { readonly kind: 'search'; readonly span: Span }
  | { readonly kind: 'findings'; readonly problems: readonly ReportedProblem[] }
  | { readonly kind: 'state-space'; readonly stateSpace: StateSpace }
  /** A later one replaces it. */
  | { readonly kind: 'outcome'; readonly outcome: Outcome }
  | { readonly kind: 'diagram'; readonly diagram: Diagram }
  | { readonly kind: 'order'; readonly order: readonly string[] };

/** What a worker says while a job runs. */
export type Notice = ReportPart | { readonly kind: 'progress'; readonly progress: Progress };

/** Why a job did not finish. */
export type Interruption =
  | { readonly cause: 'time' | 'cancelled' | 'heap' | 'stack' }
  | { readonly cause: 'memory'; readonly megabytes: number }
  | { readonly cause: 'death' | 'exception'; readonly detail: string };

export interface Setback {
  readonly interruption: Interruption;
  /** How far the work had come. */
  readonly progress?: Progress;
}

export type Ending<Reply = unknown> =
  { readonly kind: 'reply'; readonly reply: Reply } | ({ readonly kind: 'interrupted' } & Setback);

export type WorkerMessage = Notice | Ending;

export interface WorkerEvents {
  onMessage(message: WorkerMessage): void;
  /** The worker is gone, though nobody stopped it. */
  onDeath(interruption: Interruption): void;
}

export interface RunningWorker {
  send(job: Job): void;
  /** Ends the worker whatever it is doing. No event follows. */
  stop(): void;
}

/** All that the analysis needs from its platform. */
export type StartWorker = (events: WorkerEvents) => RunningWorker;
