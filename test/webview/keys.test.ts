import { expect, test } from 'vitest';
import { clampedMove, moves, onKeys, wrappedMove } from '../../client/webview/widgets/keys.js';

/** Says whether the key was taken. */
function press(target: EventTarget, key: string, modifiers = {}): boolean {
  return !target.dispatchEvent(Object.assign(new Event('keydown', { cancelable: true }), { key, ...modifiers }));
}

function listening(distances: Record<string, number>, options = {}, target = new EventTarget() as HTMLElement) {
  const moved: number[] = [];
  onKeys(
    target,
    moves(distances, (by) => moved.push(by)),
    options,
  );
  return { target, moved };
}

test('chords are left to the editor, unless they are named', () => {
  const { target, moved } = listening({ ArrowUp: -1, 'Alt+ArrowDown': 5 });
  const chords = [{ ctrlKey: true }, { metaKey: true }, { altKey: true }];
  expect(chords.map((chord) => press(target, 'ArrowUp', chord))).toEqual([false, false, false]);
  expect([press(target, 'ArrowUp'), press(target, 'ArrowDown', { altKey: true })]).toEqual([true, true]);
  expect(moved).toEqual([-1, 5]);
});

test('a key does one thing only, and one that is turned down goes on', () => {
  const first = listening({ Home: 1, End: 2 }, { when: ({ key }) => key === 'Home' });
  const second = listening({ Home: 1, End: 2 }, {}, first.target);
  for (const key of ['Home', 'End']) press(first.target, key);
  expect([first.moved, second.moved]).toEqual([[1], [2]]);
});

test('a move stops at the ends, and only a single step may go round', () => {
  const distances = [-Infinity, -1, 1, 10, Infinity];
  expect(distances.map((by) => clampedMove(0, by, 4))).toEqual([0, 0, 1, 3, 3]);
  expect(distances.map((by) => wrappedMove(0, by, 4))).toEqual([0, 3, 1, 3, 3]);
});
