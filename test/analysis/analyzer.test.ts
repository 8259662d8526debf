import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { Analyzer } from '../../server/src/analysis/analyzer.js';
import { nodeThreads } from '../../server/src/analysis/node-thread.js';
import { HEAD_START_MILLISECONDS, racing } from '../../server/src/analysis/race.js';

const folder = mkdtempSync(join(tmpdir(), 'cofactor-'));
const script = join(folder, 'worker.cjs');
const HEAP_MEGABYTES = 32;
let analyzer: Analyzer;

beforeAll(() => {
  const entry = join(import.meta.dirname, 'scripted-worker.ts');
  buildSync({ entryPoints: [entry], outfile: script, bundle: true, platform: 'node' });
});
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  analyzer = new Analyzer(nodeThreads(script, { heapMegabytes: HEAP_MEGABYTES }));
});
afterEach(() => {
  analyzer.stop();
  vi.useRealTimers();
});
afterAll(() => rmSync(folder, { recursive: true }));

const request = (text, more = {}) => ({ source: { path: 'a.ctl', language: 'ctl' as const, text }, ...more });
const check = (text, more = {}, control = {}) => analyzer.check(request(text, more), control);
const tallies = (text, more = {}) => analyzer.inspect(request(text, { offset: -1, ...more }));
const verdicts = (report) => report.results.map((result) => result.verdict);
const refuse = (): never => {
  throw new Error('no threads left');
};
const codes = (report) => report.problems.map((problem) => problem.code);

/** A control that calls `act` when the worker has begun `activity` for the `nth` time. */
function when(activity, nth, act, control = {}) {
  return { ...control, onProgress: (progress) => progress.activity === activity && --nth === 0 && act() };
}
const timeUpWhile = (activity, nth = 1) => when(activity, nth, () => vi.advanceTimersByTime(10_000), { seconds: 10 });

async function expectUsable() {
  expect(verdicts(await check('holds'))).toEqual(['holds']);
}

describe('a check', () => {
  it('streams the questions, then each result', async () => {
    const seen = new Set();
    const onUpdate = ({ questions, results }) => seen.add(`${results.length} of ${questions.length}`);
    const report = await check('holds holds', {}, { onUpdate });
    expect([...seen]).toEqual(['0 of 0', '0 of 2', '1 of 2', '2 of 2']);
    expect(report.undecided).toBeUndefined();
  });

  it('is finished by a rival, whose diagrams then serve what follows', async () => {
    analyzer.stop();
    analyzer = new Analyzer(racing(nodeThreads(script, { heapMegabytes: HEAP_MEGABYTES })));
    const control = when('answering', 2, () => vi.advanceTimersByTime(HEAD_START_MILLISECONDS));
    expect(verdicts(await check('holds lag holds', {}, control))).toEqual(['holds', 'holds', 'holds']);
    expect(await tallies('holds lag holds')).toEqual({ compiled: 1, opened: 1, inherited: 0 });
  });

  it('gives fixes, the state space and the order only when asked', async () => {
    const extras = ({ results, stateSpace, order }) => [results[0].fixes?.length, stateSpace?.reachable, order];
    expect(extras(await check('holds'))).toEqual([undefined, undefined, undefined]);
    const everything = { withFixes: true, withStateSpace: true, withOrder: true };
    expect(extras(await check('holds', everything))).toEqual([1, '6', ['b', 'a']]);
  });

  it('answers nothing about a model with faults', async () => {
    const report = await check('holds faults:error');
    expect([codes(report), report.questions, report.results]).toEqual([['fault'], [], []]);
  });

  it('has a stack for the deepest diagrams', async () => {
    expect(verdicts(await check('deep'))).toEqual(['holds']);
  });
});

describe('a check that cannot finish', () => {
  it('keeps its finished results when time runs out, and says what grew', async () => {
    const report = await check('holds spin holds', {}, timeUpWhile('answering', 2));
    expect(verdicts(report)).toEqual(['holds', 'undecided', 'undecided']);
    expect(report.results[1].explanation).toMatch(/^Time ran out while answering \(iteration 12, 40,112 diagram nodes/);
    expect(report.undecided).toBe(report.results[1].explanation);
    await expectUsable();
  });

  it('is stopped inside a parse', async () => {
    const report = await check('parse:spin holds', {}, timeUpWhile('reading the file'));
    expect(report).toMatchObject({ results: [], undecided: 'Time ran out while reading the file. Allow more time.' });
  });

  it('is undecided if the faults of a model without properties are not known', async () => {
    expect((await check('faults:spin', {}, timeUpWhile('encoding'))).undecided).toMatch(/while encoding/);
  });

  it('lets the verdicts stand when only the search for deadlocks is cut short', async () => {
    const report = await check('holds search:spin', {}, timeUpWhile('searching'));
    expect([verdicts(report), report.undecided]).toEqual([['holds'], undefined]);
    expect(report.problems).toMatchObject([{ severity: 'warning', code: 'deadlock-unknown', span: { start: 40 } }]);
  });

  it('is undecided then if the states were asked for', async () => {
    const report = await check('holds search:overflow', { withStateSpace: true });
    expect([verdicts(report), report.stateSpace]).toEqual([['holds'], undefined]);
    expect(report.undecided).toMatch(/outgrew 64 MB while searching/);
  });

  it('goes on with the same checker after a question that outgrows the memory', async () => {
    const report = await check('overflow holds');
    expect([verdicts(report), codes(report)]).toEqual([['undecided', 'holds'], []]);
    expect(report.undecided).toMatch(/outgrew 64 MB while answering \(iteration 12, 4,000,000 diagram nodes/);
    expect(await tallies('overflow holds')).toMatchObject({ opened: 1 });
  });

  it('reports an exception at its question, and goes on with a new checker', async () => {
    const report = await check('holds throw holds');
    expect(verdicts(report)).toEqual(['holds', 'undecided', 'holds']);
    expect(report.problems).toMatchObject([{ severity: 'error', code: 'internal-error', span: { start: 1 } }]);
    expect(report.problems[0].message).toMatch(/^[^\n]*a slip[^\n]*$/);
    expect(await tallies('holds throw holds')).toMatchObject({ opened: 2, inherited: 0 });
  });

  it.each([
    ['exit', /stopped unexpectedly \(exit code 7\)/],
    ['hoard', /^Memory ran out while answering/],
  ])('survives a worker that dies: %s', async (direction, reason) => {
    const [report, next] = await Promise.all([check(`holds ${direction} holds`), check('holds')]);
    expect([verdicts(report), verdicts(next)]).toEqual([['holds', 'undecided', 'undecided'], ['holds']]);
    expect(report.undecided).toMatch(reason);
  });

  it('survives a worker that cannot start', async () => {
    const broken = new Analyzer(nodeThreads(join(folder, 'missing.cjs')));
    expect((await broken.check(request('holds'))).undecided).toMatch(/stopped unexpectedly/);
  });

  it('survives a platform that refuses a worker, and asks it again', async () => {
    const start = vi.fn(nodeThreads(script)).mockImplementationOnce(refuse).mockImplementationOnce(refuse);
    analyzer.stop();
    analyzer = new Analyzer(start);
    expect((await check('holds')).undecided).toMatch(/stopped unexpectedly .*no threads left/);
    expect(verdicts(await check('holds'))).toEqual(['holds']);
  });

  it('does not start when its time is already up', async () => {
    expect((await check('spin', {}, { seconds: -1 })).undecided).toMatch(/^Time ran out/);
  });
});

describe('cancelling', () => {
  const cancelWhileAnswering = () => {
    const cancellation = new AbortController();
    return when('answering', 1, () => cancellation.abort(), { signal: cancellation.signal });
  };

  it('stops a runaway check', async () => {
    expect((await check('spin', {}, cancelWhileAnswering())).results[0].summary).toBe('undecided: cancelled');
    vi.advanceTimersByTime(1000);
    await expectUsable();
  });

  it('spares a worker that finishes soon, and drops its late results', async () => {
    const report = await check('holds holds', {}, cancelWhileAnswering());
    expect(await tallies('holds holds')).toMatchObject({ compiled: 1, opened: 1 });
    expect(verdicts(report)).toEqual(['undecided', 'undecided']);
  });

  it('takes a request out of the queue, and leaves the one that runs', async () => {
    const cancellation = new AbortController();
    const requests = [check('holds'), analyzer.validate(request('parse:spin'), { signal: cancellation.signal })];
    cancellation.abort();
    expect(await Promise.all(requests)).toMatchObject([{ results: [{ verdict: 'holds' }] }, undefined]);
    await expectUsable();
  });

  it('ends every request on stop', async () => {
    const requests = [check('spin'), check('spin')];
    analyzer.stop();
    for (const report of await Promise.all(requests)) expect(report.undecided).toMatch(/cancelled/);
    await expectUsable();
  });
});

describe('what the worker keeps', () => {
  it('rebuilds nothing for the same source', async () => {
    await analyzer.validate(request('holds'));
    await check('holds');
    expect(await tallies('holds')).toEqual({ compiled: 1, opened: 1, inherited: 0 });
  });

  it('offers the last checker to the next version, unless the settings differ', async () => {
    await check('holds');
    expect(await tallies('holds holds')).toEqual({ compiled: 2, opened: 2, inherited: 1 });
    expect(await tallies('holds holds', { memoryMegabytes: 9 })).toEqual({ compiled: 2, opened: 3, inherited: 1 });
  });
});

describe('the other requests', () => {
  it('turn an exception into a problem while validating', async () => {
    expect(codes(await analyzer.validate(request('parse:throw')))).toEqual(['internal-error']);
  });

  it('never pass off a file as valid when time runs out', async () => {
    const validation = await analyzer.validate(request('parse:spin'), timeUpWhile('reading the file'));
    expect(codes(validation)).toEqual(['not-validated']);
  });

  it('say why an inspection did not finish', async () => {
    const inspection = await analyzer.inspect(request('spin', { offset: 0 }), timeUpWhile('inspecting'));
    expect(inspection).toEqual({ undecided: expect.stringMatching(/^Time ran out while inspecting/) });
  });
});
