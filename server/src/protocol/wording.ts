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
