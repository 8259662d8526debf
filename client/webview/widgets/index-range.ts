/** From `first` up to, but not including, `end`. */
export interface IndexRange {
  readonly first: number;
  readonly end: number;
}

export function indicesOf({ first, end }: IndexRange): number[] {
  return Array.from({ length: end - first }, (_, offset) => first + offset);
}
