import type { Progress } from '../protocol/progress.js';
import type { Strategy } from '../protocol/strategy.js';

export interface CheckerOptions {
  readonly memoryMegabytes: number;
  /** The order to start from, top first: names of variables, or of bits as `name.3`. The others follow. */
  readonly order?: readonly string[];
  /** What is left out is `auto`. */
  readonly strategy?: Partial<Strategy>;
  /** Called often, so it must be quick. */
  readonly onProgress?: (progress: Progress) => void;
  /** For tests: collect garbage and swap levels at every chance. */
  readonly stress?: boolean;
}
