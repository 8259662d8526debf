import type { Scan } from '../../editing/scan.js';
import type { Style } from '../../editing/style.js';
import { endsOperand } from '../syntax/context.js';
import { declaresVariables, defines, type Section } from './sections.js';

const kinds = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const TIGHT_AFTER = kinds('( [ { . .. ! ¬');
const TIGHT_BEFORE = kinds(') ] } , ; . ..');
const CALLED = kinds(
  'ID init next abs min max count toint bool word1 signed unsigned extend resize sizeof uwconst swconst READ WRITE',
);
const TRACE_LINES = kinds('STATE INPUT LOOP');
const LEADING_IN = kinds(':= : ? -> case STATE INPUT');

export function styleOf(scan: Scan, sections: readonly Section[]): Style {
  const headings = new Set(sections.map(({ from }) => from));
  const bitColons = bitColonsOf(scan);
  return {
    roleOf(index) {
      if (headings.has(index)) return 'heading';
      const before = scan.kindAt(index - 1);
      const startsList =
        declaresVariables(before) || defines(before) || ['ASSIGN', 'KRIPKE', 'case', ';'].includes(before);
      return (startsList && !scan.closes(index)) || TRACE_LINES.has(scan.kindAt(index)) ? 'entry' : undefined;
    },
    isSpaced(index) {
      const [before, kind] = [scan.kindAt(index - 1), scan.kindAt(index)];
      if (TIGHT_AFTER.has(before) || TIGHT_BEFORE.has(kind) || bitColons.has(index) || bitColons.has(index - 1))
        return false;
      // Two signs together would start a comment.
      if ((before === '-' || before === '+') && !endsOperand(scan.kindAt(index - 2))) return kind === '-';
      if (kind === '(') return !CALLED.has(before);
      return kind !== '[' || !(endsOperand(before) || before.toLowerCase() === 'word');
    },
    leadsIn: (index) => headings.has(index) || LEADING_IN.has(scan.kindAt(index)),
  };
}

/** Those of `w[7:4]`. */
function bitColonsOf(scan: Scan): Set<number> {
  const colons = new Set<number>();
  const open: string[] = [];
  for (let i = 0; i < scan.tokens.length; i++) {
    const kind = scan.kindAt(i);
    if (kind === ':' && open.at(-1) === '[') colons.add(i);
    if (scan.opens(i) || kind === '?') open.push(kind);
    else if (scan.closes(i) || (kind === ':' && open.at(-1) === '?')) open.pop();
  }
  return colons;
}
