/**
 * A recursive function written as a generator, so that `run` can keep its frames on the heap.
 * `yield* step()` is an ordinary call, and uses the stack; `yield* descend(step())` does not.
 */
export type Computation<Result> = Generator<Computation<unknown>, Result, unknown>;

/** Use it wherever the depth has no bound, as from a name to its definition. */
export function* descend<Result>(computation: Computation<Result>): Computation<Result> {
  return (yield computation) as Result;
}

/** Results and exceptions pass from callee to caller as they do on the stack. */
export function run<Result>(computation: Computation<Result>): Result {
  const frames: Computation<unknown>[] = [computation];
  let outcome: unknown;
  let failed = false;
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    try {
      const step: IteratorResult<Computation<unknown>, unknown> = failed ? frame.throw(outcome) : frame.next(outcome);
      failed = false;
      outcome = step.value;
      if (step.done) frames.pop();
      else frames.push(step.value);
    } catch (error) {
      frames.pop();
      failed = true;
      outcome = error;
    }
  }
  if (failed) throw outcome;
  return outcome as Result;
}
