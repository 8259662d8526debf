import type { Job, Operation, ReplyOf, RequestOf, WorkerMessage } from '../messages.js';
import { check } from './check.js';
import { query } from './query.js';
import { Reporter } from './reporter.js';
import { type Compiler, orderFor, Workbench } from './workbench.js';

type Handlers = { [Name in Operation]: (request: RequestOf<Name>, bench: Workbench) => Promise<ReplyOf<Name>> };

const HANDLERS: Handlers = {
  async validate({ source }, bench) {
    const { problems, program } = await bench.compile(source);
    return { problems, questions: program?.questions ?? [] };
  },
  check,
  examine: async (request, bench) => (await import('../networks/examine.js')).examine(request, bench),
  repair: async (request) => (await import('../repairs/repair.js')).repair(request),
  assist: async (request) => (await import('./assist.js')).assist(request),
  write: async (request) => (await import('../networks/write-diagram.js')).writeDiagram(request),
  async inspect(request, bench) {
    const { program } = await bench.compile(request.source);
    if (!program) return undefined;
    const session = bench.open(program, request, orderFor(program, request.order).order);
    const { offset, compare, maxNodes } = request;
    return (compare && session.compare?.(offset, compare, maxNodes ?? 0)) ?? session.inspect(offset, maxNodes);
  },
  query,
};

/** All that a worker does, on any platform. Each job is answered with exactly one `Ending`, and its promise never rejects. */
export function serveJobs(compiler: Compiler, post: (message: WorkerMessage) => void): (job: Job) => Promise<void> {
  const bench = new Workbench(compiler, new Reporter(post));
  return async <Name extends Operation>({ operation, request }: Job<Name>) => {
    try {
      bench.reporter.send({ kind: 'reply', reply: await HANDLERS[operation](request, bench) });
    } catch (error) {
      bench.reporter.send({ kind: 'interrupted', ...bench.recoverFrom(error) });
    }
  };
}
