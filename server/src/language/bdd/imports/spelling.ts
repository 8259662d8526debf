/** After the dot, these name a network's lists. Its signals of the same names are written in quotes. */
export const LIST_NAMES: ReadonlySet<string> = new Set(['in', 'out', 'latch', 'next', 'var']);

const WORD = /^[\p{ID_Start}_][\p{ID_Continue}₀-₉]*$/u;
const INDEXED = /^([^[\]]+)\[(0|[1-9]\d*)\]$/;

/** `a[3]` as `a` and 3. */
export function splitIndex(name: string): readonly [stem: string, index: bigint] | undefined {
  const match = INDEXED.exec(name);
  return match ? [match[1], BigInt(match[2])] : undefined;
}

/** Whether `name` may follow a dot without quotes. */
export function isPlain(name: string): boolean {
  return WORD.test(name) && !LIST_NAMES.has(name) && name !== 'true' && name !== 'false';
}

/** How a network's name is written after the dot. */
export function spelled(name: string): string {
  return isPlain(name) ? name : `"${name}"`;
}
