import { commands, window, workspace, type Disposable, type ExtensionContext, type TextDocument } from 'vscode';
import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type BaseLanguageClient,
  type LanguageClientOptions,
} from 'vscode-languageclient';
import { EXAMINE, WRITE_DIAGRAM } from '../../server/src/protocol/editor-circuits.js';
import {
  COMMANDS,
  LANGUAGE_IDS,
  OUTDATED,
  PREVIEW,
  QUERY,
  VERDICTS,
  type FileVerdicts,
  type InitializationOptions,
  type Settings,
} from '../../server/src/protocol/editor-messages.js';
import { TESTS } from '../../server/src/protocol/editor-tests.js';
import { CheckStatus } from './check-status.js';
import { CircuitCommands } from './circuit-commands.js';
import { CIRCUIT_GLOB, isCircuitFile } from './circuit-files.js';
import { isOurs, uriOf } from './documents.js';
import { registerManual, withLinkedCode } from './manual.js';
import { PreviewController } from './preview/preview-controller.js';
import { QueryRelay } from './preview/query-relay.js';
import { TestExplorer } from './testing/test-explorer.js';
import { VerdictDecorations } from './verdict-decorations.js';
import { VerdictStore } from './verdict-store.js';
import { serveFiles, trust } from './workspace-files.js';

const SECTION = 'cofactor';
/** VS Code marks a document as dirty a moment after it reports the edit. */
const DIRTY_FLAG_MILLISECONDS = 300;

export async function startExtension(
  context: ExtensionContext,
  createClient: (options: LanguageClientOptions) => BaseLanguageClient,
): Promise<void> {
  const verdicts = new VerdictStore();
  const preview = new PreviewController(
    context.extensionUri,
    verdicts,
    (params, token) => client.sendRequest(PREVIEW, params, token),
    new QueryRelay((query, token) => client.sendRequest(QUERY, query, token)),
    (params, token) => client.sendRequest(WRITE_DIAGRAM, params, token),
  );
  const importables = ['**/*.[bB][dD][dD]', CIRCUIT_GLOB].map((glob) => workspace.createFileSystemWatcher(glob));
  const client: BaseLanguageClient = createClient({
    // The server follows circuits too, since their unsaved text is what an import reads.
    documentSelector: [...LANGUAGE_IDS.map((language) => ({ language })), { pattern: CIRCUIT_GLOB }],
    initializationOptions: (): InitializationOptions => ({
      ...settings(),
      ...trust(),
      verdictNotifications: true,
      readsFiles: true,
    }),
    synchronize: { fileEvents: importables },
    middleware: {
      handleDiagnostics: (uri, diagnostics, next) => next(uri, diagnostics.map(withLinkedCode)),
      executeCommand(command, [target, offset]: unknown[], next) {
        // The palette names no file, and means the one in front.
        const active = window.activeTextEditor?.document;
        const uri = typeof target === 'string' ? target : active && uriOf(active);
        if (command !== COMMANDS.showCounterexample) return next(command, [uri]) as unknown;
        return uri !== undefined && typeof offset === 'number' ? preview.openAt(uri, offset) : undefined;
      },
    },
  });

  context.subscriptions.push(
    verdicts,
    preview,
    new VerdictDecorations(verdicts),
    new CheckStatus(verdicts),
    new TestExplorer(verdicts, (params, token) => client.sendRequest(TESTS, params, token)),
    registerManual(context.extension, preview),
    client.onNotification(VERDICTS, (news: FileVerdicts) => verdicts.accept(news)),
    client.onNotification(OUTDATED, ({ uri }: { uri: string }) => verdicts.outdate(uri)),
    new CircuitCommands(preview, (params, token) => client.sendRequest(EXAMINE, params, token)),
    commands.registerCommand('cofactor.showPreview', () => preview.open()),
    commands.registerCommand('cofactor.saveDiagram', () => preview.save()),
    workspace.onDidChangeConfiguration((change) => {
      if (!change.affectsConfiguration(SECTION)) return;
      void client.sendNotification(DidChangeConfigurationNotification.type, { settings: { [SECTION]: settings() } });
    }),
    checkWhenBackOnDisk(verdicts, client),
    serveFiles(client),
    ...importables,
  );
  await client.start();
}

function settings(): Partial<Settings> {
  const section = workspace.getConfiguration(SECTION);
  return {
    checkOn: section.get('checkOn'),
    timeLimitSeconds: section.get('timeLimitSeconds'),
    memoryLimitMegabytes: section.get('memoryLimitMegabytes'),
    jobs: section.get('jobs'),
    strategy: section.get('strategy'),
  };
}

/** An undo, or a change on disk, can leave a file and its importers with stale verdicts and nothing to save. */
function checkWhenBackOnDisk(verdicts: VerdictStore, client: BaseLanguageClient): Disposable {
  const checkIfClean = (document: TextDocument, version: number): void => {
    const unchanged = document.version === version && !document.isClosed;
    if (!unchanged || document.isDirty) return;
    const changes = [{ uri: uriOf(document), type: FileChangeType.Changed }];
    void client.sendNotification(DidChangeWatchedFilesNotification.type, { changes });
    const known = verdicts.of(document);
    const isDue = isOurs(document) && known?.stale !== false && known?.activity === undefined;
    if (isDue && settings().checkOn === 'save') void commands.executeCommand(COMMANDS.check, uriOf(document));
  };
  return workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (!(isOurs(document) || isCircuitFile(document.uri)) || contentChanges.length === 0) return;
    setTimeout(checkIfClean, DIRTY_FLAG_MILLISECONDS, document, document.version);
  });
}
