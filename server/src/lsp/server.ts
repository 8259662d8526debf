import {
  CodeActionKind,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  TextDocumentSyncKind,
  type CancellationToken,
  type Connection,
  type InitializeParams,
  type InlayHint,
  type Range,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { StartWorker } from '../analysis/messages.js';
import { EXAMINE, WRITE_DIAGRAM, type ExamineParams, type WriteDiagramParams } from '../protocol/editor-circuits.js';
import { TRUST } from '../protocol/editor-files.js';
import { PREVIEW, QUERY, type PreviewParams } from '../protocol/editor-messages.js';
import { TESTS, type TestsParams } from '../protocol/editor-tests.js';
import type { Query } from '../protocol/queries.js';
import { examine, queryCircuit } from './circuits.js';
import { featuresOf } from './client-features.js';
import { codeActions, codeLenses } from './code-actions.js';
import { commandsOf } from './commands.js';
import { handleEditing } from './editing/requests.js';
import { EditorFiles } from './files/editor-files.js';
import type { FileContext, OpenFile } from './files/open-file.js';
import { OpenFiles } from './files/open-files.js';
import { readTrust, Workspace, type Disk } from './files/workspace.js';
import { hover } from './hover.js';
import { answerQuery, preview } from './preview.js';
import { Publisher } from './results/publisher.js';
import { testsOf } from './results/test-explorer.js';
import { verdictsOf } from './results/verdicts.js';
import { fieldOf, readSettings } from './settings.js';
import { Workers } from './workers/workers.js';

/** What a server has where it is installed on a machine, and lacks in a browser. */
export interface Installation {
  readonly disk?: Disk;
  /** The address of docs/diagnostics.md. */
  readonly manual?: string;
}

/** The language server, on whatever platform gives it a connection and workers. */
export function serve(connection: Connection, startWorker: StartWorker, installation: Installation = {}): void {
  connection.onInitialize((params) => ({
    serverInfo: { name: 'Cofactor' },
    capabilities: handleRequests(connection, params, new Workers(startWorker), installation),
  }));
  connection.listen();
}

function handleRequests(
  connection: Connection,
  params: InitializeParams,
  workers: Workers,
  { disk, manual }: Installation,
): ServerCapabilities {
  const client = featuresOf(params);
  let settings = readSettings(params.initializationOptions);
  const publisher = new Publisher(connection, client, manual);
  const documents = new TextDocuments(TextDocument);
  const editor = client.readsFiles ? new EditorFiles(connection) : undefined;
  const workspace = new Workspace(documents, { disk, editor }, readTrust(params.initializationOptions));
  const context: FileContext = {
    workers,
    workspace,
    settings: () => settings,
    onChange: (file) => publisher.update(file),
    onOutdated: (file) => publisher.outdate(file),
  };
  const files = new OpenFiles(connection, documents, context, (file) => publisher.withdraw(file));
  const commands = commandsOf(connection);
  const withFile = <Reply>({ uri }: { uri: string }, reply: (file: OpenFile) => Reply): Reply | null => {
    const file = files.get(uri);
    return file ? reply(file) : null;
  };

  connection.onDidChangeConfiguration((change) => {
    const section = fieldOf(change.settings, 'cofactor');
    if (section !== undefined) settings = readSettings(section);
  });
  connection.onNotification(TRUST, (trust: unknown) => {
    workspace.trust = readTrust(trust);
    files.tellImporters(undefined, { saved: true });
  });
  connection.onHover(({ textDocument, position }, token) =>
    withFile(textDocument, (file) => hover(file, position, client, signalOf(token))),
  );
  connection.onCodeAction(({ textDocument, range }) =>
    withFile(textDocument, (file) => codeActions(file, range, client)),
  );
  connection.onCodeLens(({ textDocument }) => withFile(textDocument, codeLenses));
  connection.languages.inlayHint.on(({ textDocument, range }) =>
    withFile(textDocument, (file) => inlayHints(file, range)),
  );
  connection.onRequest(PREVIEW, (request: PreviewParams, token: CancellationToken) =>
    withFile(request, (file) => preview(file, request, signalOf(token))),
  );
  connection.onRequest(QUERY, (query: Query, token: CancellationToken) =>
    query.cursor.language === 'circuit'
      ? queryCircuit(query, context, signalOf(token))
      : withFile(query.cursor, (file) => answerQuery(file, query, signalOf(token))),
  );
  connection.onRequest(TESTS, (request: TestsParams, token: CancellationToken) =>
    withFile(request, (file) => testsOf(file, request, signalOf(token))),
  );
  connection.onRequest(EXAMINE, (request: ExamineParams, token: CancellationToken) =>
    examine(request, context, signalOf(token)),
  );
  connection.onRequest(WRITE_DIAGRAM, async (request: WriteDiagramParams, token: CancellationToken) => {
    const text = await workers.alone((analyzer) => analyzer.write(request, { signal: signalOf(token) }));
    return typeof text === 'string' ? text : new ResponseError(LSPErrorCodes.RequestFailed, text.undecided);
  });
  connection.onExecuteCommand(({ command, arguments: given = [] }) => {
    const [action, file] = [commands.get(command), files.get(String(given[0]))];
    if (!action) throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}.`);
    if (!file) throw new ResponseError(ErrorCodes.InvalidParams, 'Open a .bdd, .ctl or .smv file first.');
    action(file, given[1]);
  });
  connection.onShutdown(() => {
    files.closeAll();
    workers.stop();
  });

  return {
    ...handleEditing(connection, client, files, workers),
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    codeLensProvider: {},
    inlayHintProvider: !client.verdictNotifications,
    executeCommandProvider: { commands: [...commands.keys()] },
  };
}

function inlayHints(file: OpenFile, { start, end }: Range): InlayHint[] {
  return verdictsOf(file)
    .verdicts.map(({ offset, label }) => ({ position: file.document.positionAt(offset), label, paddingLeft: true }))
    .filter(({ position }) => start.line <= position.line && position.line <= end.line);
}

function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}
