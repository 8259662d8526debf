/** An input on one side of a limit. */
export interface LimitCase {
  /** By name. The first is the one to check. */
  files(): Record<string, string>;
  /** The code of the one error, and the words in which it names the limit. */
  refusal?: [code: string, limit: string];
  /** Or else each verdict of a source file, or the number of solutions of a netlist or a clause set. */
  answers?: string[];
  /** For an input that is meant to be large. It is given to the command alone. */
  heapMegabytes?: number;
}

export const TOO_DEEP: LimitCase['refusal'] = ['nesting-too-deep', '1,000'];
export const TOO_MANY_VARIABLES: LimitCase['refusal'] = ['too-many-variables', '100,000'];
export const TOO_MANY_TERMS: LimitCase['refusal'] = ['too-many-terms', '10,000,000'];
export const TOO_MANY_BITS: LimitCase['refusal'] = ['number-too-large', '65,536'];

export const MEGABYTE = 2 ** 20;

export const joined = (count: number, separator: string, make: (i: number) => unknown) =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);

export const nested = (depth: number, before: string, core: string, after = '') =>
  before.repeat(depth) + core + after.repeat(depth);

/** `text` and then comments, to exactly that many bytes. */
export const padded = (text: string, commentSign: string, bytes: number) =>
  `${text}\n`.padEnd(bytes, `${commentSign}${' '.repeat(200)}\n`).replace(/\n.$/, '\n ');

/** The cases at a limit and one step past it. */
export function bothSides(
  name: string,
  limit: number,
  files: (size: number) => Record<string, string>,
  { refusal, ...allowed }: Omit<LimitCase, 'files'>,
): Record<string, LimitCase> {
  return {
    [`${name}, at the limit`]: { files: () => files(limit), ...allowed },
    [`${name}, past the limit`]: { files: () => files(limit + 1), refusal, heapMegabytes: allowed.heapMegabytes },
  };
}
