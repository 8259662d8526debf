import type { Assignment, Trace, TraceVariable } from '../../../server/src/protocol/result.js';
import type { Choices } from '../../../server/src/protocol/simulation.js';
import { listed } from '../../../server/src/protocol/wording.js';

const MOST_ENTRIES = 5;
const MOST_IN_A_TOOLTIP = 100;

export interface ChoiceText {
  /** Without those that are the same in all of several choices. */
  readonly inputs: string;
  readonly changes: string;
  /** Both, where a row has no room for all of them. */
  readonly inFull?: string;
  /** The position in the run of the state that it leads to, if that has been seen. */
  readonly seenAt?: number;
}

/** What each choice on the page would change; for an initial state, the values that are not the same in all. */
export function describeChoices(run: Trace, { page, variables, matching, scheduler }: Choices): ChoiceText[] {
  const last = run.states.at(-1);
  const open = new Set(variables.filter(({ pinned }) => pinned === undefined).map(({ name }) => name));
  const [states, inputs] = [page.map(({ state }) => state), page.map((choice) => choice.inputs)];
  const isOpen = ({ name }: TraceVariable): boolean => matching === '1' || open.has(name);
  const isNews = (state: readonly string[], column: number): boolean =>
    last ? state[column] !== last[column] : isOpen(run.stateVariables[column]);
  const spell = ([name, value]: Assignment[number]): string =>
    name === scheduler ? `${value} moves` : `${name} = ${value}`;
  return page.map(({ state }, row) => {
    const seenAt = run.states.findLastIndex((seen) => seen.every((value, column) => value === state[column]));
    const given = last ? entries(run.inputVariables, inputs, row, (column) => isOpen(run.inputVariables[column])) : [];
    const changes = entries(run.stateVariables, states, row, (column) => isNews(state, column));
    const isCut = Math.max(given.length, changes.length) > MOST_ENTRIES;
    return {
      inputs: listed(given.map(spell), MOST_ENTRIES),
      changes: listed(changes.map(spell), MOST_ENTRIES) || 'no change',
      ...(isCut && { inFull: listed([...given, ...changes].map(spell), MOST_IN_A_TOOLTIP) }),
      ...(seenAt >= 0 && { seenAt }),
    };
  });
}

/** Where not all fit, those that tell the rows apart come first. */
function entries(
  variables: readonly TraceVariable[],
  rows: Trace['states'],
  row: number,
  isWanted: (column: number) => boolean,
): Assignment {
  const columns = [...variables.keys()].filter(isWanted);
  const isCommon = (column: number): boolean => rows.every((other) => other[column] === rows[row][column]);
  const ordered =
    columns.length > MOST_ENTRIES ? [...columns.filter((it) => !isCommon(it)), ...columns.filter(isCommon)] : columns;
  return ordered.map((column) => [variables[column].name, rows[row][column]]);
}
