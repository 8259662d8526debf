import type { Figure, Ledger, Recording, Row, StateSet, Step } from '../../protocol/stepper.js';
import { grouped } from '../../protocol/wording.js';
import { STEPPER_LIMITS, tooLarge } from './limits.js';

/** Takes down a run. Whatever is drawn, written or pointed at belongs to the step that the next `say` ends. */
export class Recorder {
  private readonly steps: Step[] = [];
  readonly recording: Recording = { notes: [], steps: this.steps, figures: [], ledgers: [] };

  /** `advice` says how to get a shorter run. */
  constructor(private readonly advice: string) {}

  get now(): number {
    return this.steps.length;
  }

  say(sentence: string, states?: StateSet): void {
    if (this.now === STEPPER_LIMITS.steps) {
      throw tooLarge(`it takes more than ${grouped(STEPPER_LIMITS.steps)} steps, the limit`, this.advice);
    }
    this.steps.push({ sentence, ...(states && { states }) });
  }

  note(sentence: string): void {
    this.recording.notes.push(sentence);
  }

  pointAt(...items: readonly { inHand: number[] }[]): void {
    for (const { inHand } of items) inHand.push(this.now);
  }

  figure(variables: readonly string[]): Figure {
    const figure = { since: this.now, variables: [...variables], roots: [], nodes: [] };
    this.recording.figures.push(figure);
    return figure;
  }

  ledger(title: string, columns: string[], equations: string[] = []): Ledger {
    const ledger = { title, equations, columns, rows: [], since: this.now };
    this.recording.ledgers.push(ledger);
    return ledger;
  }

  addRow(ledger: Ledger, texts: readonly (string | number)[], depth = 0): Row {
    const row = { depth, cells: [], inHand: [] };
    ledger.rows.push(row);
    for (const text of texts) this.fill(row, text);
    return row;
  }

  /** Writes in the first empty cell. */
  fill(row: Row, text: string | number): void {
    row.cells.push({ text: String(text), since: this.now });
  }
}
