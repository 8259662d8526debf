import { Budget } from '../../diagrams/store/budget.js';
import type { CheckerOptions } from '../options.js';

/** An entry of a table, with room for the table to double, and for the other stores of a search. */
const BYTES_PER_NODE = 64;

/** At most `limit` nodes, and no more than the memory allows. `activity` completes "while …". */
export function budgetFor(options: CheckerOptions, activity: string, limit = Infinity): Budget {
  const fitting = Math.floor((options.memoryMegabytes * 2 ** 20) / BYTES_PER_NODE);
  options.onProgress?.({ activity, nodes: 0 });
  return new Budget(Math.min(limit, fitting), (nodes) => options.onProgress?.({ activity, nodes }));
}
