import { isObdd, type Diagram } from '../../../server/src/protocol/diagram.js';
import type { Cursor, Notice, Preview } from '../../../server/src/protocol/editor-preview.js';
import { cofactorToDraw, type FigureParams, type FigureReply } from '../../../server/src/protocol/figure.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { button, html, prose } from '../dom.js';
import type { Host } from '../host.js';
import type { View } from '../view.js';
import { FigureLink } from './figure-link.js';
import { FormBar } from './form-bar.js';
import { FunctionList } from './function-list.js';
import { legendOf } from './legend.js';
import { OrderPanel } from './order-panel.js';
import { Pane, type PaneEvents } from './pane.js';

const COUNTED = 'Beside each node: its solutions, over the variables from there down.';
const UNCOUNTED = 'With complement edges, finite domains leave a node no count.';

/** The preview's diagram as it comes, and then, for an OBDD, as a figure that the user can restrict and reorder. */
export class DiagramView implements View {
  private readonly choose = (change: Partial<FigureParams>): void => {
    this.say(change.sift ? 'Sifting…' : '');
    this.element.ariaBusy = 'true';
    this.link.choose(change);
  };
  private readonly paneEvents: PaneEvents = {
    onMoreNodes: () => (this.reply ? this.link.moreNodes() : this.host.send({ type: 'moreNodes' })),
    onVariable: (name) => this.reply && this.order.list.cycle(name),
  };
  private readonly order = new OrderPanel({
    onChoice: this.choose,
    onWrite: () => void this.writeOrder(),
    onSave: () => this.host.send({ type: 'save', orderOnly: true }),
  });
  private readonly forms = new FormBar(this.choose);
  private readonly functions = new FunctionList(this.choose);
  private readonly whole = new Pane('The diagram', this.paneEvents);
  private readonly cofactor = new Pane('The cofactor', this.paneEvents);
  private readonly status = html('p', { class: 'status', role: 'status' });
  private readonly legend = html('div', { class: 'legend' });
  private readonly link: FigureLink;
  private preview?: Preview;
  private reply?: FigureReply;

  readonly element = html('section', { class: 'diagram' }, [
    html('div', { class: 'toolbar' }, [
      this.forms.element,
      button('Save…', 'Save what is on show as SVG, DOT or DDDMP', () => this.host.send({ type: 'save' })),
    ]),
    this.functions.element,
    html('div', { class: 'figure' }, [
      this.order.element,
      html('div', { class: 'panes' }, [this.whole.element, this.cofactor.element]),
    ]),
    this.status,
    this.legend,
  ]);

  constructor(private readonly host: Host) {
    this.link = new FigureLink(host, {
      onReply: (reply, isSettled) => this.showFigure(reply, isSettled),
      onRefusal: (notice) => this.refuse(notice),
    });
  }

  show(preview: Preview, cursor?: Cursor): boolean {
    const { title, diagram, trace, circuit, comparison } = preview;
    if (title !== this.preview?.title) this.say('');
    this.leave();
    this.preview = preview;
    const place: Cursor | undefined =
      circuit === undefined ? cursor : { uri: circuit, language: 'circuit', revision: 0, offset: 0 };
    // A preview with a run has no diagram, but the formula under the cursor may have one.
    const isFigure = place && !comparison && (diagram ? isObdd(diagram) : !!trace);
    const choices = isFigure ? this.link.open(preview, place) : undefined;
    if (choices) this.forms.show(choices);
    else this.setExplorable(false);
    this.element.ariaBusy = String(!!choices);
    if (!choices || (choices.form === 'reduced' && !choices.order && !choices.also?.length)) this.showPlain();
    return !!(diagram ?? choices);
  }

  moveTo(cursor: Cursor): void {
    if (this.preview && this.link.cursor) this.show(this.preview, cursor);
  }

  leave(): void {
    this.link.close();
    this.reply = undefined;
    this.host.send({ type: 'showing' });
  }

  private showPlain(refusal?: string): void {
    const { diagram, path } = this.preview ?? {};
    this.cofactor.element.hidden = true;
    this.whole.element.hidden = false;
    this.whole.show(diagram ? { diagram } : { refusal }, path?.assignment);
    this.explain(diagram, path?.name);
  }

  private showFigure(reply: FigureReply, isSettled: boolean): void {
    const { whole, bits, values, unsifted } = (this.reply = reply);
    const { params, cursor } = this.link;
    this.setExplorable(true);
    this.element.ariaBusy = String(!isSettled);
    if (isSettled) this.order.show(reply);
    if (isSettled) this.forms.show(params);
    this.functions.show(reply);
    // A table has no path to light, so the rows that the values leave take its place.
    const cofactor = params.form === 'table' ? reply.cofactor : cofactorToDraw(reply);
    this.whole.element.hidden = !!cofactor && !whole.diagram;
    this.cofactor.element.hidden = !cofactor;
    this.whole.show(whole, bits);
    this.cofactor.show(cofactor ?? {}, undefined, 'Cofactor');

    const path = this.preview?.path;
    const given = new Map(path?.assignment);
    const isGiven = values.every(([name, value]) => given.get(name) === value);
    const diagram = whole.diagram ?? cofactor?.diagram;
    this.explain(diagram, values.length === 0 ? undefined : isGiven ? path?.name : 'your values');
    if (params.counts && diagram?.nodes.length)
      this.legend.append(html('p', {}, [diagram.nodes.some(({ count }) => count) ? COUNTED : UNCOUNTED]));
    if (unsifted !== undefined) this.say(describeSifting(unsifted, whole.sharedNodes));
    if (cursor) this.host.send({ type: 'showing', figure: { cursor, params, isCofactor: !!cofactorToDraw(reply) } });
  }

  /** The page itself says when the file has changed. */
  private refuse({ kind, text }: Notice): void {
    this.element.ariaBusy = 'false';
    if (this.reply) this.showFigure({ ...this.reply, unsifted: undefined }, true);
    else {
      this.setExplorable(false);
      this.showPlain(text);
    }
    this.say(kind === 'info' && (this.reply ?? this.preview?.diagram) ? text : '');
  }

  private async writeOrder(): Promise<void> {
    if (!this.reply || !this.link.cursor) return;
    const { variables, also } = this.reply;
    const order = variables.map(({ name }) => name);
    const outcome = await this.host.apply('writeOrder', this.link.cursor, { order, also });
    this.say('reply' in outcome ? outcome.reply.report : outcome.notice.text);
  }

  private setExplorable(isExplorable: boolean): void {
    for (const { element } of [this.forms, this.functions, this.order]) element.hidden = !isExplorable;
  }

  private explain(diagram: Diagram | undefined, lit: string | undefined): void {
    this.legend.replaceChildren(...(diagram ? legendOf(diagram, lit) : []));
  }

  private say(text: string): void {
    this.status.replaceChildren(...(text ? [html('span', {}, prose(text))] : []));
  }
}

function describeSifting(before: number, after: number): string {
  if (after < before) return `Sifting took it from ${grouped(before)} to ${counted(after, 'node')}.`;
  return 'Sifting found no better order.';
}
