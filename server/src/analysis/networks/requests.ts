import { isNetworkFormat, type NetworkFormat } from '../../formats/circuits/network-format.js';
import type {
  Comparison,
  DiagramSize,
  FamilyDiagramSize,
  OutputCount,
  Reordering,
} from '../../protocol/circuit-results.js';
import type { ExportFormat } from '../../protocol/editor-circuits.js';
import type { FamilyKind } from '../../protocol/families.js';
import type { DiagramRequest, Source } from '../requests.js';

/** A netlist, a DIMACS file or a stored diagram. The text of a binary file has one character for each byte. */
export interface NetworkSource extends Source {
  readonly language: NetworkFormat;
}

export function isNetworkSource(source: Source): source is NetworkSource {
  return isNetworkFormat(source.language);
}

interface AboutNetwork extends DiagramRequest {
  readonly source: NetworkSource;
}

export interface CountRequest extends AboutNetwork {
  readonly verb: 'count';
}

/** With `best`, each smaller size is reported as it is found, and the time limit ends the search. */
export interface SizeRequest extends AboutNetwork {
  readonly verb: 'size';
  readonly reordering: Reordering;
  /** In place of the OBDD. It does not go with `best`. */
  readonly family?: FamilyKind;
}

export interface EquivalenceRequest extends AboutNetwork {
  readonly verb: 'equiv';
  readonly other: NetworkSource;
  readonly byPosition: boolean;
  readonly findsFreeInputs?: boolean;
}

/** Its source is a network or a `.bdd` file. */
export interface ExportRequest extends DiagramRequest {
  readonly verb: 'export';
  readonly format: ExportFormat;
  /** A signal of a network, in place of all its outputs. A `.bdd` file needs one: a formula over its definitions. */
  readonly of?: string;
  readonly reordering: Exclude<Reordering, 'best'>;
  /** A larger diagram is cut off. */
  readonly maxNodes: number;
}

/** Its answer is the report's `diagram`, which has all outputs. */
export interface DrawRequest extends AboutNetwork {
  readonly verb: 'draw';
  readonly maxNodes: number;
}

export type NetworkRequest = DrawRequest | CountRequest | SizeRequest | EquivalenceRequest | ExportRequest;

/** The one answer to a `NetworkRequest`. */
export type Outcome =
  | { readonly verb: 'count'; readonly counts: readonly OutputCount[] }
  | ({ readonly verb: 'size' } & (DiagramSize | FamilyDiagramSize))
  | ({ readonly verb: 'equiv'; readonly other: string } & Comparison)
  /** `path` is for whoever writes the file to fill in. */
  | { readonly verb: 'export'; readonly content: string; readonly nodes: number; readonly path?: string };
