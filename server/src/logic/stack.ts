/** Firefox has an error of its own for it. */
export function isStackOverflow(error: unknown): boolean {
  return (
    error instanceof Error && /^(RangeError: Maximum call stack|InternalError: too much recursion)/.test(String(error))
  );
}
