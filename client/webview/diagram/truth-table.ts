import type { FigurePart, TruthTable } from '../../../server/src/protocol/figure.js';
import { classes, html } from '../dom.js';
import type { Grid } from '../widgets/windowed-table.js';
import { CHARACTER_WIDTH } from './scene.js';

const ROW_HEIGHT = 24;
const PADDING = 20;
const LONGEST_COLUMN = 28;

interface Column {
  readonly name: string;
  readonly isFunction: boolean;
  readonly longest: number;
  readonly valueIn: (row: number) => string;
}

/** The variables, then the functions. */
export function columnsOf({ variables, columns }: TruthTable, functions: FigurePart['functions']): Column[] {
  let period = columns[0].length;
  const inputs = variables.map(({ name, values }): Column => {
    const run = (period /= values.length);
    const longest = values.reduce((most, { length }) => Math.max(most, length), name.length);
    return { name, isFunction: false, longest, valueIn: (row) => values[Math.floor(row / run) % values.length] };
  });
  const outputs = functions.map(({ name }, i): Column => ({
    name,
    isFunction: true,
    longest: name.length,
    valueIn: (row) => columns[i][row],
  }));
  return [...inputs, ...outputs];
}

export function truthGrid(table: TruthTable, functions: FigurePart['functions']): Grid {
  const columns = columnsOf(table, functions);
  const rowCount = table.columns[0].length;
  const widthOf = (characters: number): number => Math.min(characters, LONGEST_COLUMN) * CHARACTER_WIDTH + PADDING;
  return {
    rowHeight: ROW_HEIGHT,
    rowCount,
    headWidth: widthOf(String(rowCount).length),
    columnWidths: columns.map(({ longest }) => widthOf(longest)),
    head: ({ first, end }) => [
      html('th', { class: 'corner', scope: 'col' }, ['#']),
      ...columns
        .slice(first, end)
        .map(({ name, isFunction }) =>
          html('th', { scope: 'col', title: name, class: classes({ output: isFunction }) }, [name]),
        ),
    ],
    row: (index, { first, end }) => [
      html('th', { scope: 'row' }, [String(index)]),
      ...columns.slice(first, end).map(({ isFunction, valueIn }) => {
        const value = valueIn(index);
        return html('td', { class: classes({ output: isFunction, true: isFunction && value === '1' }) }, [value]);
      }),
    ],
  };
}
