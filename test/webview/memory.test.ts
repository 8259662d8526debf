import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Memories, type StateStore } from '../../client/webview/memory.js';

/** As in VS Code, only JSON is kept. */
function storeWith(state: Record<string, unknown>): StateStore {
  let text = JSON.stringify(state);
  return { getState: () => JSON.parse(text), setState: (next) => (text = JSON.stringify(next)) };
}

test('a new page finds each value that the last one stored', () => {
  const store = storeWith({});
  new Memories(store).of('tab', v.string()).set('run');
  new Memories(store).of('step', v.number()).set(3);
  const next = new Memories(store);
  expect([next.of('tab', v.string()).get(), next.of('step', v.number()).get()]).toEqual(['run', 3]);
});

test('what does not fit its schema is forgotten', () => {
  const memories = new Memories(storeWith({ tab: 7, place: { subject: '"a"', value: 'three' } }));
  expect(memories.of('tab', v.string()).get()).toBeUndefined();
  expect(memories.ofSubject('place', v.number()).get('a')).toBeUndefined();
});

test('a value is given back only for its own subject', () => {
  const memory = new Memories(storeWith({})).ofSubject('place', v.number());
  memory.set(['a.ctl', 1], 3);
  expect([memory.get(['a.ctl', 1]), memory.get(['a.ctl', 2])]).toEqual([3, undefined]);
});
