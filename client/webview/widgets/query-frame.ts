import type { Notice } from '../../../server/src/protocol/editor-preview.js';
import { html, prose } from '../dom.js';

const BUSY_AFTER_MILLISECONDS = 400;

/** Holds a view's content while that depends on a query: dimmed during a long wait, and replaced by the reason if no reply comes. */
export class QueryFrame {
  private readonly message = html('p', { class: 'refusal', role: 'status', hidden: '' });
  private busy?: ReturnType<typeof setTimeout>;
  readonly element: HTMLElement;

  constructor(private readonly content: HTMLElement) {
    content.hidden = true;
    this.element = html('section', { class: 'query-frame' }, [content, this.message]);
  }

  /** Gives the reply, with the content in sight so that it can measure itself. */
  async load<Reply>(asked: Promise<{ reply: Reply } | { notice: Notice }>): Promise<Reply | undefined> {
    clearTimeout(this.busy);
    this.busy = setTimeout(() => {
      this.element.ariaBusy = 'true';
      if (this.content.hidden) this.say('Working…');
    }, BUSY_AFTER_MILLISECONDS);
    const outcome = await asked;
    clearTimeout(this.busy);
    this.element.ariaBusy = 'false';
    this.say('notice' in outcome ? outcome.notice.text : undefined);
    return 'reply' in outcome ? outcome.reply : undefined;
  }

  private say(text: string | undefined): void {
    this.message.replaceChildren(...prose(text ?? ''));
    this.message.hidden = text === undefined;
    this.content.hidden = text !== undefined;
  }
}
