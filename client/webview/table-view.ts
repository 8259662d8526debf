import type { Preview, Table } from '../../server/src/protocol/editor-preview.js';
import { html, table } from './dom.js';
import type { View } from './view.js';

/** Counts by output, and the inputs and outputs at which two circuits differ. */
export class TableView implements View {
  readonly element = html('section', { class: 'tables', tabindex: 0, role: 'group', 'aria-label': 'Results' });

  show({ tables = [] }: Preview): boolean {
    this.element.replaceChildren(...tables.map(tableOf));
    return tables.length > 0;
  }
}

function tableOf({ columns, rows }: Table): HTMLElement {
  const cellsOf = (row: readonly string[]): HTMLElement[] => row.map((cell) => html('td', {}, [cell]));
  return table(
    columns,
    rows.map((row) => html('tr', {}, cellsOf(row))),
  );
}
