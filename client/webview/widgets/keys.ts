/** By `KeyboardEvent.key`, or by such a name as `Alt+ArrowUp`. */
export type KeyActions = Readonly<Partial<Record<string, (event: KeyboardEvent) => void>>>;

interface KeyOptions {
  /** A key that it turns down keeps its usual meaning. */
  readonly when?: (event: KeyboardEvent) => boolean;
  /** Takes the keys before anything inside the element can. */
  readonly capture?: boolean;
}

/** A key does one thing only. Every chord that `actions` does not name is left to the editor. */
export function onKeys(element: HTMLElement, actions: KeyActions, { when, capture = false }: KeyOptions = {}): void {
  const press = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey) return;
    const action = actions[event.altKey ? `Alt+${event.key}` : event.key];
    if (!action || when?.(event) === false) return;
    event.preventDefault();
    action(event);
  };
  element.addEventListener('keydown', press, { capture });
}

/** Keys that each move by some number of places. */
export function moves(distances: Readonly<Record<string, number>>, move: (by: number) => void): KeyActions {
  return Object.fromEntries(Object.entries(distances).map(([key, by]) => [key, () => move(by)]));
}

/** The keys that press a button. */
export function presses(action: (event: KeyboardEvent) => void): KeyActions {
  return { Enter: action, ' ': action };
}

export const HOME_AND_END = { Home: -Infinity, End: Infinity };

/** The place `by` on from `place` among `count`. A move stops at either end. */
export function clampedMove(place: number, by: number, count: number): number {
  return Math.max(0, Math.min(place + by, count - 1));
}

/** The same, but a single step goes round from one end to the other. */
export function wrappedMove(place: number, by: number, count: number): number {
  return Math.abs(by) === 1 ? (place + by + count) % count : clampedMove(place, by, count);
}
