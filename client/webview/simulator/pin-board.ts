import type { Assignment } from '../../../server/src/protocol/result.js';
import type { OpenVariable } from '../../../server/src/protocol/simulation.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { classes, html } from '../dom.js';
import { dropDown, valueOptions } from '../widgets/controls.js';
import { inputTag } from '../widgets/values.js';

/** With more variables than this, the others are found by name. */
const MOST_SHOWN = 5;

/** A field for each variable that the choices differ in, to keep only those in which it has some value. */
export class PinBoard {
  private readonly search = html('input', { type: 'text', 'aria-label': 'Find a variable' });
  private readonly fields = html('span', { class: 'fields' });
  readonly element = html('div', { class: 'pins', role: 'group', 'aria-label': 'Narrow the choices' }, [
    this.fields,
    this.search,
  ]);
  private variables: readonly OpenVariable[] = [];

  constructor(private readonly onChange: (pins: Assignment) => void) {
    this.search.addEventListener('input', () => this.draw());
  }

  get pins(): Assignment {
    return this.variables.flatMap(({ name, pinned }) => (pinned === undefined ? [] : [[name, pinned] as const]));
  }

  show(variables: readonly OpenVariable[]): void {
    this.variables = variables;
    this.element.hidden = variables.length === 0;
    this.search.hidden = variables.length <= MOST_SHOWN;
    this.search.placeholder = `Find among ${counted(variables.length, 'variable')}`;
    this.draw();
  }

  private draw(): void {
    const wanted = this.search.hidden ? '' : this.search.value.trim().toLowerCase();
    const found = new Set(
      this.variables.filter(({ name }) => name.toLowerCase().includes(wanted)).slice(0, MOST_SHOWN),
    );
    const shown = this.variables.filter((variable) => found.has(variable) || variable.pinned !== undefined);
    this.fields.replaceChildren(...shown.map((variable) => this.fieldOf(variable)));
  }

  private fieldOf(variable: OpenVariable): HTMLElement {
    const { name, isInput, pinned, values, count } = variable;
    const pin = (value: string): void => {
      const others = this.pins.filter(([other]) => other !== name);
      this.onChange(value === '' ? others : [...others, [name, value]]);
    };
    const areAllListed = values.length >= Number(count);
    const field = areAllListed ? dropDown(name, valueOptions(values), pinned ?? '', pin) : textField(variable, pin);
    const tag = isInput ? inputTag() : undefined;
    return html('label', { class: classes({ pinned: pinned !== undefined }) }, [tag, name, field]);
  }
}

function textField({ name, pinned, values, count }: OpenVariable, onChange: (value: string) => void): HTMLElement {
  const title = `One of ${grouped(BigInt(count))} values: ${values.slice(0, 4).join(', ')}, …`;
  const field = html('input', { type: 'text', 'aria-label': name, placeholder: 'any', title, size: 10, value: pinned });
  field.addEventListener('change', () => onChange(field.value.trim()));
  return field;
}
