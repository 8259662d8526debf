import type { Interruption, StartWorker, WorkerMessage } from './messages.js';
import { racing } from './race.js';

/** Starts web workers that run `script`, the bundle of `worker/web-main.ts`. They race if there is a core for each. */
export function webWorkers(script: string): StartWorker {
  const start: StartWorker = (events) => {
    const worker = new Worker(script);
    const stop = (): void => {
      worker.onmessage = worker.onmessageerror = worker.onerror = null;
      worker.terminate();
    };
    const die = (interruption: Interruption): void => {
      stop();
      events.onDeath(interruption);
    };
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => events.onMessage(data);
    worker.onmessageerror = () => die({ cause: 'death', detail: 'its answer did not arrive whole' });
    worker.onerror = (event) => {
      event.preventDefault();
      die({ cause: 'death', detail: event.message || 'it could not be started' });
    };
    return { send: (job) => worker.postMessage(job), stop };
  };
  return navigator.hardwareConcurrency > 1 ? racing(start) : start;
}
