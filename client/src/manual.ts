// The ways from the editor into the manual and the examples, which are part of the extension.
import {
  commands,
  Disposable,
  Position,
  Selection,
  Uri,
  ViewColumn,
  window,
  workspace,
  type Diagnostic,
  type Extension,
} from 'vscode';
import type { PreviewController } from './preview/preview-controller.js';

const EXPLAIN_CODE = 'cofactor.explainDiagnostic';
/** Those that import no file, since a copy has no folder. A browser could not list the folder. */
const EXAMPLE_NAMES = [
  'vending-machine.ctl',
  'shared-printer.ctl',
  'water-jugs.ctl',
  'gray-counter.ctl',
  'door-policy.bdd',
  'full-adder.bdd',
  'lights-out.bdd',
];
const MARKED_AS_FAILING = /(--|\/\/) fails/;
/** The examples carry their answers for a reader who has no editor. */
const ANSWER_COMMENT = / +(--|\/\/) (holds|fails)\b.*/g;
const WALKTHROUGH_LOADING_MILLISECONDS = 300;

export function registerManual({ id, extensionUri }: Extension<unknown>, preview: PreviewController): Disposable {
  const showPage = (page: string, fragment?: string): Thenable<unknown> =>
    commands.executeCommand('markdown.showPreviewToSide', Uri.joinPath(extensionUri, 'docs', page).with({ fragment }));
  return Disposable.from(
    commands.registerCommand(EXPLAIN_CODE, (code: unknown) => showPage('diagnostics.md', String(code))),
    commands.registerCommand('cofactor.getStarted', () => openWalkthrough(`${id}#start`)),
    commands.registerCommand('cofactor.openTutorial', () => showPage('tutorial.md')),
    commands.registerCommand('cofactor.openExample', async (name: unknown) => {
      const examples = await readExamples(Uri.joinPath(extensionUri, 'examples'));
      const chosen =
        examples.find(({ label }) => label === name) ??
        (await window.showQuickPick(examples, { title: 'Open a copy of an example', matchOnDetail: true }));
      if (!chosen) return;
      await openCopy(chosen);
      preview.open('run');
    }),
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

interface Example {
  /** The name of its file. */
  readonly label: string;
  /** Its opening comment. */
  readonly detail: string;
  readonly text: string;
}

async function readExamples(folder: Uri): Promise<Example[]> {
  const examples = EXAMPLE_NAMES.map(async (label) => {
    const text = new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(folder, label)));
    return { label, detail: text.slice('// '.length, text.indexOf('\n')), text };
  });
  return Promise.all(examples);
}

/** Unsaved, with the cursor on the first thing that fails. */
async function openCopy({ label, text }: Example): Promise<void> {
  const content = text.replaceAll(ANSWER_COMMENT, '');
  const document = await workspace.openTextDocument({ language: label.split('.').at(-1), content });
  const failingLine = text.split('\n').findIndex((line) => MARKED_AS_FAILING.test(line));
  const cursor = new Position(Math.max(0, failingLine), 0);
  await window.showTextDocument(document, { viewColumn: ViewColumn.One, selection: new Selection(cursor, cursor) });
}
