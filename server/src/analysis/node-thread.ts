import { availableParallelism, constants, getPriority, setPriority } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { LONG_CHECK_MILLISECONDS } from '../protocol/limits.js';
import type { Interruption, Job, StartWorker, WorkerMessage } from './messages.js';
import { racing } from './race.js';

/** BDD operations recurse once a variable, and parsers dozens of times a bracket. Untouched pages cost nothing. */
const STACK_MEGABYTES = 256;
/** For syntax trees and expressions. Diagrams live outside the heap, under their own limit. */
const HEAP_MEGABYTES = 4096;

interface ThreadOptions {
  readonly heapMegabytes?: number;
  /** A long check lowers the priority of its thread, so that hovers and completion get a core at once. */
  readonly givesWay?: boolean;
}

/** `nodeThreads` that race two strategies, if there is a core for each. */
export function nodeWorkers(script: string, options?: ThreadOptions): StartWorker {
  const threads = nodeThreads(script, options);
  return availableParallelism() > 1 ? racing(threads) : threads;
}

/** Starts workers as Node threads that run `script`, the bundle `analysis-worker.cjs`. */
export function nodeThreads(
  script: string,
  { heapMegabytes = HEAP_MEGABYTES, givesWay }: ThreadOptions = {},
): StartWorker {
  return (events) => {
    const resourceLimits = { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: heapMegabytes };
    const thread = new Worker(script, { resourceLimits, workerData: givesWay });
    let alive = true;
    const die = (interruption: Interruption): void => {
      if (!alive) return;
      alive = false;
      events.onDeath(interruption);
    };
    thread.on('message', (message: WorkerMessage) => {
      if (alive) events.onMessage(message);
    });
    thread.on('error', (error: NodeJS.ErrnoException) => {
      die(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? { cause: 'heap' } : { cause: 'death', detail: error.message });
    });
    thread.on('exit', (code) => die({ cause: 'death', detail: `exit code ${code}` }));
    return {
      send: (job) => thread.postMessage(job),
      stop() {
        alive = false;
        void thread.terminate();
      },
    };
  };
}

/** The other end, inside the thread. `start` is given the way back to the parent, and gives the taker of its jobs. */
export function serveParentThread(start: (post: (message: WorkerMessage) => void) => (job: Job) => unknown): void {
  let longFrom = Infinity;
  const serve = start((message) => {
    parentPort?.postMessage(message);
    if (Date.now() < longFrom) return;
    longFrom = Infinity;
    lowerPriority();
  });
  parentPort?.on('message', (job: Job) => {
    longFrom = workerData === true && job.operation === 'check' ? Date.now() + LONG_CHECK_MILLISECONDS : Infinity;
    serve(job);
  });
}

/** Only Linux gives each thread a priority of its own. Elsewhere this would slow the whole server. */
function lowerPriority(): void {
  if (process.platform !== 'linux') return;
  try {
    setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  } catch {
    // A sandbox may forbid it, which costs only some milliseconds of a hover.
  }
}
