import { Disposable, FileSystemError, FileType, Uri, workspace } from 'vscode';
import { LSPErrorCodes, ResponseError, type BaseLanguageClient } from 'vscode-languageclient';
import { bytesAsText } from '../../server/src/protocol/bytes.js';
import { READ_FILE, STAT_FILE, TRUST, type FileStatus, type Trust } from '../../server/src/protocol/editor-files.js';
import { reasonOf } from './failures.js';

const REASONS: Partial<Record<string, string>> = {
  FileNotFound: 'no such file or directory',
  NoPermissions: 'permission denied',
};

export function trust(): Trust {
  if (workspace.isTrusted) return {};
  return { confinedTo: (workspace.workspaceFolders ?? []).map(({ uri }) => uri.toString()) };
}

/** Reads for the server the files that are on no disk of its own, and tells it how far imports may reach. */
export function serveFiles(client: BaseLanguageClient): Disposable {
  const tellTrust = (): void => void client.sendNotification(TRUST, trust());
  const onRequest = <Reply>(method: string, reply: (uri: Uri) => Promise<Reply>): Disposable =>
    client.onRequest(method, ({ uri }: { uri: string }) => reply(Uri.parse(uri)).catch(explain));
  return Disposable.from(
    onRequest(STAT_FILE, statusOf),
    onRequest(READ_FILE, async (uri) => bytesAsText(await workspace.fs.readFile(uri))),
    workspace.onDidGrantWorkspaceTrust(tellTrust),
    workspace.onDidChangeWorkspaceFolders(tellTrust),
  );
}

async function statusOf(uri: Uri): Promise<FileStatus> {
  const { type, size } = await workspace.fs.stat(uri);
  const is = (flag: FileType): boolean => (type & flag) !== 0;
  const kind = is(FileType.File) ? 'file' : is(FileType.Directory) ? 'folder' : 'other';
  return { kind, size, isLink: is(FileType.SymbolicLink) };
}

function explain(error: unknown): never {
  const reason = error instanceof FileSystemError ? REASONS[error.code] : undefined;
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason ?? reasonOf(error));
}
