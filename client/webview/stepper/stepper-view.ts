import type { Cursor, Preview } from '../../../server/src/protocol/editor-preview.js';
import { indexSchema } from '../../../server/src/protocol/schemas.js';
import { STEPPER, type StepperReply } from '../../../server/src/protocol/stepper.js';
import { html, prose } from '../dom.js';
import type { Host } from '../host.js';
import type { SubjectMemory } from '../memory.js';
import type { View } from '../view.js';
import { focusedIn } from '../widgets/focus.js';
import { QueryFrame } from '../widgets/query-frame.js';
import { AlgorithmChooser } from './algorithm-chooser.js';
import { LedgerTable } from './ledger-table.js';
import { ledgersAt, type Ledger } from './moment.js';
import { Stage } from './stage.js';
import { Transport } from './transport.js';

interface Loaded {
  readonly reply: StepperReply;
  /** Tells one recording from another well enough to know whether to go on at the same step. */
  readonly subject: unknown;
}

/** Plays an algorithm on the formula under the cursor, forwards and backwards. */
export class StepperView implements View {
  private readonly transport = new Transport((step) => this.draw(step));
  private readonly stage = new Stage();
  private readonly sentence = html('p', { class: 'sentence', 'aria-live': 'polite' });
  private readonly ledgers = html('div', { class: 'ledgers' });
  private readonly notes = html('p', { class: 'notes' });
  private readonly frame = new QueryFrame(
    html('section', {}, [
      html('div', { class: 'controls' }, [this.transport.element, this.stage.controls]),
      this.sentence,
      html('div', { class: 'working' }, [this.stage.element, this.ledgers]),
      this.notes,
    ]),
  );
  private readonly chooser: AlgorithmChooser;
  private readonly position: SubjectMemory<number>;
  private tables = new Map<Ledger, LedgerTable>();
  private cursor?: Cursor;
  private loaded?: Loaded;
  readonly element: HTMLElement;

  constructor(private readonly host: Host) {
    this.position = host.memories.ofSubject('stepperPosition', indexSchema);
    this.chooser = new AlgorithmChooser(host.memories.of('stepperAlgorithm', STEPPER.params), () => void this.load());
    // It takes the focus on a click anywhere, so that the keys work.
    this.element = html('section', { class: 'stepper', tabindex: -1 }, [this.chooser.element, this.frame.element]);
    this.transport.takeKeysOf(this.element);
  }

  show(_: Preview, cursor?: Cursor): boolean {
    if (cursor) this.moveTo(cursor);
    return cursor !== undefined;
  }

  moveTo(cursor: Cursor): void {
    this.cursor = cursor;
    this.element.dataset.language = cursor.language;
    this.chooser.element.hidden = cursor.language !== 'bdd';
    void this.load();
  }

  leave(): void {
    this.cursor = undefined;
    this.unload();
  }

  /** What is hidden loses its scroll positions, so it must be drawn afresh. */
  private unload(): void {
    this.transport.pause();
    this.loaded = undefined;
  }

  private async load(): Promise<void> {
    const { cursor } = this;
    const { params } = this.chooser;
    if (!cursor) return;
    const reply = await this.frame.load(this.host.ask('stepper', cursor, params));
    if (!reply || cursor !== this.cursor) {
      this.unload();
      return;
    }
    if (JSON.stringify(reply) === JSON.stringify(this.loaded?.reply)) return;
    const { steps, notes } = reply.recording;
    const subject = [cursor.uri, reply.subject, params, steps.length];
    this.loaded = { reply, subject };
    this.tables = new Map();
    this.notes.replaceChildren(...prose(notes.join(' ')));
    this.notes.hidden = notes.length === 0;
    this.transport.load(steps.length, this.position.get(subject) ?? 0);
  }

  private draw(step: number): void {
    if (!this.loaded) return;
    const { reply, subject } = this.loaded;
    this.position.set(subject, step);
    this.sentence.replaceChildren(...prose(reply.recording.steps[step].sentence));
    this.stage.show(reply, step);
    this.drawLedgers(ledgersAt(reply.recording, step), step);
  }

  /** A table that stays is left in its place, where it keeps its scroll position and the focus. */
  private drawLedgers(ledgers: readonly Ledger[], step: number): void {
    const before = this.tables;
    this.tables = new Map(ledgers.map((ledger) => [ledger, before.get(ledger) ?? new LedgerTable(ledger)]));
    const wanted: Element[] = [...this.tables.values()].map(({ element }) => element);
    for (const child of [...this.ledgers.children]) {
      if (wanted.includes(child)) continue;
      if (focusedIn(child)) this.element.focus();
      child.remove();
    }
    this.ledgers.append(...wanted.filter(({ isConnected }) => !isConnected));
    for (const table of this.tables.values()) table.show(step);
  }
}
