import type { FigureChoices, Form } from '../../../server/src/protocol/figure.js';
import { html } from '../dom.js';
import { checkbox } from '../widgets/controls.js';
import { Switches, type SwitchLabels } from '../widgets/switches.js';

const FORMS: SwitchLabels<Form> = {
  reduced: ['Reduced', 'The reduced ordered BDD'],
  complement: ['Complement edges', 'A function and its negation share their nodes'],
  tree: ['Tree', 'The decision tree, with nothing shared or left out'],
  table: ['Table', 'The truth table'],
};

/** The switches for how a figure is shown. */
export class FormBar {
  private readonly forms = new Switches('Form', FORMS, (form) => this.onChoice({ form }));
  private readonly counts = checkbox('Counts', 'Show how many solutions each node has', (counts) =>
    this.onChoice({ counts }),
  );
  readonly element = html('span', { class: 'form-bar' }, [this.forms.element, this.counts.element]);

  constructor(private readonly onChoice: (change: FigureChoices) => void) {}

  show({ form, counts = false }: FigureChoices): void {
    this.forms.show(form);
    this.counts.input.checked = counts;
    this.counts.input.disabled = form === 'table';
  }
}
