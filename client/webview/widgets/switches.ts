import { html } from '../dom.js';
import { button } from './controls.js';

export type SwitchLabels<Value extends string> = Readonly<Record<Value, readonly [label: string, description: string]>>;

/** A row of buttons, of which one is pressed. */
export class Switches<Value extends string> {
  private readonly buttons: ReadonlyMap<Value, HTMLElement>;
  readonly element: HTMLElement;

  constructor(name: string, labels: SwitchLabels<Value>, onChoose: (value: Value) => void) {
    const values = Object.keys(labels) as Value[];
    this.buttons = new Map(
      values.map((value) => [value, button(labels[value][0], labels[value][1], () => onChoose(value))]),
    );
    this.element = html('span', { class: 'switches', role: 'group', 'aria-label': name }, [...this.buttons.values()]);
  }

  show(pressed: Value | undefined): void {
    for (const [value, control] of this.buttons) control.ariaPressed = String(value === pressed);
  }
}
