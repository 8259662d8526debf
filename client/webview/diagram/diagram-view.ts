import type { Diagram } from '../../../server/src/protocol/diagram.js';
import type { Cursor, Notice, Preview } from '../../../server/src/protocol/editor-preview.js';
import { cofactorToDraw, type FigureParams, type FigureReply } from '../../../server/src/protocol/figure.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { html, prose } from '../dom.js';
import type { Host } from '../host.js';
import type { View } from '../view.js';
import { button } from '../widgets/controls.js';
import { FigureLink, isPlain, placeOfFigure } from './figure-link.js';
import { FormBar } from './form-bar.js';
import { FunctionList } from './function-list.js';
import { legendOf, legendOfCounts } from './legend.js';
import { OrderPanel } from './order-panel.js';
import { PanePair } from './pane-pair.js';

/** The preview's diagram as it comes, and then, for an OBDD, as a figure that the user can restrict and reorder. */
export class DiagramView implements View {
  private readonly choose = (change: Partial<FigureParams>): void => {
    this.say(change.sift ? 'Sifting…' : '');
    this.element.ariaBusy = 'true';
    this.link.choose(change);
  };
  private readonly panes = new PanePair({
    onMoreNodes: () => (this.reply ? this.link.moreNodes() : this.host.send({ type: 'moreNodes' })),
    onVariable: (name) => this.reply && this.link.cursor && this.order.list.cycle(name),
  });
  private readonly order = new OrderPanel({
    onChoice: this.choose,
    onWrite: () => void this.writeOrder(),
    onSave: () => this.host.send({ type: 'save', orderOnly: true }),
  });
  private readonly forms = new FormBar(this.choose);
  private readonly functions = new FunctionList(this.choose);
  private readonly controls = [this.forms.element, this.functions.element, this.order.element];
  private readonly save = button('Save…', 'Save what is on show as SVG, DOT or DDDMP', () =>
    this.host.send({ type: 'save' }),
  );
  private readonly status = html('p', { class: 'status', role: 'status' });
  private readonly legend = html('div', { class: 'legend' });
  private readonly link: FigureLink;
  private preview?: Preview;
  private reply?: FigureReply;

  readonly element = html('section', { class: 'diagram' }, [
    html('div', { class: 'toolbar' }, [this.forms.element, this.save]),
    this.functions.element,
    html('div', { class: 'figure' }, [this.order.element, this.panes.element]),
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
    const isSameTitle = preview.title === this.preview?.title;
    // Going back to the plain diagram for the moment until the reply would flicker.
    const keepsPicture = isSameTitle && this.reply !== undefined;
    if (!isSameTitle) this.say('');
    this.leave();
    this.preview = preview;
    const place = placeOfFigure(preview, cursor);
    const choices = place && this.link.open(preview, place);
    this.element.ariaBusy = String(!!choices);
    if (choices) this.forms.show(choices);
    else this.setExplorable(false);
    if (!choices || (!keepsPicture && isPlain(choices))) this.showPlain();
    return !!(preview.diagram ?? preview.trace);
  }

  /** After an edit the picture stays as it is, until a new preview comes. */
  moveTo(cursor: Cursor): void {
    if (!this.preview) return;
    if (cursor.revision === this.preview.revision) this.show(this.preview, cursor);
    else {
      this.link.close();
      this.element.ariaBusy = 'false';
      for (const element of this.controls) element.inert = true;
    }
  }

  leave(): void {
    this.link.close();
    this.reply = undefined;
    this.host.send({ type: 'showing' });
  }

  private showPlain(refusal?: string): void {
    const { diagram, path } = this.preview ?? {};
    this.save.hidden = !diagram;
    this.panes.show(diagram ? { diagram } : { refusal }, path?.assignment);
    this.drawLegend(diagram, path?.name);
  }

  private showFigure(reply: FigureReply, isSettled: boolean): void {
    const { whole, bits, values, unsifted } = (this.reply = reply);
    const { params, cursor } = this.link;
    this.setExplorable(true);
    this.save.hidden = false;
    this.element.ariaBusy = String(!isSettled);
    if (isSettled) {
      this.order.show(reply);
      this.forms.show(params);
    }
    this.functions.show(reply);
    const cofactor = params.form === 'table' ? reply.cofactor : cofactorToDraw(reply);
    this.panes.show(whole, bits, cofactor);

    const path = this.preview?.path;
    const given = new Map(path?.assignment);
    const isGiven = values.every(([name, value]) => given.get(name) === value);
    const diagram = whole.diagram ?? cofactor?.diagram;
    this.drawLegend(diagram, values.length === 0 ? undefined : isGiven ? path?.name : 'your values');
    if (params.counts && diagram?.nodes.length) this.legend.append(legendOfCounts(diagram));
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
    for (const element of this.controls) element.hidden = element.inert = !isExplorable;
  }

  private drawLegend(diagram: Diagram | undefined, lit: string | undefined): void {
    this.legend.replaceChildren(...(diagram ? legendOf(diagram, lit) : []));
  }

  private say(text: string): void {
    this.status.replaceChildren(...(text ? prose(text) : []));
  }
}

function describeSifting(before: number, after: number): string {
  if (after < before) return `Sifting took it from ${grouped(before)} to ${counted(after, 'node')}.`;
  return 'Sifting found no better order.';
}
