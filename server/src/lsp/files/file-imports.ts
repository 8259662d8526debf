import { refusalOf, unreadable } from '../../analysis/files.js';
import { walkImports, withImports, type Content } from '../../analysis/imports.js';
import type { Source } from '../../analysis/requests.js';
import { isSameUri, nameOf, resolveUri } from './uris.js';
import { isUntrusted, type Workspace } from './workspace.js';

/** What one open file imports: read ahead, since a file system may be slow, and watched. */
export class FileImports {
  private contents = new Map<string, Content>();
  private readonly watches = new Map<string, () => void>();
  /** One at a time, so that a slow one cannot replace what a later one has found. */
  private loading = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly onChange: (uri: string) => void,
  ) {}

  /** Reads what `source` imports: everything `afresh`, or else only the files that are new to it. */
  load(source: Source, { afresh }: { afresh: boolean }): Promise<void> {
    const load = async (): Promise<void> => {
      const contents = new Map<string, Content>();
      const walk = walkImports(source, { resolve: resolveUri });
      for (let step = walk.next(); !step.done && !this.isClosed;) {
        const uri = step.value;
        const content = (afresh ? undefined : this.known(uri)) ?? (await this.workspace.readImport(uri));
        contents.set(uri, content);
        step = walk.next(content);
      }
      if (!this.isClosed) this.keep(contents);
    };
    return (this.loading = this.loading.then(load, load));
  }

  /** `source` with its imports, as they were last loaded or as the editor has them now. */
  addedTo(source: Source): Source {
    const read = (uri: string): Content => this.known(uri) ?? refusalOf(unreadable(nameOf(uri), 'it is still loading'));
    return withImports(source, { resolve: resolveUri, read });
  }

  /** Whether `uri` is among them. Without one, whether there are any. */
  include(uri?: string): boolean {
    return [...this.contents.keys()].some((imported) => uri === undefined || isSameUri(imported, uri));
  }

  close(): void {
    this.isClosed = true;
    this.keep(new Map());
  }

  private known(uri: string): Content | undefined {
    const content = this.contents.get(uri);
    return content === undefined || isUntrusted(content) ? content : (this.workspace.textInEditor(uri) ?? content);
  }

  private keep(contents: Map<string, Content>): void {
    this.contents = contents;
    const wanted = new Set([...contents].filter(([, content]) => !isUntrusted(content)).map(([uri]) => uri));
    for (const [uri, stop] of this.watches) {
      if (wanted.delete(uri)) continue;
      stop();
      this.watches.delete(uri);
    }
    for (const uri of wanted) {
      const stop = this.workspace.watch(uri, () => this.onChange(uri));
      this.watches.set(uri, stop);
    }
  }
}
