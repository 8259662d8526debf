import { expect, onTestFinished, test, vi } from 'vitest';
import { Workers } from '../../server/src/lsp/workers/workers.js';

/** Workers that do nothing until the test finishes their job for them. */
function manualWorkers() {
  const started = [];
  const workers = new Workers((events) => {
    const finish = (reply?) => events.onMessage({ kind: 'reply', reply });
    const worker = { jobs: [], stopped: false, finish };
    started.push(worker);
    return {
      send: ({ operation, request }) => worker.jobs.push(`${operation} ${request.source.path}`),
      stop: () => (worker.stopped = true),
    };
  });
  return { workers, started };
}

const about = (path) => ({ source: { path, language: 'bdd', text: '' }, offset: 0 }) as const;
const LIMITED = { seconds: 1000 };

const inspect = (workers, path) =>
  workers.inspect(path, LIMITED, (analyzer, control) => analyzer.inspect(about(path), control));

test('a hundred busy files share four workers', () => {
  const { workers, started } = manualWorkers();
  for (let file = 0; file < 100; file++) {
    for (const job of ['check', 'validate']) void workers[job](about(`file ${file}`), LIMITED);
    void inspect(workers, `file ${file}`);
  }
  expect(started).toHaveLength(4);
  workers.stop();
  expect(started.every(({ stopped }) => stopped)).toBe(true);
});

test('no check queues behind one without a time limit while there is another way', async () => {
  const { workers, started } = manualWorkers();
  void workers.check(about('endless'), {});
  const checks = ['a', 'b', 'c'].map((path) => workers.check(about(path), LIMITED));
  checks.forEach(() => started[1].finish());
  await Promise.all(checks);
  expect(started.map(({ jobs }) => jobs)).toEqual([['check endless'], ['check a', 'check b', 'check c']]);
  workers.stop();
});

test('a hover uses the diagrams of the last check, but gives way to the next and is answered elsewhere', async () => {
  const { workers, started } = manualWorkers();
  const checked = workers.check(about('a'), LIMITED);
  started[0].finish();
  await checked;
  const hover = inspect(workers, 'a');
  void workers.check(about('a'), LIMITED);
  started[0].finish({ text: 'abandoned' });
  await expect
    .poll(() => started.map(({ jobs }) => jobs))
    .toEqual([['check a', 'inspect a', 'check a'], ['inspect a']]);
  started[1].finish({ text: 'answered' });
  expect(await hover).toEqual({ text: 'answered' });
  workers.stop();
});

test('two files each keep their worker, and so their diagrams', async () => {
  const { workers, started } = manualWorkers();
  for (const path of ['a', 'b', 'b', 'a']) {
    const checked = workers.check(about(path), LIMITED);
    started.forEach((worker) => worker.finish());
    await checked;
  }
  expect(started.map(({ jobs }) => jobs.join())).toEqual(['check a,check a', 'check b,check b']);
});

test('forgetting a file ends the idle worker that holds its diagrams', async () => {
  const { workers, started } = manualWorkers();
  const checks = ['a', 'b'].map((path) => workers.check(about(path), LIMITED));
  started.forEach((worker) => worker.finish());
  await Promise.all(checks);
  workers.forget('b');
  expect(started.map(({ stopped }) => stopped)).toEqual([false, true]);
});

test('a long check, and no short one, readies the workers for hovers and completion', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const { workers, started } = manualWorkers();
  const short = workers.check(about('short'), LIMITED);
  started[0].finish();
  await short;
  vi.advanceTimersByTime(5000);
  expect(started).toHaveLength(1);

  void workers.check(about('short'), LIMITED);
  vi.advanceTimersByTime(5000);
  expect(started.slice(1).map(({ jobs }) => jobs[0])).toEqual(['inspect rehearsal.bdd', 'assist rehearsal.bdd']);
  workers.stop();
});
