import type { Preview, Table } from '../../server/src/protocol/editor-preview.js';
import { html } from './dom.js';
import type { View } from './view.js';

/** Counts by output, and the inputs and outputs at which two circuits differ. */
export class TableView implements View {
  readonly element = html('section', { class: 'tables' });

  show({ tables = [] }: Preview): boolean {
    this.element.replaceChildren(...tables.map(tableOf));
    return tables.length > 0;
  }
}

function tableOf({ columns, rows }: Table): HTMLElement {
  const headings = columns.map((column) => html('th', { scope: 'col' }, [column]));
  const lines = rows.map((row) =>
    html(
      'tr',
      {},
      row.map((cell) => html('td', {}, [cell])),
    ),
  );
  return html('table', {}, [html('thead', {}, [html('tr', {}, headings)]), html('tbody', {}, lines)]);
}
