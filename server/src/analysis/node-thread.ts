import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import type { Interruption, Job, StartWorker, WorkerMessage } from './messages.js';
import { racing } from './race.js';

/** BDD operations recurse once a variable, and parsers dozens of times a bracket. Untouched pages cost nothing. */
const STACK_MEGABYTES = 256;
/** For syntax trees and expressions. Diagrams live outside the heap, under their own limit. */
const HEAP_MEGABYTES = 4096;

/** `nodeThreads` that race two strategies, if there is a core for each. */
export function nodeWorkers(script: string): StartWorker {
  return availableParallelism() > 1 ? racing(nodeThreads(script)) : nodeThreads(script);
}

/** Starts workers as Node threads that run `script`, the bundle `analysis-worker.cjs`. */
export function nodeThreads(script: string, heapMegabytes = HEAP_MEGABYTES): StartWorker {
  return (events) => {
    const resourceLimits = { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: heapMegabytes };
    const thread = new Worker(script, { resourceLimits });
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
  const serve = start((message) => parentPort?.postMessage(message));
  parentPort?.on('message', serve);
}
