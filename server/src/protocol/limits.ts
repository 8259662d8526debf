/** Past each of these, the answer is a quick refusal that names the limit. */
export const LIMITS = {
  sourceBytes: 8 * 2 ** 20,
  netlistBytes: 64 * 2 ** 20,
  /** Of brackets, of module instances and of imports. */
  nesting: 1_000,
  /** After encoding. */
  booleanVariables: 100_000,
  /** After expanding generators and module instances. */
  terms: 10_000_000,
  /** A few definitions that square each other would otherwise fill the memory. */
  integerBits: 65_536,
  nodesDrawn: 500,
  /** In a state graph. */
  statesDrawn: 100,
  transitionsDrawn: 400,
} as const;

/** More than are drawn at once, so that most unfolding needs no request. */
export const NODES_AT_FIRST = 8 * LIMITS.nodesDrawn;

export const DEFAULT_MEMORY_MEGABYTES = 2048;
export const DEFAULT_SECONDS_ON_SAVE = 10;

/** While a longer check runs, the user will be pointing and typing. */
export const LONG_CHECK_MILLISECONDS = 1000;
