import {
  CancellationTokenSource,
  Disposable,
  languages,
  Selection,
  type Uri,
  window,
  type CancellationToken,
  type TextDocument,
  type TextEditor,
  type WebviewPanel,
} from 'vscode';
import type { PreviewParams } from '../../../server/src/protocol/editor-messages.js';
import type { Cursor, Notice, PanelState, Preview, TabId } from '../../../server/src/protocol/editor-preview.js';
import type { FamilyKind } from '../../../server/src/protocol/families.js';
import { NODES_AT_FIRST } from '../../../server/src/protocol/limits.js';
import type { PanelMessage } from '../../../server/src/protocol/panel-messages.js';
import { isOurs, showDocument, uriOf } from '../documents.js';
import type { VerdictStore } from '../verdict-store.js';
import { PANEL_TYPE, PreviewPanel } from './preview-panel.js';
import type { QueryRelay } from './query-relay.js';
import { saveDiagram, type Write } from './save-diagram.js';
import { shownFigure, shownPreview, type ShownDiagram } from './shown-diagram.js';
import { SourceAnnotations } from './source-annotations.js';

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

/** Keeps the preview in step with the cursor in the last of our editors that had it. */
export class PreviewController implements Disposable {
  private panel?: PreviewPanel;
  private editor?: TextEditor;
  private maxNodes = NODES_AT_FIRST;
  /** The family to draw, while the families are being compared. */
  private compare?: FamilyKind;
  /** The last preview, and the text that it came from. */
  private last?: Pick<PanelState, 'preview' | 'cursor'> & { readonly document: TextDocument; readonly version: number };
  /** The last that the server gave. */
  private cursor?: Cursor;
  private pinned?: Pinned;
  /** To be selected with the next preview. */
  private wantedTab?: TabId;
  /** The preview's own diagram, and what the user has made of it. Neither is saved while the preview is dimmed. */
  private shown?: ShownDiagram;
  private figure?: ShownDiagram;
  private isDimmed = false;
  private timer?: ReturnType<typeof setTimeout>;
  private request?: CancellationTokenSource;
  private readonly annotations: SourceAnnotations;
  private readonly subscriptions: Disposable;

  constructor(
    private readonly extensionUri: Uri,
    private readonly verdicts: VerdictStore,
    private readonly fetch: FetchPreview,
    private readonly queries: QueryRelay,
    private readonly write: Write,
  ) {
    this.annotations = new SourceAnnotations(verdicts);
    this.subscriptions = Disposable.from(
      this.annotations,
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

  save(orderOnly?: boolean): Promise<void> {
    return saveDiagram(this.panel && !this.isDimmed ? (this.figure ?? this.shown) : undefined, this.write, orderOnly);
  }

  open(tab?: TabId): void {
    this.wantedTab = tab;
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
    const editor = await showDocument(uri);
    const position = editor.document.positionAt(offset);
    editor.selection = new Selection(position, position);
    this.open('run');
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
      this.queries.cancelAll();
      this.panel = undefined;
    };
    this.panel = new PreviewPanel(
      this.extensionUri,
      { onMessage: (message) => this.receive(message), onHide: () => this.annotations.show(undefined), onClose },
      restored,
    );
  }

  private receive(message: PanelMessage): void {
    switch (message.type) {
      case 'ask':
      case 'apply':
        void this.queries
          .relay(message)
          .then((outcome) => this.panel?.send({ type: 'outcome', id: message.id, outcome }));
        break;
      case 'annotate':
        this.annotations.show(message.source);
        break;
      case 'showing':
        this.figure = message.figure && shownFigure(message.figure, (query, token) => this.queries.ask(query, token));
        break;
      case 'save':
        void this.save(message.orderOnly);
        break;
      case 'ready':
        this.figure = undefined;
        void this.refresh();
        break;
      case 'compare':
        this.compare = message.drawn;
        void this.refresh();
        break;
      case 'moreNodes':
        this.maxNodes *= 4;
        void (this.pinned ? this.unfoldPinned(this.pinned) : this.refresh());
    }
  }

  private display(state: PanelState): void {
    this.isDimmed = dims(state.notice);
    this.panel?.send({ type: 'state', state, tab: this.wantedTab });
    this.wantedTab = undefined;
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
    this.shown = shownPreview(source, preview.diagram, async (maxNodes, token) =>
      this.pinned?.isStale ? undefined : (await redraw(maxNodes, token)).preview?.diagram,
    );
    this.display({ preview, notice: isStale ? CHANGED : undefined });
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
    if (!this.panel?.listening) return;
    if (!this.editor || this.editor.document.isClosed) {
      this.shown = undefined;
      this.display({});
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
  private show(document: TextDocument, params: PreviewParams, { preview, cursor, notice }: PanelState): void {
    const dimmed = dims(notice);
    if (preview) this.last = { preview, cursor, document, version: document.version };
    const keep = this.last?.document === document && (dimmed || this.last.version === document.version);
    const { version } = document;
    if (preview || !keep) {
      this.shown = shownPreview(document.uri, preview?.diagram, async (maxNodes, token) =>
        document.version === version ? (await this.fetch({ ...params, maxNodes }, token))?.preview?.diagram : undefined,
      );
    }
    // Views that work on the text as it stands must learn of an edit, and must not lose their file during a wait.
    this.cursor = cursor ?? (dimmed && this.cursor?.uri === params.uri ? this.cursor : undefined);
    const kept = keep ? this.last : undefined;
    const isCurrent = kept !== undefined && kept.cursor?.revision === this.cursor?.revision;
    this.display({ preview: kept?.preview, cursor: isCurrent ? kept.cursor : this.cursor, notice });
  }
}

function dims(notice: Notice | undefined): boolean {
  return notice?.kind === 'stale' || notice?.kind === 'busy';
}
