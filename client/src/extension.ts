import { commands, window, workspace, type ExtensionContext } from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';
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
} from '../../server/src/protocol/editor-messages.js';
import { TESTS } from '../../server/src/protocol/editor-tests.js';
import { checkWhenBackOnDisk } from './back-on-disk.js';
import { CheckStatus } from './check-status.js';
import { CircuitCommands } from './circuit-commands.js';
import { CIRCUIT_GLOB } from './circuit-files.js';
import { uriOf } from './documents.js';
import { registerExamples } from './examples.js';
import { registerManual, withLinkedCode } from './manual.js';
import { PreviewController } from './preview/preview-controller.js';
import { forwardSettings, settings } from './settings.js';
import { TestExplorer } from './testing/test-explorer.js';
import { VerdictDecorations } from './verdict-decorations.js';
import { VerdictStore } from './verdict-store.js';
import { serveFiles, trust } from './workspace-files.js';

export async function startExtension(
  context: ExtensionContext,
  createClient: (options: LanguageClientOptions) => BaseLanguageClient,
): Promise<void> {
  const verdicts = new VerdictStore();
  const preview = new PreviewController(context.extensionUri, verdicts, {
    preview: (params, token) => client.sendRequest(PREVIEW, params, token),
    query: (query, token) => client.sendRequest(QUERY, query, token),
    writeDiagram: (params, token) => client.sendRequest(WRITE_DIAGRAM, params, token),
  });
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
    registerManual(context.extension),
    registerExamples(context.extensionUri, preview),
    client.onNotification(VERDICTS, (news: FileVerdicts) => verdicts.accept(news)),
    client.onNotification(OUTDATED, ({ uri }: { uri: string }) => verdicts.outdate(uri)),
    new CircuitCommands(preview, (params, token) => client.sendRequest(EXAMINE, params, token)),
    commands.registerCommand('cofactor.showPreview', () => preview.open()),
    commands.registerCommand('cofactor.saveDiagram', () => preview.save()),
    forwardSettings(client),
    checkWhenBackOnDisk(verdicts, client),
    serveFiles(client),
    ...importables,
  );
  await client.start();
}
