/** Strings become text nodes and nothing is ever parsed as markup, so names from a user's file stay text. */
export type Child = Node | string | undefined;

type Attributes = Readonly<Record<string, string | number | undefined>>;

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  children: readonly Child[] = [],
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  children: readonly Child[] = [],
): SVGElementTagNameMap[Tag] {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** `rows` under a line of headings. */
export function table(columns: readonly string[], rows: readonly HTMLElement[]): HTMLElement {
  const headings = columns.map((column) => html('th', { scope: 'col' }, [column]));
  return html('table', {}, [html('thead', {}, [html('tr', {}, headings)]), html('tbody', {}, rows)]);
}

/** The names whose flag is set, as a `class` attribute. */
export function classes(flags: Readonly<Record<string, boolean>>): string {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(' ');
}

/** A sentence in which source text stands between backticks. */
export function prose(text: string): (Node | string)[] {
  return text.split('`').map((part, index) => (index % 2 === 1 ? html('code', {}, [part]) : part));
}

function fill<Filled extends Element>(element: Filled, attributes: Attributes, children: readonly Child[]): Filled {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of children) if (child !== undefined) element.append(child);
  return element;
}
