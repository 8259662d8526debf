import { Disposable, RelativePattern, Uri, workspace } from 'vscode';

/** Reports each change to these files, in an editor or on disk, even outside the workspace. */
export function watchFiles(uris: readonly string[], onChange: () => void): Disposable {
  const notice = (uri: Uri): void => {
    if (uris.includes(uri.toString())) onChange();
  };
  const watchers = uris.map((uri) =>
    workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(Uri.parse(uri), '..'), '*')),
  );
  return Disposable.from(
    ...watchers.flatMap((watcher) => [
      watcher,
      watcher.onDidChange(notice),
      watcher.onDidCreate(notice),
      watcher.onDidDelete(notice),
    ]),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) notice(document.uri);
    }),
  );
}
