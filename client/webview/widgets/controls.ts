import { html } from '../dom.js';

/** Values with their labels. */
export type Options = readonly (readonly [value: string, label: string])[];

export function button(label: string, description: string, onClick: () => void): HTMLButtonElement {
  const element = html('button', { type: 'button', title: description }, [label]);
  element.addEventListener('click', () => {
    if (element.ariaDisabled !== 'true') onClick();
  });
  return element;
}

/** A screen reader says `name` in place of the sign. */
export function signButton(sign: string, name: string, onClick: () => void): HTMLButtonElement {
  return Object.assign(button(sign, name, onClick), { ariaLabel: name });
}

/** A button that looks like a link. */
export function link(label: string, description: string, onClick: () => void): HTMLButtonElement {
  return Object.assign(button(label, description, onClick), { className: 'link' });
}

/** Not by `disabled`, which would take the focus away from a button that has just been pressed. */
export function setEnabled(control: HTMLButtonElement, isEnabled: boolean): void {
  control.ariaDisabled = String(!isEnabled);
}

export function checkbox(
  label: string,
  description: string,
  onChange: (isChecked: boolean) => void,
): { readonly element: HTMLElement; readonly input: HTMLInputElement } {
  const input = html('input', { type: 'checkbox' });
  input.addEventListener('change', () => onChange(input.checked));
  return { element: html('label', { class: 'checkbox', title: description }, [input, label]), input };
}

export function dropDown(
  name: string,
  options: Options,
  selected: string,
  onChange: (value: string) => void,
): HTMLSelectElement {
  const select = html('select', { 'aria-label': name });
  setOptions(select, options, selected);
  select.addEventListener('change', () => onChange(select.value));
  return select;
}

export function setOptions(select: HTMLSelectElement, options: Options, selected: string): void {
  select.replaceChildren(...options.map(([value, label]) => html('option', { value }, [label])));
  select.value = selected;
}

/** For a variable that may be left free, which is the empty value. */
export function valueOptions(values: readonly string[]): Options {
  return [['', 'any'], ...values.map((value) => [value, value] as const)];
}

export function instanceOptions(names: readonly string[]): Options {
  return names.map((name) => [name, `in ${name}`]);
}
