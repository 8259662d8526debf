import { CancellationTokenSource, type CancellationToken, type TextDocument, type TextEditor, type Uri } from 'vscode';
import type { PreviewParams } from '../../../server/src/protocol/editor-messages.js';
import type { PanelState } from '../../../server/src/protocol/editor-preview.js';
import type { FamilyKind } from '../../../server/src/protocol/families.js';
import { NODES_AT_FIRST } from '../../../server/src/protocol/limits.js';
import { uriOf } from '../documents.js';
import { unanswered } from '../failures.js';
import type { VerdictStore } from '../verdict-store.js';
import { LastPreview, type TextVersion } from './last-preview.js';
import { NODE_GROWTH, type Display, type PreviewSource } from './preview-source.js';
import { shownPreview, type ShownDiagram } from './shown-diagram.js';

export type FetchPreview = (params: PreviewParams, token: CancellationToken) => Promise<PanelState | null>;

const CURSOR_REST_MILLISECONDS = 120;
const BUSY_AFTER_MILLISECONDS = 400;
const BUSY: PanelState = { notice: { kind: 'busy', text: 'Building the diagram…' } };

/** The preview of what is under the cursor, in the last of our editors that had it. */
export class CursorPreview implements PreviewSource {
  private readonly last = new LastPreview();
  /** That of the last preview. */
  private diagram?: ShownDiagram;
  private editor?: TextEditor;
  private maxNodes = NODES_AT_FIRST;
  /** The family to draw, while the families are being compared. */
  private family?: FamilyKind;
  private timer?: ReturnType<typeof setTimeout>;
  private request?: CancellationTokenSource;

  /** Nothing is fetched unless it `isWanted`. */
  constructor(
    private readonly verdicts: VerdictStore,
    private readonly fetch: FetchPreview,
    private readonly display: Display,
    private readonly isWanted: () => boolean,
  ) {}

  follow(editor: TextEditor): void {
    this.editor = editor;
    this.maxNodes = NODES_AT_FIRST;
    this.cancel();
    this.refreshSoon();
  }

  verdictsChanged(document: TextDocument): void {
    if (this.verdicts.of(document)?.stale) this.last.outdate(document);
    this.findingsChanged([document.uri]);
  }

  findingsChanged(uris: readonly Uri[]): void {
    const document = this.editor?.document;
    if (!document || !uris.some((uri) => uri.toString() === uriOf(document))) return;
    // A running check reports often, and must not keep cancelling the request that is under way.
    const isChecking = this.verdicts.of(document)?.activity !== undefined;
    if (!isChecking || !this.request) this.refreshSoon();
  }

  /** Without a family to draw, the comparison ends. */
  compare(drawn: FamilyKind | undefined): void {
    this.family = drawn;
    this.refresh();
  }

  refresh(): void {
    void this.load({ announcesWait: true });
  }

  moreNodes(): void {
    this.maxNodes *= NODE_GROWTH;
    this.refresh();
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.request?.cancel();
    this.timer = this.request = undefined;
  }

  private refreshSoon(): void {
    this.timer ??= setTimeout(() => this.refresh(), CURSOR_REST_MILLISECONDS);
  }

  private async load({ announcesWait }: { announcesWait: boolean }): Promise<void> {
    this.cancel();
    if (!this.isWanted()) return;
    if (!this.editor || this.editor.document.isClosed) {
      this.display({});
      return;
    }
    const { document, selection } = this.editor;
    const text: TextVersion = { document, uri: uriOf(document), version: document.version };
    const offset = document.offsetAt(selection.active);
    const params = { uri: text.uri, offset, maxNodes: this.maxNodes, compare: this.family };
    const request = (this.request = new CancellationTokenSource());
    const showBusy = (): void => {
      if (this.request === request) this.show(text, BUSY);
    };
    const busy = announcesWait ? setTimeout(showBusy, BUSY_AFTER_MILLISECONDS) : undefined;
    const state = await this.fetch(params, request.token).catch((error: unknown): PanelState => ({
      notice: { kind: 'stale', text: unanswered(error) },
    }));
    clearTimeout(busy);
    if (this.request !== request) return;
    this.request = undefined;
    if (state?.preview) {
      this.diagram = shownPreview(document.uri, state.preview.diagram, async (maxNodes, token) =>
        document.version === text.version
          ? (await this.fetch({ ...params, maxNodes }, token))?.preview?.diagram
          : undefined,
      );
    }
    this.show(text, state ?? {});
    // A comparison comes a few families at a time, and shows by itself what it is waiting for.
    if (state?.preview?.comparison?.sizes.some(({ pending }) => pending)) void this.load({ announcesWait: false });
  }

  private show(text: TextVersion, news: PanelState): void {
    const state = this.last.update(text, news);
    this.display(state, state.preview && this.diagram);
  }
}
