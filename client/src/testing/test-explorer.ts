import {
  Disposable,
  Location,
  TestMessage,
  TestRunProfileKind,
  TestRunRequest,
  tests,
  workspace,
  type TestItem,
  type TestRun,
  type TextDocument,
  type Uri,
} from 'vscode';
import { CancellationToken } from 'vscode-languageclient';
import type { FileTests, Test, TestsParams } from '../../../server/src/protocol/editor-tests.js';
import { isOurs, rangeOf, uriOf } from '../documents.js';
import { reasonOf } from '../failures.js';
import type { VerdictStore } from '../verdict-store.js';
import { ancestorsOf, TestTree } from './test-tree.js';

type FetchTests = (params: TestsParams, token: CancellationToken) => Promise<FileTests | null>;

const SOURCE_GLOB = '**/*.{bdd,ctl,smv}';

/** Shows checks and properties as tests. A file is read only once it is opened, unfolded or run. */
export class TestExplorer implements Disposable {
  private readonly controller = tests.createTestController('cofactor', 'Cofactor');
  private readonly tree = new TestTree(this.controller);
  /** Those that the user is running, whose results go to that run. */
  private readonly inRun = new Set<TextDocument>();
  private readonly subscriptions: { dispose(): void }[];

  constructor(
    verdicts: VerdictStore,
    private readonly fetch: FetchTests,
  ) {
    this.controller.resolveHandler = (item) => (item?.uri ? this.list(item.uri) : this.findFiles());
    this.controller.createRunProfile('Check', TestRunProfileKind.Run, (request, token) => this.run(request, token));
    this.subscriptions = [
      this.controller,
      verdicts.onDidChange((document) => {
        const known = verdicts.of(document);
        if (known?.stale) this.controller.invalidateTestResults(this.tree.fileItem(document.uri));
        else if (known?.activity === undefined && !this.inRun.has(document)) void this.mirror(document);
      }),
      workspace.onDidCloseTextDocument(({ uri, isUntitled }) => {
        if (isUntitled || !workspace.getWorkspaceFolder(uri)) this.tree.remove(uri);
      }),
    ];
  }

  dispose(): void {
    Disposable.from(...this.subscriptions).dispose();
  }

  private async findFiles(): Promise<void> {
    const watcher = workspace.createFileSystemWatcher(SOURCE_GLOB, false, true);
    watcher.onDidCreate((uri) => this.tree.fileItem(uri));
    watcher.onDidDelete((uri) => this.tree.remove(uri));
    this.subscriptions.push(watcher);
    for (const uri of await workspace.findFiles(SOURCE_GLOB, '**/node_modules/**')) this.tree.fileItem(uri);
  }

  private async list(uri: Uri): Promise<void> {
    const document = await workspace.openTextDocument(uri);
    const known = await this.testsOf(document, false);
    if (known) this.tree.update(document, known);
  }

  /** The results of a check on save. They carry no messages, since its diagnostics are in the editor already. */
  private async mirror(document: TextDocument): Promise<void> {
    // Nobody asked for these, so a failure is not worth a message.
    const known = await this.testsOf(document, false).catch(() => undefined);
    const items = known && this.tree.update(document, known);
    if (!items?.size) return;
    const request = new TestRunRequest([this.tree.fileItem(document.uri)], [], undefined, false, true);
    const run = this.controller.createTestRun(request, undefined, false);
    for (const [item, test] of items) record(run, item, test, []);
    run.end();
  }

  private async run(request: TestRunRequest, token: CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request);
    const included = new Set(request.include ?? this.tree.files);
    const excluded = new Set(request.exclude);
    const isWanted = (item: TestItem): boolean =>
      ancestorsOf(item).some((one) => included.has(one)) && !ancestorsOf(item).some((one) => excluded.has(one));
    const files = new Set([...included].flatMap((item) => ancestorsOf(item).slice(-1)));
    for (const file of files) {
      if (token.isCancellationRequested || excluded.has(file)) continue;
      await this.runFile(run, file, isWanted, token).catch((error: unknown) => {
        if (!token.isCancellationRequested) run.errored(file, new TestMessage(reasonOf(error)));
      });
    }
    run.end();
  }

  private async runFile(
    run: TestRun,
    file: TestItem,
    isWanted: (item: TestItem) => boolean,
    token: CancellationToken,
  ): Promise<void> {
    if (!file.uri) return;
    const document = await workspace.openTextDocument(file.uri);
    this.inRun.add(document);
    file.busy = true;
    const known = await this.testsOf(document, true, token).finally(() => {
      file.busy = false;
      this.inRun.delete(document);
    });
    if (!known) {
      if (token.isCancellationRequested) return;
      run.errored(file, new TestMessage('The file was not checked: it changed meanwhile, or is in another language.'));
      return;
    }
    const messageAt = (text: string, span: Test['span']): TestMessage =>
      Object.assign(new TestMessage(text), { location: new Location(document.uri, rangeOf(document, span)) });
    if (known.error) run.errored(file, messageAt(known.error.message, known.error.span));
    for (const [item, test] of this.tree.update(document, known)) {
      if (isWanted(item)) record(run, item, test, [messageAt(test.outcome?.explanation ?? '', test.span)]);
    }
  }

  private async testsOf(
    document: TextDocument,
    run: boolean,
    token = CancellationToken.None,
  ): Promise<FileTests | undefined> {
    const known = isOurs(document) ? await this.fetch({ uri: uriOf(document), run }, token) : null;
    return known?.version === document.version ? known : undefined;
  }
}

function record(run: TestRun, item: TestItem, { outcome }: Test, messages: readonly TestMessage[]): void {
  const status = outcome?.status;
  if (status === 'holds') run.passed(item);
  else if (status === 'fails' || status === 'vacuous') run.failed(item, messages);
  else if (status === 'undecided') run.errored(item, messages);
  else run.skipped(item);
}
