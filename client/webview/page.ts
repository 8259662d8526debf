import type { PanelState, Preview } from '../../server/src/protocol/editor-preview.js';
import { STATUS_SIGNS } from '../../server/src/protocol/editor-status.js';
import { html, prose } from './dom.js';
import type { Tabs } from './tabs.js';

const HINTS = [
  'On a formula or a definition, you get its BDD.',
  'On a failed `check`, the path of the counterexample is lit.',
  'On a failed property, you get the run that breaks it.',
];

const NOTHING: Preview = { title: '', remarks: [] };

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
  private shown = { preview: NOTHING, fingerprint: '' };

  constructor(
    root: HTMLElement,
    private readonly tabs: Tabs,
  ) {
    this.content = html('main', { hidden: '' }, [this.header, ...tabs.elements]);
    root.append(this.content, this.help, this.notice);
  }

  show({ preview = NOTHING, cursor, notice }: PanelState): void {
    this.notice.dataset.kind = this.content.dataset.notice = notice?.kind ?? '';
    this.notice.replaceChildren(...prose(notice?.text ?? ''));
    const isEmpty = preview === NOTHING && !this.tabs.anyAppliesTo(preview, cursor);
    this.content.hidden = isEmpty;
    this.help.hidden = !isEmpty;
    const fingerprint = JSON.stringify(preview);
    if (fingerprint !== this.shown.fingerprint) {
      this.shown = { preview, fingerprint };
      this.drawHeader(preview);
    }
    if (isEmpty) this.tabs.clear();
    else this.tabs.show(this.shown.preview, cursor);
  }

  private drawHeader(preview: Preview): void {
    const { title, outcome, remarks } = preview;
    const badge =
      outcome &&
      html('p', { class: `outcome ${outcome.status}` }, [`${STATUS_SIGNS[outcome.status]} ${outcome.summary}`]);
    const paragraphs = remarks.map((remark) => html('p', {}, prose(remark)));
    this.header.hidden = preview === NOTHING;
    this.header.replaceChildren(
      html('div', { class: 'headline' }, [html('h1', { title }, [title]), badge]),
      html('div', { class: 'remarks' }, paragraphs),
    );
  }
}
