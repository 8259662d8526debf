import type { Connection, TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { languageOf, type Language } from '../../analysis/requests.js';
import { LANGUAGE_IDS } from '../../protocol/editor-messages.js';
import { OpenFile, type FileContext } from './open-file.js';

/** Follows the editor's files: checks each on open and on save, and ends its work on close. */
export class OpenFiles {
  private readonly files = new Map<string, OpenFile>();

  constructor(
    connection: Connection,
    documents: TextDocuments<TextDocument>,
    private readonly context: FileContext,
    private readonly onClose: (file: OpenFile) => void,
  ) {
    // This event also follows each opening.
    documents.onDidChangeContent(({ document }) => {
      const known = this.files.get(document.uri);
      if (known?.document === document) known.edited();
      else this.open(document);
      this.tellImporters(document.uri, { saved: false });
    });
    documents.onDidSave(({ document }) => {
      this.files.get(document.uri)?.checkUnasked();
      this.tellImporters(document.uri, { saved: true });
    });
    documents.onDidClose(({ document }) => {
      this.close(document.uri);
      this.tellImporters(document.uri, { saved: true });
    });
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) this.tellImporters(uri, { saved: true });
    });
    documents.listen(connection);
  }

  get(uri: string): OpenFile | undefined {
    return this.files.get(uri);
  }

  get all(): OpenFile[] {
    return [...this.files.values()];
  }

  closeAll(): void {
    for (const uri of this.files.keys()) this.close(uri);
  }

  /** Without a `uri`, any import may have changed. */
  tellImporters(uri: string | undefined, change: { saved: boolean }): void {
    for (const file of this.files.values()) void file.noticeChange(uri, change);
  }

  private open(document: TextDocument): void {
    this.close(document.uri);
    const language = languageOfDocument(document);
    if (!language) return;
    const file = new OpenFile(document, language, this.context);
    this.files.set(document.uri, file);
    file.checkUnasked();
  }

  private close(uri: string): void {
    const file = this.files.get(uri);
    if (!file) return;
    this.files.delete(uri);
    file.close();
    this.onClose(file);
  }
}

/** The editor's choice comes first, but only the extension tells that a `ctl` file must stay NuSMV's. */
function languageOfDocument({ uri, languageId }: TextDocument): Language | undefined {
  const chosen = LANGUAGE_IDS.find((id) => id === languageId);
  const byExtension = languageOf(uri);
  return chosen === 'ctl' && byExtension === 'smv' ? 'smv' : (chosen ?? byExtension);
}
