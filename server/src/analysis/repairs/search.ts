import type { Effort } from '../../checker/effort.js';
import type { Fix } from '../../protocol/problem.js';
import { importedLength } from '../imports.js';
import type { Source } from '../requests.js';

/** Yields fixes that it has checked, the best first. It may be stopped wherever it spends effort. */
export type Search = (effort: Effort) => Iterable<Fix>;

const STEPS_PER_CHARACTER = 40;
const LEAST_CHARACTERS = 400;

/** The steps that take as long as compiling `source` with this `text`. */
export function stepsToCompile(source: Source, text: string): number {
  const imported = importedLength(source);
  return STEPS_PER_CHARACTER * Math.max(text.replace(/\s+/g, ' ').length + imported, LEAST_CHARACTERS);
}
