const LONGEST_QUOTE = 60;

/** "1 state", "2 states". */
export function counted(count: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${Number(count) === 1 ? noun : plural}`;
}

/** "1,048,576". */
export function grouped(count: number | bigint): string {
  const text = count.toString();
  // Looking ahead from each digit to the last would be quadratic, and a count can have 30,000 of them.
  return text.replace(/\B(?=\d)/g, (_, at: number) => ((text.length - at) % 3 === 0 && at > 0 ? ',' : ''));
}

/** "a, b, c", cut short as "a, b and 5 more" past `most` items. */
export function listed(items: readonly string[], most = 12): string {
  if (items.length <= most) return items.join(', ');
  return `${items.slice(0, most).join(', ')} and ${grouped(items.length - most)} more`;
}

/** "a, b and c", cut short as `listed` does past `most` items. */
export function together(items: readonly string[], most = 6): string {
  if (items.length < 2 || items.length > most) return listed(items, most - 1);
  return `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}`;
}

/** `text`, or its first `most` code units and an ellipsis. It never parts a surrogate pair. */
export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Source text as it stands in a message, cut short if it is long. */
export function quoted(text: string): string {
  return `\`${shortened(text, LONGEST_QUOTE)}\``;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
