import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Analyzer } from '../../server/src/analysis/analyzer.js';
import { HEAD_START_MILLISECONDS, RIVAL_STRATEGY, racing } from '../../server/src/analysis/race.js';

const QUESTIONS = ['p', 'q'].map((text) => ({ kind: 'ctl', text, span: { start: 0, end: 1 } }));
let workers;
let analyzer: Analyzer;

/** A worker that says only what the test makes it say. */
function startPuppet(events) {
  const say = (message) => puppet.alive && events.onMessage(message);
  const puppet = {
    alive: true,
    jobs: [],
    send: (job) => puppet.jobs.push(job),
    stop: () => (puppet.alive = false),
    parse: () => say({ kind: 'questions', questions: QUESTIONS }),
    claim: (megabytes) => say({ kind: 'progress', progress: { activity: 'working', nodes: 1, megabytes } }),
    answer: (summary, verdict = 'holds') => say({ kind: 'result', result: { verdict, summary } }),
    finish: () => say({ kind: 'reply', reply: undefined }),
    fail: (cause) => say({ kind: 'interrupted', interruption: { cause, detail: 'a slip', megabytes: 100 } }),
    die: () => ((puppet.alive = false), events.onDeath({ cause: 'heap' })),
  };
  workers.push(puppet);
  return puppet;
}

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  analyzer = new Analyzer(racing(startPuppet));
});
afterEach(() => vi.useRealTimers());

const source = { path: 'a.ctl', language: 'ctl' as const, text: '' };
const summaries = async (report) => (await report).results.map(({ summary }) => summary);
const alive = () => workers.map((worker) => worker.alive);

function startRace(more = {}, control = {}) {
  const report = analyzer.check({ source, memoryMegabytes: 100, ...more }, control);
  workers[0].parse();
  vi.advanceTimersByTime(HEAD_START_MILLISECONDS);
  workers[1]?.parse();
  return { report, first: workers[0], rival: workers[1] };
}

it('takes each answer from whoever has it first, and keeps the winner for what follows', async () => {
  const { report, first, rival } = startRace();
  expect(rival.jobs[0].request.inPlaceOfAuto).toEqual(RIVAL_STRATEGY);
  void analyzer.inspect({ source, offset: 0 });
  first.answer('first p');
  rival.answer('rival p');
  rival.answer('rival q');
  first.answer('first q');
  rival.finish();
  expect(await summaries(report)).toEqual(['first p', 'rival q']);
  expect(alive()).toEqual([false, true]);
  expect(rival.jobs[1].operation).toBe('inspect');
});

it.each([
  [40, 2],
  [8, 5],
])('waits while the diagrams are small: at %i MB, the rival starts after %i head starts', (megabytes, headStarts) => {
  void analyzer.check({ source });
  workers[0].parse();
  workers[0].claim(8);
  vi.advanceTimersByTime(HEAD_START_MILLISECONDS);
  workers[0].claim(megabytes);
  vi.advanceTimersByTime((headStarts - 1) * HEAD_START_MILLISECONDS - 1);
  expect(workers).toHaveLength(1);
  vi.advanceTimersByTime(1);
  expect(workers).toHaveLength(2);
});

it('starts no rival during the parse, nor after a quick check', () => {
  void analyzer.check({ source });
  vi.advanceTimersByTime(10 * HEAD_START_MILLISECONDS);
  workers[0].parse();
  vi.advanceTimersByTime(HEAD_START_MILLISECONDS - 1);
  workers[0].finish();
  expect(vi.getTimerCount()).toBe(0);
  expect(workers).toHaveLength(1);
});

it.each([
  { jobs: 1 },
  { strategy: { partition: 'auto', reorder: 'sift' } },
  { order: { path: 'a.ord', text: '' } },
  { source: { ...source, language: 'bdd' } },
])('starts no rival with %j', (more) => {
  expect(startRace(more).rival).toBeUndefined();
});

it.each([
  ['the two outgrow the limit', ({ first, rival }) => (rival.claim(32), first.claim(100))],
  ['it outgrows what is left', ({ first, rival }) => (first.claim(64), rival.claim(64))],
  ['it leaves a question undecided', ({ rival }) => rival.answer('out of memory', 'undecided')],
  ['it runs out of memory', ({ rival }) => rival.fail('memory')],
  ['it dies', ({ rival }) => rival.die()],
])('drops the rival, and loses nothing, when %s', async (_, mishap) => {
  const race = startRace({ strategy: { reorder: 'auto' } });
  mishap(race);
  expect(alive()).toEqual([true, false]);
  for (const summary of ['p', 'q']) race.first.answer(summary);
  race.first.finish();
  expect(await summaries(race.report)).toEqual(['p', 'q']);
  expect((await race.report).undecided).toBeUndefined();
});

it('goes on with the rival when the first dies', async () => {
  const { report, first, rival } = startRace();
  first.answer('first p');
  first.die();
  for (const summary of ['rival p', 'rival q']) rival.answer(summary);
  rival.finish();
  expect(await summaries(report)).toEqual(['first p', 'rival q']);
});

it('does not hide a fault of the first', async () => {
  const { report, first } = startRace();
  first.fail('exception');
  expect((await report).problems).toMatchObject([{ code: 'internal-error' }]);
  expect(alive()).toEqual([true, false]);
});

it.each(['time', 'cancelled'])('ends both when it is stopped by: %s', async (cause) => {
  const stopper = new AbortController();
  const { report, rival } = startRace({}, { seconds: 10, signal: stopper.signal });
  rival.answer('rival p');
  if (cause === 'cancelled') stopper.abort();
  vi.runAllTimers();
  expect(await report).toMatchObject({ stoppedBy: cause, results: [{ verdict: 'holds' }, { verdict: 'undecided' }] });
  expect(alive()).toEqual([false, false]);
});
