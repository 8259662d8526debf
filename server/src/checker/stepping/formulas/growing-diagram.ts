import type { Figure, Ledger, Row } from '../../../protocol/stepper.js';
import type { Recorder } from '../recorder.js';
import { DrawnTable } from './figures.js';
import { NodeTable } from './node-table.js';

/** The result of Build or Apply as it is made: a node table, with its picture and its listing. */
export class GrowingDiagram extends DrawnTable {
  private readonly listing: Ledger;
  private readonly rows: Row[];
  private readonly variables: readonly string[];

  constructor(recorder: Recorder, figure: Figure) {
    super(recorder, figure, new NodeTable(), '');
    this.variables = figure.variables;
    this.listing = recorder.ledger('Node table', ['u', 'var', 'low', 'high']);
    this.rows = [0, 1].map((leaf) => recorder.addRow(this.listing, [leaf, '–', '–', '–']));
  }

  pointAt(node: number): void {
    this.recorder.pointAt(this.nodeOf(node), this.rows[node]);
  }

  /** The node, and a sentence that says how it was come by. */
  mk(rank: number, low: number, high: number): { node: number; sentence: string } {
    const { recorder } = this;
    const variable = this.variables[rank];
    const { node, outcome } = this.table.mk(rank, low, high);
    if (outcome === 'added') this.rows.push(recorder.addRow(this.listing, [node, variable, low, high]));
    const why = {
      redundant: `has the same node on both branches, so it needs no test and returns ${node}`,
      found: `is in the table already, so it returns node ${node} and adds nothing`,
      added: `is not in the table, so it becomes node ${node}`,
    }[outcome];
    this.pointAt(node);
    return { node, sentence: `\`Mk(${variable}, ${low}, ${high})\` ${why}.` };
  }
}
