import type { Scan } from '../../editing/scan.js';
import type { Style } from '../../editing/style.js';
import { PROPERTY_WORDS, STATEMENT_WORDS } from '../keywords.js';
import { endsOperand } from '../statement-ends.js';

const TIGHT_AFTER = new Set('( [ { . .. ! ~ ¬ ∃ ∀'.split(' '));
const TIGHT_BEFORE = new Set(') ] } , ; : . ..'.split(' '));
const LEADING_IN = new Set([
  ...STATEMENT_WORDS,
  ...PROPERTY_WORDS,
  '=',
  ':',
  '==',
  '|=',
  'then',
  'else',
  'at',
  'with',
  'over',
]);

export function styleOf(scan: Scan): Style {
  return {
    roleOf: (index) => (index === 0 || scan.kindAt(index - 1) === ';' ? 'heading' : undefined),
    isSpaced(index) {
      const [before, kind] = [scan.kindAt(index - 1), scan.kindAt(index)];
      if (TIGHT_AFTER.has(before) || TIGHT_BEFORE.has(kind)) return false;
      if (before === '-') return endsOperand(scan.kindAt(index - 2));
      return !((kind === '(' || kind === '[') && endsOperand(before));
    },
    leadsIn: (index) => LEADING_IN.has(scan.kindAt(index)),
  };
}
