import type { Preview } from '../../../server/src/protocol/editor-preview.js';
import type { Trace } from '../../../server/src/protocol/result.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { html, type Child } from '../dom.js';
import type { View } from '../view.js';
import { filtered, signalsOf, type Signal } from './signals.js';
import { inputTag, traceGrid } from './trace-grid.js';
import { WindowedTable } from './windowed-table.js';

/** With fewer variables than this, the filters would only be in the way. */
const MANY_VARIABLES = 9;

export class TraceView implements View {
  private readonly table = new WindowedTable();
  private readonly size = html('span', { class: 'size' });
  private readonly legend = html('div', { class: 'legend' });
  private readonly name = html('input', { type: 'text', placeholder: 'Filter variables', 'aria-label': 'Filter' });
  private readonly onlyChanging = html('input', { type: 'checkbox' });
  private readonly filters = html('span', { class: 'filters' }, [
    html('label', {}, [this.onlyChanging, 'Only those that change']),
    this.name,
  ]);
  private shown?: { readonly trace: Trace; readonly signals: readonly Signal[] };

  readonly element = html('section', { class: 'trace' }, [
    html('div', { class: 'toolbar' }, [this.size, this.filters]),
    this.table.element,
    this.legend,
  ]);

  constructor() {
    this.filters.addEventListener('input', () => this.draw());
  }

  show({ trace }: Preview): boolean {
    this.shown = trace && { trace, signals: signalsOf(trace) };
    if (!this.shown) return false;
    this.filters.hidden = this.shown.signals.length < MANY_VARIABLES;
    this.legend.replaceChildren(html('div', {}, keysOf(this.shown.trace)));
    this.draw();
    return true;
  }

  private draw(): void {
    if (!this.shown) return;
    const { trace, signals } = this.shown;
    const filter = { name: this.name.value, onlyChanging: this.onlyChanging.checked };
    const chosen = this.filters.hidden ? signals : filtered(signals, filter);
    const part = chosen.length < signals.length ? `${grouped(chosen.length)} of ` : '';
    this.size.textContent = `${counted(trace.states.length, 'state')}, ${part}${counted(signals.length, 'variable')}`;
    this.table.show(traceGrid(trace, chosen));
  }
}

function keysOf({ states, inputVariables, loop }: Trace): Child[] {
  const key = (sample: Child, meaning: string): HTMLElement => html('p', {}, [sample, meaning]);
  const lasso = `After state ${states.length} the run returns to state ${(loop ?? 0) + 1}, and loops for ever.`;
  return [
    loop === undefined ? undefined : key(html('b', { class: 'loop-sign' }, ['↺']), lasso),
    states.length > 1 ? key(html('span', { class: 'sample' }, ['bold']), 'Changed since the state before.') : undefined,
    inputVariables.length > 0 ? key(inputTag(), 'An input, chosen on leaving that state.') : undefined,
  ];
}
