import { on, once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import { WORKER_LIMITS, pathOf } from '../processes.mjs';

const LANGUAGES = { cnf: 'dimacs', aag: 'aiger', aig: 'aiger' };

/** Reads texts in the product's own worker, and tells what each cost. */
export class ReadingMeter {
  #channel = new MessageChannel();
  #worker = new Worker(pathOf('scaling/metered-worker.mjs'), {
    resourceLimits: WORKER_LIMITS,
    workerData: this.#channel.port2,
    transferList: [this.#channel.port2],
  });
  #readings = 0;

  /** `seconds` of CPU, `megabytes` allocated, and the `errors` found. Throws after `cap` seconds. */
  async measure(extension, text, items, cap) {
    // Under a new name, nothing is used again.
    const job = jobFor(extension, `${this.#readings++}.${extension}`, text, items);
    await this.#allocated();
    const before = process.cpuUsage();
    const problems = await this.#problemsOf(job, AbortSignal.timeout(cap * 1000));
    const { user, system } = process.cpuUsage(before);
    // A clause set is read in full, and then said to have nothing to check.
    const errors = problems.filter(({ severity, code }) => severity === 'error' && code !== 'unknown-file-type');
    return { seconds: (user + system) / 1e6, megabytes: (await this.#allocated()) / 2 ** 20, errors };
  }

  async stop() {
    await this.#worker.terminate();
  }

  async #problemsOf(job, signal) {
    this.#worker.postMessage(job);
    for await (const [message] of on(this.#worker, 'message', { signal })) {
      if (message.kind === 'interrupted') throw new Error(JSON.stringify(message.interruption));
      if (message.kind === 'reply') return message.reply?.problems ?? [];
    }
  }

  async #allocated() {
    this.#channel.port1.postMessage(null);
    return (await once(this.#channel.port1, 'message'))[0];
  }
}

function jobFor(extension, path, text, items) {
  if (extension !== 'ord') {
    return { operation: 'validate', request: { source: { path, language: LANGUAGES[extension] ?? extension, text } } };
  }
  const source = { path: `${path}.bdd`, language: 'bdd', text: `var x[0..${items - 1}]` };
  return { operation: 'check', request: { source, order: { path, text } } };
}
