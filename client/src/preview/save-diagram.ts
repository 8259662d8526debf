import { Uri, window, workspace, type CancellationToken } from 'vscode';
import type { ExportFormat, WriteDiagramParams } from '../../../server/src/protocol/editor-circuits.js';
import { LIMITS } from '../../../server/src/protocol/limits.js';
import { counted, grouped } from '../../../server/src/protocol/wording.js';
import { reasonOf } from '../failures.js';
import { showError, showInformation, withCancelButton } from '../notifications.js';
import type { ShownDiagram } from './shown-diagram.js';

export type WriteDiagram = (params: WriteDiagramParams, token: CancellationToken) => Promise<string>;
type Format = ExportFormat | 'ord';

/** The text of a file, and what there is to say about it. */
interface Content {
  readonly text: string;
  readonly remark: string;
}

const FORMATS: readonly { label: string; description: string; format: Format }[] = [
  { label: 'SVG', description: 'A picture', format: 'svg' },
  { label: 'DOT', description: 'For Graphviz', format: 'dot' },
  { label: 'DDDMP', description: 'For CUDD, and for import', format: 'dddmp' },
  { label: 'ORD', description: 'Only the variable order', format: 'ord' },
];

/** A larger diagram does not fit in one message. */
const MOST_NODES_SAVED = 1_000_000;

export async function saveDiagram(
  shown: ShownDiagram | undefined,
  write: WriteDiagram,
  orderOnly = false,
): Promise<void> {
  if (!shown) return void showError('There is nothing to save: the preview shows no diagram that is up to date.');
  const format = orderOnly ? 'ord' : await chooseFormat(shown);
  const target = format && (await chooseTarget(shown.source, format));
  if (!target) return;
  const save = async (token: CancellationToken): Promise<void> => {
    const { text, remark } = await (format === 'ord' ? orderOf(shown, token) : drawingOf(shown, format, write, token));
    if (token.isCancellationRequested) return;
    await workspace.fs.writeFile(target, new TextEncoder().encode(text));
    showInformation(`Saved ${workspace.asRelativePath(target)}. ${remark}`.trim());
  };
  await withCancelButton('Saving', save, (error) => `Nothing was saved. ${reasonOf(error)}`);
}

async function chooseFormat(shown: ShownDiagram): Promise<Format | undefined> {
  const offered = FORMATS.filter(({ format }) =>
    format === 'ord' ? 'order' in shown : format !== 'dddmp' || shown.isObdd,
  );
  return (await window.showQuickPick(offered, { title: `Save ${shown.name} as` }))?.format;
}

/** It proposes a file beside `source`, of the same name. */
function chooseTarget(source: Uri, format: Format): Thenable<Uri | undefined> {
  const folder = source.scheme === 'untitled' ? workspace.workspaceFolders?.at(0)?.uri : Uri.joinPath(source, '..');
  const stem = /([^/]*?)(\.\w+)?$/.exec(source.path)?.[1] ?? 'diagram';
  const defaultUri = folder && Uri.joinPath(folder, `${stem}.${format}`);
  return window.showSaveDialog({ defaultUri, filters: { [format.toUpperCase()]: [format] } });
}

async function drawingOf(
  shown: ShownDiagram,
  format: ExportFormat,
  write: WriteDiagram,
  token: CancellationToken,
): Promise<Content> {
  let diagram = await shown.cutAt(LIMITS.nodesDrawn, format, token);
  const nodes = counted(diagram.nodeCount, 'node');
  const isCutOff = diagram.nodes.some(({ branches, value }) => !branches && value === undefined);
  if (format !== 'svg' && isCutOff) {
    if (diagram.nodeCount > MOST_NODES_SAVED)
      throw new Error(
        `It has ${nodes}, and the editor saves up to ${grouped(MOST_NODES_SAVED)}. \`cofactor export\` has no such limit.`,
      );
    // In the other families, terminals take places too.
    diagram = await shown.cutAt(2 * MOST_NODES_SAVED, format, token);
  }
  const remark = format === 'svg' && isCutOff ? `It shows the first ${grouped(diagram.nodes.length)} of ${nodes}.` : '';
  return { text: await write({ diagram, format }, token), remark };
}

async function orderOf(shown: ShownDiagram, token: CancellationToken): Promise<Content> {
  const order = (await shown.order?.(token)) ?? [];
  return { text: order.map((name) => `${name}\n`).join(''), remark: 'Give it to `cofactor` with `--order`.' };
}
