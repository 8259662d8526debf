import type { Connection } from 'vscode-languageserver';
import { decodeFile, ensureOrdinary, ensureWithinLimit, refusalOf, unreadable } from '../../analysis/files.js';
import type { Content } from '../../analysis/imports.js';
import { textAsBytes } from '../../protocol/bytes.js';
import { READ_FILE, STAT_FILE, type FileStatus } from '../../protocol/editor-files.js';
import { nameOf } from './uris.js';

/** A file system at the far end of a network may never answer. */
const PATIENCE_SECONDS = 60;

/** Files as the extension reads them for us: all of them in a browser, and those of a virtual workspace anywhere. */
export class EditorFiles {
  constructor(private readonly connection: Pick<Connection, 'sendRequest'>) {}

  async read(uri: string): Promise<Content> {
    const name = nameOf(uri);
    try {
      const { kind, size } = await this.ask<FileStatus>(STAT_FILE, uri);
      ensureOrdinary(name, kind);
      ensureWithinLimit(name, size);
      return decodeFile(name, textAsBytes(await this.ask<string>(READ_FILE, uri)));
    } catch (error) {
      return refusalOf(error);
    }
  }

  /** Rejects with a `FileError` if that cannot be told, as of a file that is missing. */
  async isLink(uri: string): Promise<boolean> {
    return (await this.ask<FileStatus>(STAT_FILE, uri)).isLink;
  }

  private ask<Reply>(method: string, uri: string): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const fail = (why: string): void => reject(unreadable(nameOf(uri), why.replace(/\.$/, '')));
      const timer = setTimeout(fail, PATIENCE_SECONDS * 1000, `there was no answer in ${PATIENCE_SECONDS} seconds`);
      void this.connection
        .sendRequest<Reply>(method, { uri })
        .then(resolve, (error: unknown) => fail((error as Error).message))
        .finally(() => clearTimeout(timer));
    });
  }
}
