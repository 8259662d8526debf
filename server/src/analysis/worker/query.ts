import { DEFAULT_MEMORY_MEGABYTES } from '../../protocol/limits.js';
import { isError } from '../../protocol/problem.js';
import type { QueryName, QueryReply } from '../../protocol/queries.js';
import { isNetworkSource } from '../networks/requests.js';
import type { QueryHandlers } from '../programs/program.js';
import type { DiagramRequest, QueryRequest } from '../requests.js';
import type { Workbench } from './workbench.js';

/** Hands a view's query to the session of its file. */
export async function query<Name extends QueryName>(
  request: QueryRequest<Name>,
  bench: Workbench,
): Promise<QueryReply<Name> | string> {
  const handlers = await handlersFor(request, bench);
  if (!handlers) return 'The file has errors. This goes on once they are mended.';
  const handler = handlers[request.name];
  return handler ? handler(request.offset, request.params) : 'There is no such view of this kind of file.';
}

async function handlersFor(request: DiagramRequest, bench: Workbench): Promise<QueryHandlers | undefined> {
  const { source, memoryMegabytes = DEFAULT_MEMORY_MEGABYTES } = request;
  if (isNetworkSource(source)) {
    const { circuitFigure } = await import('../figures/circuit-figure.js');
    const options = { memoryMegabytes, onProgress: bench.reporter.progress.bind(bench.reporter) };
    return { diagram: (_, params) => circuitFigure(source, options, params) };
  }
  const { program } = await bench.compile(source);
  const session = program && bench.open(program, request);
  return !session || session.faults?.().some(isError) ? undefined : (session.queries ?? {});
}
