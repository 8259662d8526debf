/** Past these, a run is too long for anyone to follow, or too large to draw. */
export const STEPPER_LIMITS = {
  steps: 2_000,
  booleanVariables: 64,
  /** In a formula, once its definitions and quantifiers are written out. */
  symbols: 1_000,
  /** Of the variables in one comparison, which is written out from its truth table. */
  tabulatedBits: 12,
  /** The inner nodes of a decision tree: those of eight variables in full. */
  tests: 255,
  operandNodes: 100,
  resultNodes: 300,
} as const;

/** Why there is nothing to step through, and what to try: whole sentences, for the user. */
export class CannotStep extends Error {}

/** The refusal for a run that is past a limit. `excess` is a clause that names the limit. */
export function tooLarge(excess: string, advice: string): CannotStep {
  return new CannotStep(`This is too large to step through: ${excess}. ${advice}`);
}

/** What `run` gives, or why it cannot. Any other error is an internal one. */
export function unlessRefused<Result>(run: () => Result): Result | string {
  try {
    return run();
  } catch (error) {
    if (error instanceof CannotStep) return error.message;
    throw error;
  }
}
