// Times one stage of the analysis of one file in a fresh worker, without start-up: `node stage.mjs parse|reach FILE`.
import { on } from 'node:events';
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { WORKER_LIMITS, pathOf } from './processes.mjs';

const [stage, path] = process.argv.slice(2);
const source = { path, language: extname(path).slice(1), text: readFileSync(path, 'utf8') };
const worker = new Worker(pathOf('../dist/analysis-worker.cjs'), { resourceLimits: WORKER_LIMITS });

/** The last message of each kind, with the second at which it came. */
async function ask(operation, request) {
  const heard = {};
  worker.postMessage({ operation, request });
  for await (const [message] of on(worker, 'message')) {
    heard[message.kind] = { ...message, at: performance.now() / 1000 };
    if (message.kind === 'interrupted') throw new Error(JSON.stringify(message));
    if (message.kind === 'reply') return heard;
  }
}

const STAGES = {
  /** From text to a typed model. An empty model goes first, so that building the parser is left out. */
  async parse() {
    const ready = await ask('validate', { source: { ...source, text: 'MODULE main' } });
    const before = process.memoryUsage.rss() / 1024;
    const { reply } = await ask('validate', { source });
    if (reply.reply.questions.length === 0) throw new Error(JSON.stringify(reply.reply.problems));
    return { seconds: reply.at - ready.reply.at, megabytes: (process.resourceUsage().maxRSS - before) / 1024 };
  },

  /** From a netlist that has been read to the number of its reachable states: first cold, then with the code compiled. */
  async reach() {
    const cold = await ask('check', { source, withStateSpace: true });
    // Under another name, nothing that was built is used again.
    const warm = await ask('check', { source: { ...source, path: `again/${path}` }, withStateSpace: true });
    const [seconds, warmSeconds] = [cold, warm].map(({ questions, reply }) => reply.at - questions.at);
    return { seconds, warmSeconds, ...cold['state-space'].stateSpace };
  },
};

console.log(JSON.stringify(await STAGES[stage]()));
await worker.terminate();
