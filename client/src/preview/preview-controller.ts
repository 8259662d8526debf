import { Disposable, languages, Selection, window, type TextEditor, type Uri, type WebviewPanel } from 'vscode';
import type { TabId } from '../../../server/src/protocol/editor-preview.js';
import type { PanelMessage } from '../../../server/src/protocol/panel-messages.js';
import { isOurs, showDocument } from '../documents.js';
import type { VerdictStore } from '../verdict-store.js';
import { CursorPreview, type FetchPreview } from './cursor-preview.js';
import { PinnedPreview, type CommandResult } from './pinned-preview.js';
import { PANEL_TYPE, PreviewPanel } from './preview-panel.js';
import { dims, type Display, type PreviewSource } from './preview-source.js';
import { QueryRelay, type SendQuery } from './query-relay.js';
import { saveDiagram, type WriteDiagram } from './save-diagram.js';
import { shownFigure, type ShownDiagram } from './shown-diagram.js';
import { SourceAnnotations } from './source-annotations.js';

/** What the preview asks of the language server. */
export interface PreviewServer {
  readonly preview: FetchPreview;
  readonly query: SendQuery;
  readonly writeDiagram: WriteDiagram;
}

/** Connects the panel to its source, and passes on what the page asks for. */
export class PreviewController implements Disposable {
  private panel?: PreviewPanel;
  private readonly atCursor: CursorPreview;
  /** It stays until the cursor moves in one of our editors. */
  private pinned?: PinnedPreview;
  /** To be selected with the next preview. */
  private wantedTab?: TabId;
  /** The preview's own diagram, and what the user has made of it. Neither is saved while the preview is dimmed. */
  private diagram?: ShownDiagram;
  private figure?: ShownDiagram;
  private isDimmed = false;
  private readonly queries: QueryRelay;
  private readonly annotations: SourceAnnotations;
  private readonly subscriptions: Disposable;

  constructor(
    private readonly extensionUri: Uri,
    verdicts: VerdictStore,
    private readonly server: PreviewServer,
  ) {
    const isWanted = (): boolean => !this.pinned && !!this.panel?.isListening;
    this.atCursor = new CursorPreview(verdicts, server.preview, this.display, isWanted);
    this.queries = new QueryRelay(server.query);
    this.annotations = new SourceAnnotations(verdicts);
    this.subscriptions = Disposable.from(
      this.annotations,
      window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      verdicts.onDidChange((document) => this.atCursor.verdictsChanged(document)),
      languages.onDidChangeDiagnostics(({ uris }) => this.atCursor.findingsChanged(uris)),
      window.registerWebviewPanelSerializer(PANEL_TYPE, {
        deserializeWebviewPanel: (restored) => {
          this.attach(restored);
          return Promise.resolve();
        },
      }),
    );
    this.follow(window.activeTextEditor);
  }

  open(tab?: TabId): void {
    this.wantedTab = tab;
    this.reveal();
    this.follow(window.activeTextEditor);
  }

  async openAt(uri: string, offset: number): Promise<void> {
    const editor = await showDocument(uri);
    const position = editor.document.positionAt(offset);
    editor.selection = new Selection(position, position);
    this.open('run');
  }

  pin(result: CommandResult): void {
    this.source.cancel();
    this.pinned = new PinnedPreview(result, this.display);
    this.reveal();
    this.pinned.refresh();
  }

  outdatePinned(): void {
    this.pinned?.outdate();
  }

  save(orderOnly?: boolean): Promise<void> {
    const shown = this.panel && !this.isDimmed ? (this.figure ?? this.diagram) : undefined;
    return saveDiagram(shown, this.server.writeDiagram, orderOnly);
  }

  dispose(): void {
    this.cancel();
    this.subscriptions.dispose();
  }

  private get source(): PreviewSource {
    return this.pinned ?? this.atCursor;
  }

  private readonly display: Display = (state, diagram) => {
    this.diagram = diagram;
    this.isDimmed = dims(state.notice);
    this.panel?.send({ type: 'state', state, tab: this.wantedTab });
    this.wantedTab = undefined;
  };

  private follow(editor: TextEditor | undefined): void {
    if (!editor || !isOurs(editor.document)) return;
    this.pinned?.cancel();
    this.pinned = undefined;
    this.atCursor.follow(editor);
  }

  private reveal(): void {
    if (this.panel) this.panel.reveal();
    else this.attach();
  }

  private attach(restored?: WebviewPanel): void {
    this.panel?.dispose();
    const onHide = (): void => {
      this.cancel();
      this.annotations.show(undefined);
    };
    this.panel = new PreviewPanel(
      this.extensionUri,
      { onMessage: (message) => this.receive(message), onHide, onClose: () => (this.panel = undefined) },
      restored,
    );
  }

  /** A page that is hidden is thrown away, so nobody waits for what it asked. */
  private cancel(): void {
    this.source.cancel();
    this.queries.cancelAsked();
  }

  private receive(message: PanelMessage): void {
    switch (message.type) {
      case 'ready':
        this.figure = undefined;
        this.source.refresh();
        break;
      case 'ask':
      case 'apply':
        void this.queries
          .relay(message)
          .then((outcome) => this.panel?.send({ type: 'outcome', id: message.id, outcome }));
        break;
      case 'annotate':
        // The message may have been under way when the panel was hidden.
        if (this.panel?.isListening) this.annotations.show(message.source);
        break;
      case 'showing':
        this.figure = message.figure && shownFigure(message.figure, (query, token) => this.queries.ask(query, token));
        break;
      case 'save':
        void this.save(message.orderOnly);
        break;
      case 'compare':
        this.atCursor.compare(message.drawn);
        break;
      case 'moreNodes':
        this.source.moreNodes();
    }
  }
}
