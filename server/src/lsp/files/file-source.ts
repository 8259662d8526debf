import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isSameSource } from '../../analysis/imports.js';
import type { DiagramRequest, Language, Source } from '../../analysis/requests.js';
import type { Settings } from '../../protocol/editor-messages.js';
import type { FileImports } from './file-imports.js';

/** Across all files, so that one that is opened again is not taken for its former self. */
let revisions = 0;

/** The text of an open file with its imports, which all work on the file is about. */
export class FileSource {
  /** There is none until the imports are loaded. */
  private snapshot?: Source;
  private currentRevision = ++revisions;
  private readonly closer = new AbortController();

  constructor(
    private readonly document: TextDocument,
    private readonly language: Language,
    private readonly imports: FileImports,
    private readonly onImportsChanged: () => void,
  ) {}

  /** Changes with the text or an import. */
  get revision(): number {
    return this.currentRevision;
  }

  get closed(): AbortSignal {
    return this.closer.signal;
  }

  /** With the imports as far as they are loaded. */
  get current(): Source {
    return this.snapshot ?? this.imports.addedTo(this.own);
  }

  requestUnder({ memoryLimitMegabytes, strategy }: Settings): DiagramRequest {
    return { source: this.current, memoryMegabytes: memoryLimitMegabytes, strategy };
  }

  /** The text as it is at the call, with its imports. */
  async loaded(): Promise<Source> {
    const { own, snapshot, revision } = this;
    if (snapshot) return snapshot;
    return (await this.isLoadedAt(revision)) ? this.current : this.imports.addedTo(own);
  }

  /** Brings the snapshot up to date, unless the text changes or the file is closed meanwhile. Says whether it has. */
  async load(how: { afresh: boolean }): Promise<boolean> {
    const { version } = this.document;
    await this.imports.load(this.own, how);
    if (version !== this.document.version || this.closed.aborted) return false;
    const now = this.imports.addedTo(this.own);
    if (this.snapshot && !isSameSource(this.snapshot, now)) this.onImportsChanged();
    this.snapshot = now;
    return true;
  }

  /** Waits for the imports of `revision`, and says whether that is still the present one. */
  async isLoadedAt(revision: number): Promise<boolean> {
    if (this.isAt(revision) && !this.snapshot) await this.load({ afresh: false });
    return this.isAt(revision);
  }

  isAt(revision: number): boolean {
    return this.revision === revision && !this.closed.aborted;
  }

  outdate(): void {
    this.currentRevision = ++revisions;
    this.snapshot = undefined;
  }

  close(): void {
    this.closer.abort();
    this.imports.close();
  }

  private get own(): Source {
    return { path: this.document.uri, language: this.language, text: this.document.getText() };
  }
}
