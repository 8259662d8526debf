/** Both from 1. Columns count UTF-16 units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets into lines and columns. A line ends at LF, CR LF or CR. */
export class LineIndex {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const end of text.matchAll(/\r\n?|\n/g)) this.starts.push(end.index + end[0].length);
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] + 1 };
  }

  /** Without its line end. */
  lineText(line: number): string {
    const start = this.starts[line - 1];
    let end = this.starts.at(line) ?? this.text.length;
    while (end > start && '\r\n'.includes(this.text[end - 1])) end--;
    return this.text.slice(start, end);
  }
}
