import type { FigureVariable } from '../../../server/src/protocol/figure.js';
import type { Assignment } from '../../../server/src/protocol/result.js';
import { html } from '../dom.js';
import { refill } from '../widgets/focus.js';
import { moves, onKeys } from '../widgets/keys.js';
import { valueControls } from './value-control.js';

/** A click goes round: free, true, false. */
const NEXT_VALUE: Readonly<Partial<Record<string, string>>> = { free: 'true', true: 'false' };

/** The variables, top first, to be moved and given values. Only one row is a stop for Tab; the arrow keys go to the others. */
export class VariableList {
  readonly element = html('ol', { class: 'variable-list', 'aria-label': 'The variables, top first' });
  private variables: readonly FigureVariable[] = [];
  private values = new Map<string, string>();
  private current?: string;
  private dragged?: string;

  constructor(private readonly onChange: (change: { order: string[] } | { values: Assignment }) => void) {
    onKeys(
      this.element,
      moves({ ArrowUp: -1, ArrowDown: 1 }, (by) => this.focusRow(this.currentPlace + by)),
      {
        when: ({ target }) => !(target instanceof HTMLSelectElement),
      },
    );
    onKeys(
      this.element,
      moves({ 'Alt+ArrowUp': -1, 'Alt+ArrowDown': 1 }, (by) => this.move(this.current, this.currentPlace + by)),
    );
    this.element.addEventListener('pointermove', (event) => this.drag(event));
    this.element.addEventListener('lostpointercapture', () => {
      this.dragged = undefined;
      this.draw();
    });
  }

  show(variables: readonly FigureVariable[], values: Assignment): void {
    // Drawing it again would close a drop-down list that is open.
    const isSame =
      JSON.stringify([variables, values.toSorted()]) === JSON.stringify([this.variables, [...this.values].sort()]);
    [this.variables, this.values] = [variables, new Map(values)];
    if (!isSame) this.draw();
  }

  /** Gives a Boolean variable its next value. For a bit of any other, it goes to the control. */
  cycle(rankName: string): void {
    const place = this.variables.findIndex(
      ({ name, domain }) => name === (domain ? rankName.replace(/\.\d+$/, '') : rankName),
    );
    if (place < 0) return;
    const { name, domain } = this.variables[place];
    if (domain) this.element.children[place].querySelector<HTMLElement>('select, input')?.focus();
    else this.setValue(name, NEXT_VALUE[this.values.get(name) ?? 'free']);
  }

  private draw(): void {
    if (!this.variables.some(({ name }) => name === this.current)) this.current = this.variables.at(0)?.name;
    refill(
      this.element,
      this.variables.map((variable) => this.row(variable)),
    );
    this.markCurrent();
  }

  private row(variable: FigureVariable): HTMLElement {
    const { name } = variable;
    const title = `Drag ${name} to move it, or press Alt+Up or Alt+Down`;
    const grip = html('button', { type: 'button', class: 'grip', title, 'aria-label': `Move ${name}` }, [name]);
    grip.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      this.dragged = name;
      this.element.setPointerCapture(event.pointerId);
    });
    const controls = valueControls(variable, this.values.get(name), (value) => this.setValue(name, value));
    const row = html('li', { class: name === this.dragged ? 'dragged' : undefined }, [grip, ...controls]);
    row.addEventListener('focusin', () => {
      this.current = name;
      this.markCurrent();
    });
    return row;
  }

  private markCurrent(): void {
    this.variables.forEach(({ name }, place) => {
      for (const control of this.element.children[place].children)
        control.setAttribute('tabindex', name === this.current ? '0' : '-1');
    });
  }

  private get currentPlace(): number {
    return this.variables.findIndex(({ name }) => name === this.current);
  }

  private focusRow(place: number): void {
    this.element.children.item(place)?.querySelector('button')?.focus();
  }

  private drag({ clientY }: PointerEvent): void {
    if (this.dragged === undefined) return;
    const { top, height } = this.element.children[0].getBoundingClientRect();
    this.move(this.dragged, Math.max(0, Math.min(this.variables.length - 1, Math.floor((clientY - top) / height))));
  }

  private move(name: string | undefined, to: number): void {
    const from = this.variables.findIndex((variable) => variable.name === name);
    if (from < 0 || to === from || to < 0 || to >= this.variables.length) return;
    this.variables = this.variables.toSpliced(from, 1).toSpliced(to, 0, this.variables[from]);
    this.draw();
    this.element.children[to].scrollIntoView({ block: 'nearest' });
    this.onChange({ order: this.variables.map((variable) => variable.name) });
  }

  private setValue(name: string, value: string | undefined): void {
    if (value === undefined) this.values.delete(name);
    else this.values.set(name, value);
    this.draw();
    this.onChange({ values: [...this.values] });
  }
}
