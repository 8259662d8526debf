import type { Range } from 'vscode-languageserver';
import type { Source } from '../../analysis/requests.js';
import type { Span } from '../../protocol/problem.js';
import type { OpenFile } from '../files/open-file.js';
import { rangesIn } from '../files/ranges.js';
import { usualUri } from '../files/uris.js';

/** A file as it was when it was searched. One that is not open has no version. */
interface Snapshot {
  readonly uri: string;
  readonly version: number | null;
  readonly text: string;
}

/** A file, the other open `.bdd` files, and all that they import. */
export class Project {
  private constructor(
    readonly own: Source,
    readonly others: readonly Source[],
    private readonly snapshots: ReadonlyMap<string, Snapshot>,
  ) {}

  static async around(file: OpenFile, open: readonly OpenFile[]): Promise<Project> {
    const files = [file, ...open.filter((other) => other !== file && other.language === 'bdd')];
    const edited = files.map(({ document }) => ({
      uri: document.uri,
      version: document.version,
      text: document.getText(),
    }));
    const sources = (await Promise.all(files.map((one) => one.loadSource()))).map(withUsualUri);
    const imported = sources
      .flatMap(({ imports = [] }) => imports)
      .flatMap(({ path, content }) =>
        typeof content === 'string' ? [{ uri: path, version: null, text: content }] : [],
      );
    const snapshots = new Map([...imported, ...edited].map((snapshot) => [usualUri(snapshot.uri), snapshot]));
    return new Project(sources[0], sources.slice(1), snapshots);
  }

  /** The items with the ranges of their spans, and the file at `path` as the editor knows it. */
  locate<Item extends { readonly span: Span }>(
    path: string,
    items: readonly Item[],
  ): Omit<Snapshot, 'text'> & { located: (Item & { range: Range })[] } {
    const { uri, version, text } = this.snapshots.get(path) as Snapshot;
    const rangeOf = rangesIn(text);
    return { uri, version, located: items.map((item) => ({ ...item, range: rangeOf(item.span) })) };
  }
}

/** An open file must have the path under which others import it. */
function withUsualUri(source: Source): Source {
  const imports = source.imports?.map((entry) => ({ ...entry, importer: usualUri(entry.importer) }));
  return { ...source, path: usualUri(source.path), imports };
}
