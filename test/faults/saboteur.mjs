// Loaded into the language server and its workers. A worker does what a comment in its text says, before anything else.
import { appendFileSync } from 'node:fs';
import { parentPort, threadId } from 'node:worker_threads';

const log = (line) => appendFileSync(process.env.SABOTAGE_LOG, `${line}\n`);

process.on('worker', (worker) => {
  const id = worker.threadId;
  worker.on('exit', () => log(`ended ${id}`));
});

// A listener of our own would take the jobs that arrive before the worker is ready for them.
const listen = parentPort?.on.bind(parentPort);
if (parentPort) {
  parentPort.on = (event, serve) =>
    listen(event, (job) => {
      const text = job.request?.source?.text ?? '';
      if (text.includes('// die')) process.exit(9);
      if (text.includes('// spin')) for (log(`spinning ${threadId}`); ;);
      serve(job);
    });
}
