import { commands, Disposable, workspace, type TextDocument } from 'vscode';
import { DidChangeWatchedFilesNotification, FileChangeType, type BaseLanguageClient } from 'vscode-languageclient';
import { COMMANDS } from '../../server/src/protocol/editor-messages.js';
import { isCircuitFile } from './circuit-files.js';
import { isOurs, uriOf } from './documents.js';
import { settings } from './settings.js';
import type { VerdictStore } from './verdict-store.js';

/** VS Code marks a document as dirty a moment after it reports the edit. */
const DIRTY_FLAG_MILLISECONDS = 300;

/** An undo, or a change on disk, can leave a file and its importers with stale verdicts and nothing to save. */
export function checkWhenBackOnDisk(verdicts: VerdictStore, client: BaseLanguageClient): Disposable {
  const timers = new Map<TextDocument, ReturnType<typeof setTimeout>>();
  const checkIfClean = (document: TextDocument): void => {
    timers.delete(document);
    if (document.isClosed || document.isDirty) return;
    const changes = [{ uri: uriOf(document), type: FileChangeType.Changed }];
    void client.sendNotification(DidChangeWatchedFilesNotification.type, { changes });
    const known = verdicts.of(document);
    const isDue = isOurs(document) && known?.stale !== false && known?.activity === undefined;
    if (isDue && settings().checkOn === 'save') void commands.executeCommand(COMMANDS.check, uriOf(document));
  };
  const edits = workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (!(isOurs(document) || isCircuitFile(document.uri)) || contentChanges.length === 0) return;
    clearTimeout(timers.get(document));
    timers.set(document, setTimeout(checkIfClean, DIRTY_FLAG_MILLISECONDS, document));
  });
  return Disposable.from(edits, new Disposable(() => timers.forEach((timer) => clearTimeout(timer))));
}
