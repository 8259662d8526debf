import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
export const COFACTOR = pathOf('../dist/cofactor.cjs');
/** As the product starts its workers. */
export const WORKER_LIMITS = { stackSizeMb: 256, maxOldGenerationSizeMb: 4096 };

/** The exit code of `timeout` when time has run out. */
const TIMED_OUT = 124;

/** A benchmark lacks a peer or its inputs. The message says which. */
export class Skip extends Error {}

export function isInstalled(program) {
  return spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0;
}

/** One whole process, with all its threads: `cpu` and `wall` in seconds, and `megabytes` resident at the peak. */
export function measure(program, args, cap) {
  const timed = ['-f', '%e %U %S %M', 'timeout', '--foreground', '-k', '2', String(cap), program, ...args];
  const { stdout, stderr, status } = spawnSync('time', timed, { encoding: 'utf8', maxBuffer: Infinity });
  const figures = /([\d.]+) ([\d.]+) ([\d.]+) (\d+)\n$/.exec(stderr ?? '');
  if (!figures) throw new Skip('GNU time is missing');
  const [wall, user, system, kilobytes] = figures.slice(1).map(Number);
  const finished = status !== TIMED_OUT && wall < cap;
  return { stdout, status, finished, wall, cpu: user + system, megabytes: kilobytes / 1024 };
}

/** Like `measure`, with the JSON `report`. A run that leaves anything undecided has not finished. */
export function measureCofactor(call, cap) {
  const run = measure(process.execPath, [COFACTOR, ...call, '--json'], cap);
  const report = run.finished ? JSON.parse(run.stdout) : undefined;
  return { ...run, report, finished: run.finished && report.verdict !== 'undecided' };
}

/** What stage.mjs measures for one file, or nothing if time runs out. */
export function measureStage(stage, path, cap) {
  const { stdout, status, finished } = measure(process.execPath, [pathOf('stage.mjs'), stage, path], cap);
  if (finished && status !== 0) throw new Error(`the stage ${stage} went wrong on ${path}`);
  return finished ? JSON.parse(stdout) : undefined;
}
