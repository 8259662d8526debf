import {
  commands,
  Diagnostic,
  DiagnosticSeverity,
  Disposable,
  languages,
  Range,
  Uri,
  workspace,
  type CancellationToken,
} from 'vscode';
import type { Examination, ExamineParams, LocatedProblem } from '../../server/src/protocol/editor-circuits.js';
import type { Preview } from '../../server/src/protocol/editor-preview.js';
import { NODES_AT_FIRST } from '../../server/src/protocol/limits.js';
import { chooseCircuits } from './circuit-files.js';
import { unanswered } from './failures.js';
import { withLinkedCode } from './manual.js';
import { showError, withCancelButton } from './notifications.js';
import type { PreviewController } from './preview/preview-controller.js';
import { watchFiles } from './watch-files.js';

type Examine = (params: ExamineParams, token: CancellationToken) => Promise<Examination>;

const ACTIVITIES = { count: 'Counting solutions', draw: 'Building the diagram', equiv: 'Comparing circuits' };
const PAIR_BY_POSITION = 'Pair by Position';
const SHOW_LINE = 'Show the Line';

/** The commands on netlists and clause sets. A result stands until one of its files changes. */
export class CircuitCommands implements Disposable {
  private readonly diagnostics = languages.createDiagnosticCollection('cofactor-circuits');
  private watchers?: Disposable;
  private readonly registrations = Disposable.from(
    commands.registerCommand('cofactor.compareCircuits', async (clicked?: unknown, selected?: unknown) => {
      const uris = await chooseCircuits(2, clicked, selected);
      if (uris) await this.run({ verb: 'equiv', uris: [uris[0], uris[1]], byPosition: false });
    }),
    commands.registerCommand('cofactor.countSolutions', async (clicked?: unknown) => {
      const uris = await chooseCircuits(1, clicked);
      if (uris) await this.run({ verb: 'count', uris: [uris[0]] });
    }),
    commands.registerCommand('cofactor.previewCircuit', async (clicked?: unknown) => {
      const uris = await chooseCircuits(1, clicked);
      if (uris) await this.run({ verb: 'draw', uris: [uris[0]], maxNodes: NODES_AT_FIRST });
    }),
  );

  constructor(
    private readonly preview: PreviewController,
    private readonly examine: Examine,
  ) {}

  dispose(): void {
    this.watchers?.dispose();
    this.registrations.dispose();
    this.diagnostics.dispose();
  }

  private async run(params: ExamineParams): Promise<void> {
    const files = { haveChanged: false };
    const watchers = watchFiles(params.uris, () => {
      files.haveChanged = true;
      if (this.watchers !== watchers) return;
      this.diagnostics.clear();
      this.preview.outdatePinned();
    });
    const examination = await withCancelButton(
      ACTIVITIES[params.verb],
      (token) => this.examine(params, token),
      unanswered,
    );
    if (!examination) return void watchers.dispose();

    this.watchers?.dispose();
    this.watchers = watchers;
    this.diagnostics.clear();
    const { preview, problems } = examination;
    if (!files.haveChanged)
      this.diagnostics.set(
        problems.map((problem) => [Uri.parse(problem.uri), [withLinkedCode(diagnosticOf(problem))]]),
      );
    const redraw = async (maxNodes: number, token: CancellationToken): Promise<Preview | undefined> =>
      params.verb === 'draw' ? (await this.examine({ ...params, maxNodes }, token)).preview : preview;
    if (preview) this.preview.pin({ source: Uri.parse(params.uris[0]), preview, redraw });
    if (!preview || files.haveChanged) this.preview.outdatePinned();
    const error = problems.find(({ severity }) => severity === 'error');
    if (error) await this.explain(error, params, examination);
  }

  private async explain(error: LocatedProblem, params: ExamineParams, { pairsByPosition }: Examination): Promise<void> {
    const uri = Uri.parse(error.uri);
    const place = `${workspace.asRelativePath(uri)}:${error.range.start.line + 1}`;
    const message = `${place}: ${error.message}`;
    const choice = await showError(message, ...(pairsByPosition ? [PAIR_BY_POSITION] : []), SHOW_LINE);
    if (choice === SHOW_LINE) await commands.executeCommand('vscode.open', uri, { selection: rangeOf(error) });
    if (choice === PAIR_BY_POSITION && params.verb === 'equiv') await this.run({ ...params, byPosition: true });
  }
}

function rangeOf({ range: { start, end } }: LocatedProblem): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

function diagnosticOf(problem: LocatedProblem): Diagnostic {
  const severity = problem.severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  return Object.assign(new Diagnostic(rangeOf(problem), problem.message, severity), {
    source: 'cofactor',
    code: problem.code,
  });
}
