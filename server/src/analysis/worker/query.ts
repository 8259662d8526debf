import { isError } from '../../protocol/problem.js';
import type { QueryName, QueryReply } from '../../protocol/queries.js';
import type { QueryRequest } from '../requests.js';
import type { Workbench } from './workbench.js';

/** Hands a view's query to the session of its file. */
export async function query<Name extends QueryName>(
  request: QueryRequest<Name>,
  bench: Workbench,
): Promise<QueryReply<Name> | string> {
  const { program } = await bench.compile(request.source);
  const session = program && bench.open(program, request);
  if (!session || session.faults?.().some(isError)) return 'The file has errors. This goes on once they are mended.';
  const handler = session.queries?.[request.name];
  return handler ? handler(request.offset, request.params) : 'There is no such view of this kind of file.';
}
