import { Disposable, EventEmitter, workspace, type TextDocument, type TextDocumentChangeEvent } from 'vscode';
import type { FileVerdicts, LineVerdict } from '../../server/src/protocol/editor-messages.js';
import { openDocumentAt } from './documents.js';
import { movedOffset } from './offsets.js';

export interface DocumentVerdicts {
  readonly verdicts: readonly LineVerdict[];
  /** The text or an import has changed since. The verdicts have moved with their lines. */
  readonly stale: boolean;
  /** What the check is doing, while it runs. */
  readonly activity?: string;
}

/** The latest verdicts of each open document. */
export class VerdictStore implements Disposable {
  private readonly documents = new Map<TextDocument, DocumentVerdicts>();
  private readonly changed = new EventEmitter<TextDocument>();
  private readonly subscriptions = Disposable.from(
    this.changed,
    workspace.onDidChangeTextDocument((event) => this.follow(event)),
    workspace.onDidCloseTextDocument((document) => this.documents.delete(document)),
  );

  readonly onDidChange = this.changed.event;

  of(document: TextDocument): DocumentVerdicts | undefined {
    return this.documents.get(document);
  }

  accept({ uri, version, verdicts, activity }: FileVerdicts): void {
    const document = openDocumentAt(uri);
    if (document?.version !== version) return;
    // Until a new check has read the file, the old verdicts keep its lines from flickering.
    const waiting = activity !== undefined && verdicts.length === 0;
    const kept = waiting ? this.of(document) : undefined;
    this.set(document, { verdicts: kept?.verdicts ?? verdicts, stale: kept?.stale ?? false, activity });
  }

  outdate(uri: string): void {
    const document = openDocumentAt(uri);
    if (document) this.set(document, { verdicts: this.of(document)?.verdicts ?? [], stale: true });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private follow({ document, contentChanges }: TextDocumentChangeEvent): void {
    const known = this.of(document);
    if (!known || contentChanges.length === 0) return;
    const verdicts = known.verdicts.flatMap((verdict) => {
      const offset = movedOffset(verdict.offset, contentChanges);
      return offset === undefined ? [] : [{ ...verdict, offset }];
    });
    this.set(document, { verdicts, stale: true });
  }

  private set(document: TextDocument, verdicts: DocumentVerdicts): void {
    this.documents.set(document, verdicts);
    this.changed.fire(document);
  }
}
