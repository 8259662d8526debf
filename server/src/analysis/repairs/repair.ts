import { Effort } from '../../checker/effort.js';
import { DEFAULT_MEMORY_MEGABYTES } from '../../protocol/limits.js';
import type { Fix } from '../../protocol/problem.js';
import type { RepairRequest } from '../requests.js';
import { stepsToCompile } from './search.js';

/** Each search gets this many steps, and enough to compile the file this many times. */
const BUDGET = { steps: 12_000_000, compilations: 8 };
const MOST_FIXES = { ofVerdict: 3, ofError: 6 };

/** The fixes that mend a complaint. It builds on nothing that the worker has kept. */
export async function repair(request: RepairRequest): Promise<Fix[]> {
  const { source, code, strategy, memoryMegabytes = DEFAULT_MEMORY_MEGABYTES } = request;
  const { searchesFor } = await (source.language === 'bdd'
    ? import('./formula-repairs.js')
    : import('./model-repairs.js'));
  const steps = BUDGET.steps + BUDGET.compilations * stepsToCompile(source, source.text);
  return searchesFor(request).flatMap((search) => {
    const effort = new Effort({ memoryMegabytes, strategy }, steps);
    return effort.collect(search(effort), code === 'fails' ? MOST_FIXES.ofVerdict : MOST_FIXES.ofError);
  });
}
