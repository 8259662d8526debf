/** `make(0)` to `make(count - 1)`, with `separator` between them. */
export const joined = (count, separator, make) => Array.from({ length: count }, (_, i) => make(i)).join(separator);

/** The same, each on a line of its own. */
export const lines = (count, make) => `${joined(count, '\n', make)}\n`;
