import type { Table } from '../../protocol/editor-preview.js';
import { faultRows } from '../../protocol/faults.js';
import type { Answer } from '../../protocol/result.js';
import { listed } from '../../protocol/wording.js';

const ANY_VALUE = '–';
/** The heading of a test's digits names no more inputs than these. */
const MOST_INPUTS_NAMED = 16;

/** The lists of `solutions`, `sample` and `faults`. Variables stand in order of declaration. */
export function tablesOf(answer: Answer): Table[] | undefined {
  const { solutions = [], columns = [], faults, tests = [] } = answer;
  if (faults) {
    const inputs = listed(tests.at(0)?.map(([name]) => name) ?? [], MOST_INPUTS_NAMED);
    return [{ columns: ['Fault', inputs ? `Test for ${inputs}` : 'Test'], rows: faultRows(answer) }];
  }
  if (solutions.length === 0 || columns.length === 0) return undefined;
  const rowOf = (values: ReadonlyMap<string, string>): string[] => columns.map((name) => values.get(name) ?? ANY_VALUE);
  return [{ columns, rows: solutions.map((solution) => rowOf(new Map(solution))) }];
}
