import * as v from 'valibot';
import { TAB_IDS } from '../../server/src/protocol/editor-preview.js';
import { isHostMessage } from '../../server/src/protocol/panel-messages.js';
import { ComparisonView } from './comparison-view.js';
import { DiagramView } from './diagram/diagram-view.js';
import { Host } from './host.js';
import { Page } from './page.js';
import { SimulatorView } from './simulator/simulator-view.js';
import { StatesView } from './states/states-view.js';
import { StepperView } from './stepper/stepper-view.js';
import { TableView } from './table-view.js';
import { Tabs } from './tabs.js';
import { TraceView } from './trace/trace-view.js';
import type { Tab } from './view.js';
import { AssignmentView } from './why/assignment-view.js';

const host = new Host();
const isInModel: Tab['appliesTo'] = (_, cursor) => cursor?.language === 'ctl';

const TABS: readonly Tab[] = [
  { id: 'run', label: 'Run', appliesTo: ({ trace }) => !!trace, views: [new TableView(), new TraceView(host)] },
  {
    id: 'diagram',
    label: 'Diagram',
    appliesTo: ({ diagram, tables, comparable, trace }, cursor) =>
      trace ? cursor?.language === 'ctl' : !!(diagram ?? tables ?? comparable),
    views: [new ComparisonView(host.send), new TableView(), new DiagramView(host)],
  },
  { id: 'why', label: 'Why', appliesTo: ({ path }, cursor) => !!path && !!cursor, views: [new AssignmentView(host)] },
  { id: 'states', label: 'States', appliesTo: isInModel, views: [new StatesView(host, () => tabs.open('simulator'))] },
  { id: 'simulator', label: 'Simulator', appliesTo: isInModel, views: [new SimulatorView(host)] },
  {
    id: 'stepper',
    label: 'Stepper',
    appliesTo: (preview, cursor) => isInModel(preview, cursor) || (!!cursor && preview.title !== ''),
    views: [new StepperView(host)],
  },
];

const tabs = new Tabs(TABS, host.memories.of('tab', v.picklist(TAB_IDS)));
const page = new Page(document.body, tabs);

window.addEventListener('message', ({ origin, data }: MessageEvent<unknown>) => {
  if (origin !== window.origin) return;
  if (!isHostMessage(data)) {
    console.error('Cofactor ignored a malformed message to its preview.');
    return;
  }
  if (data.type === 'outcome') {
    host.deliver(data);
    return;
  }
  if (data.tab) tabs.prefer(data.tab);
  page.show(data.state);
});
host.send({ type: 'ready' });
