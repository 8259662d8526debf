import { TextDocuments, type Connection } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { languageOf, type Language } from '../analysis/requests.js';
import { LANGUAGE_IDS } from '../protocol/editor-messages.js';
import { OpenFile, type FileContext } from './open-file.js';

/** Follows the editor's files: checks each on open and on save, and ends its work on close. */
export class OpenFiles {
  private readonly files = new Map<string, OpenFile>();

  constructor(
    connection: Connection,
    private readonly context: FileContext,
    private readonly onClose: (file: OpenFile) => void,
  ) {
    const documents = new TextDocuments(TextDocument);
    // This event also follows each opening.
    documents.onDidChangeContent(({ document }) => {
      const known = this.files.get(document.uri);
      if (known?.document === document) known.edited();
      else this.open(document);
    });
    documents.onDidSave(({ document }) => void this.files.get(document.uri)?.check());
    documents.onDidClose(({ document }) => this.close(document.uri));
    documents.listen(connection);
  }

  get(uri: string): OpenFile | undefined {
    return this.files.get(uri);
  }

  closeAll(): void {
    for (const uri of this.files.keys()) this.close(uri);
  }

  private open(document: TextDocument): void {
    this.close(document.uri);
    const language = languageOfDocument(document);
    if (!language) return;
    const file = new OpenFile(document, language, this.context);
    this.files.set(document.uri, file);
    void file.check();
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
