import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compile } from '../../server/src/analysis/programs/languages.js';
import { serveJobs } from '../../server/src/analysis/worker/serve.js';
import { readSettings } from '../../server/src/lsp/settings.js';
import { STRATEGY_CHOICES } from '../../server/src/protocol/strategy.js';

/** One worker's checks, each of which gives the order that it ended with. */
function editor() {
  let order;
  const serve = serveJobs(compile, (message) => message.kind === 'order' && (order = message.order));
  return async (body, more = {}, path = 'a.ctl') => {
    const source = { path, language: 'ctl', text: `MODULE main ${body}` };
    order = undefined;
    await serve({ operation: 'check', request: { source, withOrder: true, ...more } });
    return order.join(' ');
  };
}

const flags = (names) => `VAR ${[...names].map((name) => `${name} : boolean;`).join(' ')}`;
const AS_RIVAL = { inPlaceOfAuto: { startOrder: 'reversed' } };

it('keeps the order of a model whose system has changed, with a new variable next to its neighbour', async () => {
  const check = editor();
  expect(await check(flags('abcde'), AS_RIVAL)).toBe('e d c b a');
  expect(await check(`${flags('abxcd')} INIT a`)).toBe('d c b x a');
});

it.each([
  ['a model that is mostly new', flags('abxyz'), {}, 'a.ctl', 'a b x y z'],
  ['another file', flags('abcd'), {}, 'b.ctl', 'a b c d'],
  ['an order file', flags('abcd'), { order: { path: 'a.ord', text: 'b' } }, 'a.ctl', 'b a c d'],
  ['a start order', flags('abcd'), { strategy: { startOrder: 'declared' } }, 'a.ctl', 'a b c d'],
])('starts afresh for %s', async (_, body, more, path, expected) => {
  const check = editor();
  await check(flags('abcde'), AS_RIVAL);
  expect(await check(body, more, path)).toBe(expected);
});

it('interleaves words that have come to meet, in an order that is kept', async () => {
  const check = editor();
  const declarations = `VAR wide : word[30]; m : word[4]; n : word[4];`;
  expect(await check(declarations, AS_RIVAL)).toMatch(/^n.3 n.2 n.1 n.0 m.3/);
  expect(await check(`${declarations} INIT m = n`)).toMatch(/m.3 n.3 m.2 n.2 m.1 n.1 m.0 n.0/);
});

it('offers each strategy as a setting, and takes `auto` for a name that it does not know', () => {
  const { properties } = JSON.parse(readFileSync('package.json', 'utf8')).contributes.configuration;
  for (const [part, choices] of Object.entries(STRATEGY_CHOICES)) {
    expect(properties[`cofactor.strategy.${part}`].enum).toEqual(choices);
  }
  expect(readSettings({ jobs: 1, strategy: { reorder: 'block', partition: 'best' } })).toMatchObject({
    jobs: 1,
    strategy: { partition: 'auto', reorder: 'block', startOrder: 'auto' },
  });
});
