import type { FigureVariable } from '../../../server/src/protocol/figure.js';
import { html } from '../dom.js';
import { button, dropDown, valueOptions } from '../widgets/controls.js';

/** A larger range is typed. */
const MOST_LISTED = 64n;
const FREE = '';

/** What gives a variable its value, or with `undefined` frees it again. */
export function valueControls(
  { name, domain }: FigureVariable,
  value: string | undefined,
  onValue: (value: string | undefined) => void,
): HTMLElement[] {
  if (!domain) {
    return [false, true].map((truth) => {
      const isSet = value === String(truth);
      const description = isSet ? `Free ${name}` : `Make ${name} ${String(truth)}`;
      const control = button(truth ? '1' : '0', description, () => onValue(isSet ? undefined : String(truth)));
      control.ariaLabel = `${name} is ${String(truth)}`;
      control.ariaPressed = String(isSet);
      return control;
    });
  }
  const label = `Value of ${name}`;
  const choose = (text: string): void => onValue(text === FREE ? undefined : text);
  const list = (values: readonly string[]): HTMLElement[] => [
    dropDown(label, valueOptions(values), value ?? FREE, choose),
  ];
  if (!('min' in domain)) return list(domain);
  const [min, max] = [BigInt(domain.min), BigInt(domain.max)];
  if (max - min < MOST_LISTED)
    return list(Array.from({ length: Number(max - min) + 1 }, (_, i) => String(min + BigInt(i))));

  const range = `${domain.min}..${domain.max}`;
  const input = html('input', { type: 'text', 'aria-label': label, placeholder: range, title: range, value });
  input.addEventListener('input', () => input.setCustomValidity(''));
  input.addEventListener('change', () => {
    const text = input.value.trim();
    const fits = text === FREE || (/^-?\d+$/.test(text) && min <= BigInt(text) && BigInt(text) <= max);
    input.setCustomValidity(fits ? '' : `Give a whole number in ${range}, or nothing.`);
    if (input.reportValidity()) choose(text);
  });
  return [input];
}
