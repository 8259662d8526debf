import type { TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { refusalOf, unreadable } from '../../analysis/files.js';
import type { Content, Host } from '../../analysis/imports.js';
import { isBinary, networkFormatOf } from '../../formats/circuits/network-format.js';
import type { Trust } from '../../protocol/editor-files.js';
import { fieldOf } from '../settings.js';
import type { EditorFiles } from './editor-files.js';
import { isSameUri, nameOf, stepsDownTo } from './uris.js';

/** The platform's files, by their paths. */
export interface Disk extends Pick<Host, 'read'> {
  /** Throws a `FileError` if that cannot be told. */
  isLink(path: string): boolean;
  watch(path: string, onChange: () => void): () => void;
}

/** Where files come from. A browser has no disk, and only our own extension reads files for the server. */
export interface Stores {
  readonly disk?: Disk;
  readonly editor?: EditorFiles;
}

/** Files by their URIs, as the user sees them: what is open in the editor wins over what is saved. */
export class Workspace {
  constructor(
    private readonly documents: TextDocuments<TextDocument>,
    private readonly stores: Stores,
    public trust: Trust,
  ) {}

  /** A file that the user has chosen, wherever it is. */
  async read(uri: string): Promise<Content> {
    const { disk, editor } = this.storesOf(uri);
    const { scheme, fsPath } = URI.parse(uri);
    const content = this.textInEditor(uri) ?? disk?.read(fsPath) ?? (await editor?.read(uri));
    const why = scheme === 'untitled' ? 'the importing file must be saved first' : 'it is neither on a disk nor open';
    return content ?? refusalOf(unreadable(nameOf(uri), why));
  }

  /** A file that another file has chosen, which an untrusted workspace must hold itself. */
  async readImport(uri: string): Promise<Content> {
    return (await this.trespass(uri)) ?? this.read(uri);
  }

  /** Gives the way to stop. The file need not exist yet. The extension reports changes to what is not on a disk. */
  watch(uri: string, onChange: () => void): () => void {
    const { fsPath } = URI.parse(uri);
    const disk = fsPath.includes('\0') ? undefined : this.storesOf(uri).disk;
    return disk?.watch(fsPath, onChange) ?? (() => undefined);
  }

  textInEditor(uri: string): string | undefined {
    const text = this.documents
      .all()
      .find((document) => isSameUri(document.uri, uri))
      ?.getText();
    const format = networkFormatOf(uri);
    // An editor that opens a binary file as text has garbled it.
    return text !== undefined && format && isBinary(format, text) ? undefined : text;
  }

  /** Nothing outside is touched, not even to learn where a link leads: on Windows, that can be another machine. */
  private async trespass(uri: string): Promise<Content | undefined> {
    const { confinedTo } = this.trust;
    if (!confinedTo) return undefined;
    const steps = stepsDownTo(uri, confinedTo);
    if (!steps) return untrusted(`\`${nameOf(uri)}\` is outside the workspace`);
    const { disk, editor } = this.storesOf(uri);
    try {
      for (const step of steps) {
        const isLink = disk?.isLink(URI.parse(step).fsPath) ?? (await editor?.isLink(step));
        if (isLink) return untrusted(`\`${nameOf(step)}\` is a link, and may lead out of the workspace`);
      }
    } catch (error) {
      return refusalOf(error);
    }
    return undefined;
  }

  private storesOf(uri: string): Stores {
    const { scheme } = URI.parse(uri);
    const { disk, editor } = this.stores;
    if (scheme === 'untitled') return {};
    return scheme === 'file' && disk ? { disk } : { editor };
  }
}

/** Reads what an editor sent. */
export function readTrust(message: unknown): Trust {
  const folders = fieldOf(message, 'confinedTo');
  return Array.isArray(folders) ? { confinedTo: folders.filter((uri) => typeof uri === 'string') } : {};
}

const UNTRUSTED = { code: 'untrusted-import' };

function untrusted(reason: string): Content {
  const advice = 'Trust it with "Workspaces: Manage Workspace Trust", or copy the file into it.';
  return { ...UNTRUSTED, message: `${reason}, which is not trusted. ${advice}` };
}

export function isUntrusted(content: Content): boolean {
  return typeof content !== 'string' && content.code === UNTRUSTED.code;
}
