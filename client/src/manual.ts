// The ways from the editor into the manual, which is part of the extension.
import { commands, Disposable, Uri, type Diagnostic, type Extension } from 'vscode';

const EXPLAIN_CODE = 'cofactor.explainDiagnostic';
const WALKTHROUGH_LOADING_MILLISECONDS = 300;

export function registerManual({ id, extensionUri }: Extension<unknown>): Disposable {
  const showPage = (page: string, fragment?: string): Thenable<unknown> =>
    commands.executeCommand('markdown.showPreviewToSide', Uri.joinPath(extensionUri, 'docs', page).with({ fragment }));
  return Disposable.from(
    commands.registerCommand(EXPLAIN_CODE, (code: unknown) => showPage('diagnostics.md', String(code))),
    commands.registerCommand('cofactor.getStarted', () => openWalkthrough(`${id}#start`)),
    commands.registerCommand('cofactor.openTutorial', () => showPage('tutorial.md')),
  );
}

/** VS Code reads the extensions' walkthroughs only once asked for one, and a new profile shows its own meanwhile. */
async function openWalkthrough(id: string): Promise<void> {
  const open = (): Thenable<unknown> => commands.executeCommand('workbench.action.openWalkthrough', id);
  await open();
  await new Promise((resume) => setTimeout(resume, WALKTHROUGH_LOADING_MILLISECONDS));
  await open();
}

/** Makes its code a link to its section of the manual. */
export function withLinkedCode(diagnostic: Diagnostic): Diagnostic {
  const value = typeof diagnostic.code === 'object' ? diagnostic.code.value : diagnostic.code;
  if (value === undefined) return diagnostic;
  const target = Uri.from({ scheme: 'command', path: EXPLAIN_CODE, query: JSON.stringify([value]) });
  return Object.assign(diagnostic, { code: { value, target } });
}
