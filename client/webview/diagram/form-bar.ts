import { FORMS, type FigureChoices, type Form } from '../../../server/src/protocol/figure.js';
import { button, html } from '../dom.js';

const SWITCHES: Readonly<Record<Form, readonly [label: string, description: string]>> = {
  reduced: ['Reduced', 'The reduced ordered BDD'],
  complement: ['Complement edges', 'A function and its negation share their nodes'],
  tree: ['Tree', 'The decision tree, with nothing shared or left out'],
  table: ['Table', 'The truth table'],
};

/** The switches for how a figure is shown. */
export class FormBar {
  private readonly switches: readonly HTMLButtonElement[];
  private readonly counts = html('input', { type: 'checkbox' });
  readonly element: HTMLElement;

  constructor(onChoice: (change: FigureChoices) => void) {
    this.switches = FORMS.map((form) => button(...SWITCHES[form], () => onChoice({ form })));
    this.counts.addEventListener('change', () => onChoice({ counts: this.counts.checked }));
    this.element = html('span', { class: 'form-bar' }, [
      html('span', { class: 'forms', role: 'group', 'aria-label': 'Form' }, this.switches),
      html('label', { title: 'Show how many solutions each node has' }, [this.counts, 'Counts']),
    ]);
  }

  show({ form, counts = false }: FigureChoices): void {
    this.switches.forEach((control, i) => (control.ariaPressed = String(FORMS[i] === form)));
    this.counts.checked = counts;
    this.counts.disabled = form === 'table';
  }
}
