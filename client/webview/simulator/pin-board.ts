import type { Assignment } from '../../../server/src/protocol/result.js';
import type { OpenVariable } from '../../../server/src/protocol/simulation.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { classes, html } from '../dom.js';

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
    const { name, isInput, pinned } = variable;
    const field = variable.values.length < Number(variable.count) ? textField(variable) : menu(variable);
    field.value = pinned ?? '';
    field.ariaLabel = name;
    field.dataset.key = `pin ${name}`;
    field.addEventListener('change', () => {
      const [others, value] = [this.pins.filter(([other]) => other !== name), field.value.trim()];
      this.onChange(value === '' ? others : [...others, [name, value]]);
    });
    const tag = isInput ? html('span', { class: 'input-tag' }, ['in']) : undefined;
    return html('label', { class: classes({ pinned: pinned !== undefined }) }, [tag, name, field]);
  }
}

function menu({ values }: OpenVariable): HTMLSelectElement {
  const options = values.map((value) => html('option', { value }, [value]));
  return html('select', {}, [html('option', { value: '' }, ['any']), ...options]);
}

function textField({ values, count }: OpenVariable): HTMLInputElement {
  const title = `One of ${grouped(BigInt(count))} values: ${values.slice(0, 4).join(', ')}, …`;
  return html('input', { type: 'text', placeholder: 'any', title, size: 10 });
}
