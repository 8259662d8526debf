import type { PanelState, Preview } from '../../server/src/protocol/editor-preview.js';
import { STATUS_SIGNS } from '../../server/src/protocol/editor-status.js';
import { html, prose } from './dom.js';
import type { View } from './view.js';

const HINTS = [
  'On a formula or a definition, you get its BDD.',
  'On a failed `check`, the path of the counterexample is lit.',
  'On a failed property, you get the run that breaks it.',
];

/** The frame around the views: a notice, a heading, and help when there is nothing to show. */
export class Page {
  private readonly notice = html('p', { class: 'notice', role: 'status' });
  private readonly header = html('header');
  private readonly content: HTMLElement;
  private readonly help = html('section', { class: 'help', hidden: '' }, [
    html('h1', {}, ['The preview follows your cursor']),
    html('p', {}, prose('Put it on something in a `.bdd`, `.ctl` or `.smv` file.')),
    html(
      'ul',
      {},
      HINTS.map((hint) => html('li', {}, prose(hint))),
    ),
  ]);
  /** The preview on the page. An equal one is not drawn again, which would lose the scroll position. */
  private shown = '';

  constructor(
    root: HTMLElement,
    private readonly views: readonly View[],
  ) {
    this.content = html('main', { hidden: '' }, [this.header, ...views.map((view) => view.element)]);
    root.append(this.content, this.help, this.notice);
  }

  show({ preview, notice }: PanelState): void {
    this.notice.dataset.kind = this.content.dataset.notice = notice?.kind ?? '';
    this.notice.replaceChildren(html('span', {}, prose(notice?.text ?? '')));
    this.content.hidden = !preview;
    this.help.hidden = !!preview;
    const fingerprint = JSON.stringify(preview ?? '');
    if (preview && fingerprint !== this.shown) this.draw(preview);
    this.shown = fingerprint;
  }

  private draw(preview: Preview): void {
    const { title, outcome, remarks } = preview;
    const badge =
      outcome &&
      html('p', { class: `outcome ${outcome.status}` }, [`${STATUS_SIGNS[outcome.status]} ${outcome.summary}`]);
    const paragraphs = remarks.map((remark) => html('p', {}, prose(remark)));
    this.header.replaceChildren(
      html('div', { class: 'headline' }, [html('h1', { title }, [title]), badge]),
      html('div', { class: 'remarks' }, paragraphs),
    );
    // A view measures itself as it draws, which it cannot do while hidden.
    for (const view of this.views) {
      view.element.hidden = false;
      view.element.hidden = !view.show(preview);
    }
  }
}
