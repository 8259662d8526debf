import { commands, Position, Selection, Uri, ViewColumn, window, workspace, type Disposable } from 'vscode';
import type { PreviewController } from './preview/preview-controller.js';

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

interface Example {
  /** The name of its file. */
  readonly label: string;
  /** Its opening comment. */
  readonly detail: string;
  readonly text: string;
}

export function registerExamples(extensionUri: Uri, preview: PreviewController): Disposable {
  return commands.registerCommand('cofactor.openExample', async (name: unknown) => {
    const examples = await readExamples(Uri.joinPath(extensionUri, 'examples'));
    const chosen =
      examples.find(({ label }) => label === name) ??
      (await window.showQuickPick(examples, { title: 'Open a copy of an example', matchOnDetail: true }));
    if (!chosen) return;
    await openCopy(chosen);
    preview.open('run');
  });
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
