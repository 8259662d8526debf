import type { Preview } from '../../../server/src/protocol/editor-preview.js';
import { html } from '../dom.js';
import type { View } from '../view.js';
import { RunDisplay } from './run-display.js';

export class TraceView implements View {
  private readonly run = new RunDisplay();
  readonly element = html('section', { class: 'trace' }, [this.run.element]);

  show({ trace }: Preview): boolean {
    if (trace) this.run.show(trace);
    return trace !== undefined;
  }
}
