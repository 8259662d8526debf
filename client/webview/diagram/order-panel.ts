import type { FigureParams, FigureReply } from '../../../server/src/protocol/figure.js';
import { html } from '../dom.js';
import { button, setEnabled } from '../widgets/controls.js';
import { VariableList } from './variable-list.js';

export interface OrderEvents {
  onChoice(change: Partial<FigureParams>): void;
  onWrite(): void;
  onSave(): void;
}

/** The variables beside the picture, and what can be done with their order. */
export class OrderPanel {
  readonly list: VariableList;
  private readonly clear: HTMLButtonElement;
  private readonly sift: HTMLButtonElement;
  private readonly reset: HTMLButtonElement;
  private readonly write: HTMLButtonElement;
  private readonly save: HTMLButtonElement;
  readonly element: HTMLElement;

  constructor(events: OrderEvents) {
    this.list = new VariableList((change) => events.onChoice(change));
    this.clear = button('Clear', 'Free every variable', () => events.onChoice({ values: [] }));
    this.sift = button('Sift', 'Look for an order with fewer nodes', () => events.onChoice({ sift: true }));
    this.reset = button('Reset', 'Go back to the first order', () => events.onChoice({ order: undefined }));
    this.write = button('Write order', 'Write this order into the file', () => events.onWrite());
    this.save = button('Save order…', 'Save this order as a .ord file', () => events.onSave());
    this.element = html('aside', { class: 'order-panel', 'aria-label': 'Variables' }, [
      html('div', { class: 'pane-bar' }, [html('span', {}, ['Variables']), this.clear]),
      this.list.element,
      html('div', { class: 'order-actions' }, [this.sift, this.reset, this.write, this.save]),
    ]);
  }

  show({ variables, values, isReordered, kind }: FigureReply): void {
    this.list.show(variables, values);
    setEnabled(this.clear, values.length > 0);
    setEnabled(this.sift, variables.length > 1);
    setEnabled(this.reset, isReordered);
    setEnabled(this.write, isReordered);
    this.write.hidden = kind !== 'formula';
    this.save.hidden = kind === 'formula';
  }
}
