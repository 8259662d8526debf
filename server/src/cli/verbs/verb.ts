import type { ExitCode } from '../exit-code.js';
import type { Call, Flag } from '../flags.js';
import type { Terminal } from '../terminal.js';

export interface Verb {
  readonly name: string;
  /** As the help shows them: `FILE…`. */
  readonly operands: string;
  readonly summary: string;
  readonly flags: readonly Flag[];
  /** Each is what follows `cofactor` in the folder `examples`, and what it does. The first is the plainest. */
  readonly examples: readonly (readonly [call: string, purpose: string])[];
  /** Throws `UsageError` before it prints anything, or never. Gives no exit code if the process is to live on. */
  run(call: Call, terminal: Terminal): Promise<ExitCode | undefined>;
}
