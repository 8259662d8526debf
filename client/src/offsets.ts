/** One replacement in a text, as VS Code reports it. */
export interface Change {
  readonly rangeOffset: number;
  readonly rangeLength: number;
  readonly text: string;
}

/** Where the end of a statement is after `changes`, applied in order. Nowhere, if the text around it was removed. */
export function movedOffset(offset: number, changes: readonly Change[]): number | undefined {
  let moved = offset;
  for (const { rangeOffset, rangeLength, text } of changes) {
    const end = rangeOffset + rangeLength;
    if (rangeOffset >= moved) continue;
    if (end > moved) return undefined;
    moved += text.length - rangeLength;
  }
  return moved;
}
