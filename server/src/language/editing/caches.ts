/** A function that does its work at the first call alone. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** Keeps a value for each of the few files that were asked about last. */
export class RecentFiles<Input, Value> {
  private readonly entries = new Map<string, { readonly input: Input; readonly value: Value }>();

  constructor(
    private readonly capacity: number,
    private readonly isSame: (one: Input, other: Input) => boolean = Object.is,
  ) {}

  /** `make` is called if `input` has changed, with the value that it replaces. */
  get(path: string, input: Input, make: (outdated?: Value) => Value): Value {
    const known = this.entries.get(path);
    const entry = known && this.isSame(known.input, input) ? known : { input, value: make(known?.value) };
    this.entries.delete(path);
    this.entries.set(path, entry);
    for (const oldest of this.entries.keys()) if (this.entries.size > this.capacity) this.entries.delete(oldest);
    return entry.value;
  }
}
