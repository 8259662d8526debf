import { describe, expect, it } from 'vitest';
import { LineIndex } from '../../server/src/formats/line-index.js';

describe('LineIndex', () => {
  const text = 'one\r\ntwo\rthree\n\nfive';
  const index = new LineIndex(text);

  it('ends a line at CR LF, CR or LF', () => {
    expect([1, 2, 3, 4, 5].map((line) => index.lineText(line))).toEqual(['one', 'two', 'three', '', 'five']);
  });

  it.each([
    [0, 1, 1],
    [3, 1, 4],
    [5, 2, 1],
    [11, 3, 3],
    [15, 4, 1],
    [text.length, 5, 5],
  ])('puts offset %i at %i:%i', (offset, line, column) => {
    expect(index.positionAt(offset)).toEqual({ line, column });
  });

  it('gives an empty text one line', () => {
    expect(new LineIndex('').positionAt(0)).toEqual({ line: 1, column: 1 });
    expect(new LineIndex('').lineText(1)).toBe('');
  });
});
