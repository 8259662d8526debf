import { ComparisonView } from './comparison-view.js';
import { DiagramView } from './diagram/diagram-view.js';
import { Page } from './page.js';
import { TableView } from './table-view.js';
import { TraceView } from './trace/trace-view.js';
import { isStateMessage } from './validation.js';
import type { Send } from './view.js';

const host = acquireVsCodeApi();
const send: Send = (message) => host.postMessage(message);
const page = new Page(document.body, [
  new ComparisonView(send),
  new TableView(),
  new TraceView(),
  new DiagramView(send),
]);

window.addEventListener('message', (event: MessageEvent<unknown>) => {
  if (event.origin === window.origin && isStateMessage(event.data)) page.show(event.data.state);
});
send({ type: 'ready' });
