import type { Range, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI, Utils } from 'vscode-uri';
import type { Host } from '../analysis/imports.js';
import { isBinary, networkFormatOf } from '../formats/circuits/network-format.js';
import type { Import } from '../protocol/imports.js';
import type { Span } from '../protocol/problem.js';

/** The platform's files, by their paths. */
export interface Disk extends Pick<Host, 'read'> {
  watch(path: string, onChange: () => void): () => void;
}

/** Files by their URIs, as the user sees them: what is open in the editor wins over the disk. */
export class Workspace implements Host {
  constructor(
    private readonly documents: TextDocuments<TextDocument>,
    private readonly disk: Disk,
  ) {}

  resolve(importer: string, specifier: string): string {
    if (/^[a-z]:[\\/]/i.test(specifier)) return URI.file(specifier).toString();
    return Utils.resolvePath(Utils.dirname(URI.parse(importer)), specifier).toString();
  }

  read(uri: string): Import['content'] {
    const text = this.documents
      .all()
      .find((document) => isSameUri(document.uri, uri))
      ?.getText();
    const format = networkFormatOf(uri);
    // An editor that opens a binary file as text has garbled it.
    if (text !== undefined && !(format && isBinary(format, text))) return text;
    const { scheme, fsPath } = URI.parse(uri);
    if (scheme === 'file') return this.disk.read(fsPath);
    const advice =
      scheme === 'untitled' ? 'Save the importing file first.' : 'It is not on a disk: open it in the editor.';
    return { code: 'unreadable-file', message: `Cannot read \`${nameOf(uri)}\`. ${advice}` };
  }

  /** Gives the way to stop. The file need not exist yet. */
  watch(uri: string, onChange: () => void): () => void {
    const { scheme, fsPath } = URI.parse(uri);
    return scheme === 'file' && !fsPath.includes('\0') ? this.disk.watch(fsPath, onChange) : () => undefined;
  }
}

/** Editors differ in which characters they escape. */
export function isSameUri(one: string, other: string): boolean {
  return one === other || URI.parse(one).toString() === URI.parse(other).toString();
}

export function nameOf(uri: string): string {
  return Utils.basename(URI.parse(uri));
}

export function rangeIn(text: string, { start, end }: Span): Range {
  const document = TextDocument.create('', '', 0, text);
  return { start: document.positionAt(start), end: document.positionAt(end) };
}
