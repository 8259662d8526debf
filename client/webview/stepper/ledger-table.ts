import { classes, html, table } from '../dom.js';
import type { Ledger } from './moment.js';

/** Deeper rows are indented no further. */
const DEEPEST = 12;
/** In characters: a row's name and its other cells stay on one line up to these lengths. */
const UNBROKEN = { name: 24, other: 14 };

/** One of the algorithm's tables. What is yet to come is there but unseen, so that the columns keep their widths. */
export class LedgerTable {
  private readonly rows: readonly HTMLTableRowElement[];
  private readonly scroller: HTMLElement;
  readonly element: HTMLElement;

  constructor(private readonly ledger: Ledger) {
    const { title, equations, columns, rows } = ledger;
    this.rows = rows.map(({ cells, depth }) => {
      const row = html(
        'tr',
        {},
        cells.map(({ text }, column) => {
          const unbroken = text.length <= (column === 0 ? UNBROKEN.name : UNBROKEN.other);
          return html('td', {}, [html('div', { class: classes({ unbroken }) }, [text])]);
        }),
      );
      row.style.setProperty('--depth', String(Math.min(depth, DEEPEST)));
      return row;
    });
    this.scroller = html('div', { class: 'rows', tabindex: 0, role: 'group', 'aria-label': title }, [
      table(columns, this.rows),
    ]);
    this.element = html('div', { class: 'ledger' }, [
      html('h2', {}, [title]),
      ...equations.map((equation) => html('p', { class: 'equation' }, [equation])),
      this.scroller,
    ]);
  }

  show(step: number): void {
    this.ledger.rows.forEach(({ cells, inHand }, i) => {
      const row = this.rows[i];
      const changes = cells.map(({ since }) => since === step && step > 0);
      row.className = classes({
        later: cells[0].since > step,
        'in-hand': inHand.includes(step),
        changed: changes.includes(true),
      });
      cells.forEach(
        ({ since }, column) =>
          (row.cells[column].className = classes({ open: since > step, changed: changes[column] })),
      );
    });
    const newest = this.rows.findLast((_, i) => {
      const [{ since }] = this.ledger.rows[i].cells;
      return this.ledger.since < since && since <= step;
    });
    const [inHand, changed] = ['in-hand', 'changed'].map((mark) =>
      this.rows.filter((row) => row.classList.contains(mark)),
    );
    // If they do not all fit, what is revealed last stays in sight.
    for (const row of [newest, inHand.at(0), changed.at(-1), changed.at(0)]) if (row) this.reveal(row);
  }

  /** Unlike `scrollIntoView`, it moves nothing but the table. */
  private reveal({ offsetTop, offsetHeight }: HTMLElement): void {
    const { scroller } = this;
    const underHead = offsetTop - (scroller.querySelector('thead')?.offsetHeight ?? 0);
    const aboveFoot = offsetTop + offsetHeight - scroller.clientHeight;
    scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, aboveFoot), underHead);
  }
}
