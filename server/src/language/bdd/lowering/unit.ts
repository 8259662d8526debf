import type { Library } from '../../shared/library.js';
import type { ProblemList } from '../../shared/problem-list.js';
import type { File } from '../generated/ast.js';
import type { LoweredFile } from './file.js';
import type { FormulaLowering } from './formulas.js';

/** One file of a compilation: the one that was asked for, or one import of another. */
export interface Unit {
  readonly library: Library;
  /** The paths of the files that lead to it, and last its own. */
  readonly chain: readonly string[];
  readonly problems: ProblemList;
  /** An imported file makes its expressions and variables among those of its importer. */
  readonly importer?: { readonly lowering: FormulaLowering; readonly alias: string };
  readonly translate: (text: string, unit: Unit) => Translation;
}

/** What the phases made of a text, as far as they came. */
export interface Translation {
  readonly root?: File;
  readonly lowering?: FormulaLowering;
  readonly lowered?: LoweredFile;
}
