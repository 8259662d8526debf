import type { TextFile } from '../analysis/requests.js';
import { LineIndex, type Position } from '../formats/line-index.js';
import type { Span } from '../protocol/problem.js';

export interface Location extends Position {
  readonly path: string;
  /** Absent if the file could not be read. */
  readonly lines?: LineIndex;
}

/** The files that the report on one input can point into. */
export class Sources {
  private readonly indexes = new Map<string, LineIndex>();

  constructor(readonly input: string) {}

  add<File extends TextFile>(file: File): File {
    this.indexes.set(file.path, new LineIndex(file.text));
    return file;
  }

  locate(span: Span, path = this.input): Location {
    const lines = this.indexes.get(path);
    return { path, lines, ...(lines?.positionAt(span.start) ?? { line: 1, column: 1 }) };
  }
}
