import type { Outcome } from '../../analysis/networks/requests.js';
import { FAMILY_NAMES } from '../../protocol/families.js';
import { counted, grouped, listed } from '../../protocol/wording.js';
import type { Painted, Terminal } from '../terminal.js';
import { listEvidence } from './trace-listing.js';

/** What `count`, `size`, `equiv` and `export` print for people. */
export function describeOutcome(terminal: Terminal, input: string, outcome: Outcome): Painted[] {
  const heading = (text: string): Painted => terminal.paint(`${input}: ${text}`, 'bold');
  const detail = (text: string): Painted => terminal.paint(`  ${text}`);
  switch (outcome.verb) {
    case 'count': {
      const { counts } = outcome;
      const over = `over ${counted(counts[0].variables, 'variable')}`;
      if (counts.length === 1) return [heading(`${counted(BigInt(counts[0].count), 'solution')} ${over}`)];
      const rows = counts.map(({ name, count }) => [name, grouped(BigInt(count))]);
      const [left, right] = [0, 1].map((column) =>
        rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
      );
      const table = rows.map(([name, count]) => detail(`${name.padEnd(left)}  ${count.padStart(right)}`));
      return [heading(`the solutions of each output, ${over}`), ...table];
    }
    case 'size': {
      const [family, remarks] =
        'family' in outcome ? [` in the ${FAMILY_NAMES[outcome.family]}`, outcome.remarks] : ['', []];
      const stored = outcome.stored === undefined ? '' : `, or ${grouped(outcome.stored)} stored with complement edges`;
      return [
        heading(`${counted(outcome.nodes, 'inner node')}${family}${stored}`),
        ...remarks.map(detail),
        detail(`order: ${listed(outcome.order, 64)}`),
      ];
    }
    case 'equiv': {
      const { other, verdict, summary } = outcome;
      return [
        `${terminal.paint(`${input} and ${other}:`, 'bold')} ${terminal.paint(summary, verdict === 'holds' ? 'green' : 'red')}`,
        ...listEvidence(terminal, outcome),
      ];
    }
    case 'export':
      return [heading(`wrote ${outcome.path ?? 'the diagram'}, of ${counted(outcome.nodes, 'inner node')}`)];
  }
}
