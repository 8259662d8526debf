import {
  CancellationTokenSource,
  Disposable,
  languages,
  Selection,
  Uri,
  window,
  type CancellationToken,
  type TextDocument,
  type TextEditor,
  type WebviewPanel,
} from 'vscode';
import type { PreviewParams } from '../../../server/src/protocol/editor-messages.js';
import type { PanelMessage, PanelState, Preview } from '../../../server/src/protocol/editor-preview.js';
import type { FamilyKind } from '../../../server/src/protocol/families.js';
import { LIMITS } from '../../../server/src/protocol/limits.js';
import { isOurs, uriOf } from '../documents.js';
import type { VerdictStore } from '../verdict-store.js';
import { PANEL_TYPE, PreviewPanel } from './preview-panel.js';
import type { ShownDiagram } from './save-diagram.js';

type FetchPreview = (params: PreviewParams, token: CancellationToken) => Promise<PanelState | null>;

/** The result of a command, which stays until the cursor moves in one of our editors. */
export interface Pinned {
  readonly source: Uri;
  readonly preview: Preview;
  /** The same with its diagram cut elsewhere. */
  readonly redraw: (maxNodes: number, token: CancellationToken) => Promise<PanelState>;
  readonly isStale?: boolean;
}

const CHANGED = { kind: 'stale', text: 'This is out of date. Run the command again.' } as const;
const CURSOR_REST_MILLISECONDS = 120;
const BUSY_AFTER_MILLISECONDS = 400;
/** More than are drawn at once, so that most unfolding needs no request. */
export const NODES_AT_FIRST = 8 * LIMITS.nodesDrawn;

/** Keeps the preview in step with the cursor in the last of our editors that had it. */
export class PreviewController implements Disposable {
  private panel?: PreviewPanel;
  private editor?: TextEditor;
  private maxNodes = NODES_AT_FIRST;
  /** The family to draw, while the families are being compared. */
  private compare?: FamilyKind;
  /** The last preview, and the text that it came from. */
  private last?: Pick<PanelState, 'preview'> & { readonly document: TextDocument; readonly version: number };
  private pinned?: Pinned;
  private shown?: ShownDiagram;
  private timer?: ReturnType<typeof setTimeout>;
  private request?: CancellationTokenSource;
  private readonly subscriptions: Disposable;

  constructor(
    private readonly extensionUri: Uri,
    private readonly verdicts: VerdictStore,
    private readonly fetch: FetchPreview,
  ) {
    this.subscriptions = Disposable.from(
      window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      verdicts.onDidChange((document) => {
        // An import can change while the version stays.
        if (this.last?.document === document && verdicts.of(document)?.stale)
          this.last = { ...this.last, version: NaN };
        this.takeNews([document.uri]);
      }),
      languages.onDidChangeDiagnostics(({ uris }) => this.takeNews(uris)),
      window.registerWebviewPanelSerializer(PANEL_TYPE, {
        deserializeWebviewPanel: (restored) => {
          this.attach(restored);
          return Promise.resolve();
        },
      }),
    );
    this.follow(window.activeTextEditor);
  }

  /** None while the preview is dimmed, or shows another family than the OBDD. */
  get shownDiagram(): ShownDiagram | undefined {
    return this.panel && this.shown;
  }

  open(): void {
    this.reveal();
    this.follow(window.activeTextEditor);
  }

  pin(pinned: Pinned): void {
    this.pinned = pinned;
    this.reveal();
    void this.refresh();
  }

  outdatePinned(): void {
    if (!this.pinned) return;
    this.pinned = { ...this.pinned, isStale: true };
    void this.refresh();
  }

  async openAt(uri: string, offset: number): Promise<void> {
    const visible = window.visibleTextEditors.find(({ document }) => uriOf(document) === uri);
    const editor = await window.showTextDocument(Uri.parse(uri), { viewColumn: visible?.viewColumn });
    const position = editor.document.positionAt(offset);
    editor.selection = new Selection(position, position);
    this.open();
  }

  dispose(): void {
    this.cancel();
    this.subscriptions.dispose();
  }

  private reveal(): void {
    if (this.panel) this.panel.reveal();
    else this.attach();
  }

  private attach(restored?: WebviewPanel): void {
    this.panel?.dispose();
    const onClose = (): void => {
      this.cancel();
      this.panel = undefined;
    };
    this.panel = new PreviewPanel(
      this.extensionUri,
      { onMessage: (message) => this.receive(message), onClose },
      restored,
    );
  }

  private receive(message: PanelMessage): void {
    if (message.type === 'moreNodes') this.maxNodes *= 4;
    if (message.type === 'compare') this.compare = message.drawn;
    void (message.type === 'moreNodes' && this.pinned ? this.unfoldPinned(this.pinned) : this.refresh());
  }

  private async unfoldPinned(pinned: Pinned): Promise<void> {
    if (pinned.isStale) return;
    this.cancel();
    const { token } = (this.request = new CancellationTokenSource());
    const maxNodes = 4 * (pinned.preview.diagram?.nodes.length ?? 0);
    const { preview } = await pinned.redraw(maxNodes, token).catch((): PanelState => ({}));
    if (preview && this.pinned === pinned && !token.isCancellationRequested) this.pin({ ...pinned, preview });
  }

  private showPinned(pinned: Pinned): void {
    const { source, preview, redraw, isStale } = pinned;
    const cutAt: ShownDiagram['cutAt'] = async (maxNodes, token) =>
      this.pinned?.isStale ? undefined : (await redraw(maxNodes, token)).preview?.diagram;
    this.shown = preview.diagram && !isStale ? { diagram: preview.diagram, source, cutAt } : undefined;
    this.panel?.show({ preview, notice: isStale ? CHANGED : undefined });
  }

  private follow(editor: TextEditor | undefined): void {
    if (!editor || !isOurs(editor.document)) return;
    this.editor = editor;
    this.pinned = undefined;
    this.maxNodes = NODES_AT_FIRST;
    this.cancel();
    this.refreshSoon();
  }

  private takeNews(about: readonly Uri[]): void {
    const document = this.editor?.document;
    if (!document || this.pinned || !about.some((uri) => uri.toString() === uriOf(document))) return;
    // A running check reports often, and must not keep cancelling the request that is under way.
    const running = this.verdicts.of(document)?.activity !== undefined;
    if (!running || !this.request) this.refreshSoon();
  }

  private refreshSoon(): void {
    this.timer ??= setTimeout(() => void this.refresh(), CURSOR_REST_MILLISECONDS);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.request?.cancel();
    this.timer = this.request = undefined;
  }

  /** A comparison that `goesOn` shows by itself what it is waiting for. */
  private async refresh(goesOn = false): Promise<void> {
    this.cancel();
    if (this.pinned) {
      this.showPinned(this.pinned);
      return;
    }
    if (!this.panel?.visible) return;
    if (!this.editor || this.editor.document.isClosed) {
      this.shown = undefined;
      this.panel.show({});
      return;
    }
    const { document, selection } = this.editor;
    const request = (this.request = new CancellationTokenSource());
    const show = (state: PanelState): void => {
      if (this.request === request) this.show(document, params, state);
    };
    const busy = goesOn
      ? undefined
      : setTimeout(show, BUSY_AFTER_MILLISECONDS, { notice: { kind: 'busy', text: 'Building the diagram…' } });
    const { maxNodes, compare } = this;
    const params = { uri: uriOf(document), offset: document.offsetAt(selection.active), maxNodes, compare };
    const state = await this.fetch(params, request.token).catch((): PanelState => ({
      notice: { kind: 'stale', text: 'The language server did not answer.' },
    }));
    clearTimeout(busy);
    show(state ?? {});
    if (this.request !== request) return;
    this.request = undefined;
    if (state?.preview?.comparison?.sizes.some(({ pending }) => pending)) void this.refresh(true);
  }

  /** Where there is nothing new to show, the last preview stays: as it is while it is still true, or dimmed. */
  private show(document: TextDocument, params: PreviewParams, { preview, notice }: PanelState): void {
    const dimmed = notice?.kind === 'stale' || notice?.kind === 'busy';
    if (preview) this.last = { preview, document, version: document.version };
    const keep = this.last?.document === document && (dimmed || this.last.version === document.version);
    const { version } = document;
    const cutAt: ShownDiagram['cutAt'] = async (maxNodes, token) =>
      document.version === version ? (await this.fetch({ ...params, maxNodes }, token))?.preview?.diagram : undefined;
    if (preview || dimmed || !keep) {
      // The file formats have no place for the edges of the other families.
      const diagram = dimmed || (params.compare ?? 'obdd') !== 'obdd' ? undefined : preview?.diagram;
      this.shown = diagram && { diagram, source: document.uri, cutAt };
    }
    this.panel?.show({ preview: keep ? this.last?.preview : undefined, notice });
  }
}
