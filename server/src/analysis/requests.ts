import type { NetworkFormat } from '../formats/circuits/network-format.js';
import type { Surroundings } from '../protocol/imports.js';
import type { Problem } from '../protocol/problem.js';
import type { QueryName, QueryParams } from '../protocol/queries.js';
import type { Strategy } from '../protocol/strategy.js';
import type { FamilyKind } from '../protocol/families.js';

/** `smv` is the language `ctl` in a file that NuSMV must still be able to read. */
export type Language = 'bdd' | 'ctl' | 'smv';

export interface TextFile {
  /** Whatever the caller knows the file by: a path or a URI. */
  readonly path: string;
  readonly text: string;
}

/** `withImports` adds the files that it imports. */
export interface Source extends TextFile, Surroundings {
  readonly language: Language | NetworkFormat;
}

export interface ValidateRequest {
  readonly source: Source;
}

/** A request that builds diagrams. The next one reuses them if it agrees in source, memory, order and strategy. */
export interface DiagramRequest {
  readonly source: Source;
  readonly memoryMegabytes?: number;
  /** A `.ord` file with the variable order to start from. */
  readonly order?: TextFile;
  /** What is left out is `auto`. */
  readonly strategy?: Partial<Strategy>;
  /** The rival in a race is told what `auto` is to mean. Its diagrams serve later requests that do not say this. */
  readonly inPlaceOfAuto?: Partial<Strategy>;
}

export interface CheckRequest extends DiagramRequest {
  /** Give each result the fixes that record its counterexample in the file. */
  readonly withFixes?: boolean;
  /** Count a model's reachable states. */
  readonly withStateSpace?: boolean;
  /** Report the variable order that the check ended with. */
  readonly withOrder?: boolean;
  /** The most workers that the check may use at once. It has use for two. */
  readonly jobs?: number;
  /** Check each CTL property with ⊕-OBDDs too, and compare. */
  readonly withParity?: boolean;
}

export interface InspectRequest extends DiagramRequest {
  readonly offset: number;
  /** Draw the diagram too, cut off after this many nodes. */
  readonly maxNodes?: number;
  /** Compare the families of diagrams, and draw this one. */
  readonly compare?: FamilyKind;
}

export interface QueryRequest<Name extends QueryName = QueryName> extends DiagramRequest {
  readonly name: Name;
  readonly offset: number;
  readonly params: QueryParams<Name>;
}

/** The complaint to mend: an error by its code, or `fails` for a verdict. */
export interface RepairRequest extends DiagramRequest, Pick<Problem, 'code' | 'span'> {}

/** By the extension of `path`, in any letter case. */
export function languageOf(path: string): Language | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase();
  return extension === 'bdd' || extension === 'ctl' || extension === 'smv' ? extension : undefined;
}
