import type { Span } from '../../protocol/problem.js';
import type { Location } from '../sources.js';
import type { Painted, Style, Terminal } from '../terminal.js';

/** Generated files have lines of any length. This much is shown on either side of the caret. */
const REACH = 80;
const ZERO_WIDTH = /[\p{M}\u200b-\u200d\ufeff]/gu;
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** The line that `span` starts on, with carets under it. Nothing for a line that is blank. */
export function excerpt(terminal: Terminal, { lines, line, column }: Location, span: Span, style: Style): Painted[] {
  const text = lines?.lineText(line) ?? '';
  const caret = column - 1;
  const before = (caret > REACH ? '…' : '') + text.slice(Math.max(0, caret - REACH), caret);
  const after = text.slice(caret, caret + REACH) + (text.length > caret + REACH ? '…' : '');
  if ((before + after).trim() === '') return [];
  const carets = '^'.repeat(Math.max(1, columnsOf(after.slice(0, span.end - span.start))));
  const gutter = ' '.repeat(String(line).length);
  return [
    terminal.paint(`  ${line} | `, 'dim') + terminal.paint(before + after),
    terminal.paint(`  ${gutter} | `, 'dim') + ' '.repeat(columnsOf(before)) + terminal.paint(carets, style),
  ];
}

function columnsOf(text: string): number {
  return Array.from(text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '..')).length;
}
