import { ProgressLocation, Uri, window, workspace, type CancellationToken } from 'vscode';
import type { Diagram } from '../../../server/src/protocol/diagram.js';
import type { ExportFormat, WriteDiagramParams } from '../../../server/src/protocol/editor-circuits.js';
import { LIMITS } from '../../../server/src/protocol/limits.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';

/** The diagram on show, which can be fetched again with more or fewer nodes. */
export interface ShownDiagram {
  readonly diagram: Diagram;
  /** The file that it comes from. */
  readonly source: Uri;
  /** Gives nothing if that file has changed. */
  cutAt(maxNodes: number, token: CancellationToken): Promise<Diagram | undefined>;
}

type Write = (params: WriteDiagramParams, token: CancellationToken) => Promise<string>;

const FORMATS: readonly { label: string; description: string; format: ExportFormat }[] = [
  { label: 'SVG', description: 'A picture', format: 'svg' },
  { label: 'DOT', description: 'For Graphviz', format: 'dot' },
  { label: 'DDDMP', description: 'For CUDD, and for import', format: 'dddmp' },
];

/** A larger diagram does not fit in one message. */
const MOST_NODES_SAVED = 1_000_000;

export async function saveDiagram(shown: ShownDiagram | undefined, write: Write): Promise<void> {
  if (!shown)
    return void window.showErrorMessage('There is nothing to save: the preview shows no OBDD that is up to date.');
  const { format } = (await window.showQuickPick(FORMATS, { title: 'Save the diagram as' })) ?? {};
  if (!format) return;
  const { nodeCount, nodes } = shown.diagram;
  const wanted = format === 'svg' ? Math.min(nodeCount, LIMITS.nodesDrawn) : nodeCount;
  if (wanted > MOST_NODES_SAVED) {
    const limit = `The editor saves up to ${grouped(MOST_NODES_SAVED)} nodes. \`cofactor export\` has no such limit.`;
    return void window.showErrorMessage(`The diagram has ${counted(nodeCount, 'node')}. ${limit}`);
  }
  const folder =
    shown.source.scheme === 'untitled' ? workspace.workspaceFolders?.at(0)?.uri : Uri.joinPath(shown.source, '..');
  const stem = /([^/]*?)(\.\w+)?$/.exec(shown.source.path)?.[1] ?? 'diagram';
  const defaultUri = folder && Uri.joinPath(folder, `${stem}.${format}`);
  const target = await window.showSaveDialog({ defaultUri, filters: { [format.toUpperCase()]: [format] } });
  if (!target) return;

  const options = { location: ProgressLocation.Notification, title: 'Saving the diagram', cancellable: true };
  await window.withProgress(options, async (_, token) => {
    try {
      const diagram = wanted === nodes.length ? shown.diagram : await shown.cutAt(wanted, token);
      if (diagram?.nodeCount !== nodeCount) throw new Error('It could not be built again. Has its file changed?');
      await workspace.fs.writeFile(target, new TextEncoder().encode(await write({ diagram, format }, token)));
      const cut = wanted < nodeCount ? ` It shows the first ${grouped(wanted)} of ${counted(nodeCount, 'node')}.` : '';
      void window.showInformationMessage(`Saved ${workspace.asRelativePath(target)}.${cut}`);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      if (!token.isCancellationRequested) void window.showErrorMessage(`The diagram was not saved. ${reason}`);
    }
  });
}
