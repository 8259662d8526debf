import { parentPort, Worker } from 'node:worker_threads';
import type { Interruption, Job, StartWorker, WorkerMessage } from './messages.js';

const RESOURCE_LIMITS = {
  // BDD operations recurse once a variable, and the parsers some dozens of times a bracket. Untouched pages cost nothing.
  stackSizeMb: 256,
  // For syntax trees and expressions. Diagrams live outside the heap, under their own limit.
  maxOldGenerationSizeMb: 4096,
};

/** Starts workers as Node threads that run `script`, the bundle `analysis-worker.cjs`. */
export function nodeThreads(script: string): StartWorker {
  return (events) => {
    const thread = new Worker(script, { resourceLimits: RESOURCE_LIMITS });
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

/** The other end: inside the thread, hands each job to `serve`. */
export function serveParentThread(serve: (job: Job, post: (message: WorkerMessage) => void) => void): void {
  parentPort?.on('message', (job: Job) => serve(job, (message) => parentPort?.postMessage(message)));
}
