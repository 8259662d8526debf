// The requests about netlists, clause sets and drawn diagrams, which need no open document.
import type { Diagram } from './diagram.js';
import type { Preview } from './editor-preview.js';

/** A request to the server, with `ExamineParams`. The reply is an `Examination`. */
export const EXAMINE = 'cofactor/examine';

export type ExamineParams =
  | { readonly verb: 'count'; readonly uris: readonly [string] }
  | { readonly verb: 'draw'; readonly uris: readonly [string]; readonly maxNodes: number }
  | { readonly verb: 'equiv'; readonly uris: readonly [string, string]; readonly byPosition: boolean };

/** From 0, as in LSP. */
interface Position {
  readonly line: number;
  readonly character: number;
}

export interface LocatedProblem {
  readonly uri: string;
  readonly range: { readonly start: Position; readonly end: Position };
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
}

export interface Examination {
  /** Absent if any problem is an error. */
  readonly preview?: Preview;
  readonly problems: readonly LocatedProblem[];
  /** The ports of two circuits do not pair by name, but they would by position. */
  readonly pairsByPosition?: boolean;
}

/** A request to the server, with `WriteDiagramParams`. The reply is the text of the file. */
export const WRITE_DIAGRAM = 'cofactor/writeDiagram';

export const EXPORT_FORMATS = ['dot', 'svg', 'dddmp'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface WriteDiagramParams {
  /** For `dddmp` it must be whole. */
  readonly diagram: Diagram;
  readonly format: ExportFormat;
}
