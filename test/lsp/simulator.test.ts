import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { startEditor } from './editor.js';

const TEN_STEPS = { pins: [], first: 0, random: { steps: 10, seed: 1 } };

test('a model with an imported circuit is drawn and simulated, and its saved run holds', async () => {
  const path = 'examples/turnstile.ctl';
  const file = (await startEditor()).open(path, readFileSync(path, 'utf8'), pathToFileURL(path).href);
  const before = await file.checked();
  const { picture, subject } = (await file.query('stateGraph', 'AG ‸!(gate.one')).reply;
  expect(subject.instances[0].satisfying).toEqual([...picture.states.keys()]);
  expect((await file.query('stateCount', '')).reply.reachable).toBe(String(picture.states.length));

  const { run } = (await file.query('simulate', '', TEN_STEPS)).reply;
  const { fix } = (await file.query('saveSimulation', '', { run, asLoop: false })).reply;
  file.edit(file.text() + fix.edits[0].text);
  file.save();
  expect((await file.checked()).statuses).toEqual([...before.statuses, 'holds']);
});

test('the simulator does not wait for a count of the states that never ends', async () => {
  const text = `MODULE main VAR x : word[64]; y : word[64];
    ASSIGN init(x) := 0ud64_3; init(y) := 0ud64_5; next(x) := x * y; next(y) := y + 0ud64_2;`;
  const file = (await startEditor()).open('product.ctl', text);
  expect((await file.query('stateGraph', '')).reply).toEqual({ tooMany: 'states' });
  const counted = file.query('stateCount', '').catch(() => 'closed');
  const first = await Promise.race([counted, file.query('simulate', '', TEN_STEPS)]);
  expect(first.reply.run.states[2]).toEqual(['0ud64_105', '0ud64_9']);
});
