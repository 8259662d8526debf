import { Disposable, Range, ThemeColor, window, type DecorationOptions, type TextEditor } from 'vscode';
import type { Annotations } from '../../../server/src/protocol/why.js';
import { rangeOf, spanNearSight, uriOf } from '../documents.js';
import type { VerdictStore } from '../verdict-store.js';

const LONGEST_NOTE = 200;

/** Shows one state of a run in the source: values at the ends of lines, and the arms that are taken. */
export class SourceAnnotations implements Disposable {
  private readonly notes = window.createTextEditorDecorationType({
    after: {
      margin: '0 0 0 2ch',
      color: new ThemeColor('editor.foreground'),
      backgroundColor: new ThemeColor('editor.inlineValuesBackground'),
    },
  });
  private readonly arms = window.createTextEditorDecorationType({
    backgroundColor: new ThemeColor('editor.stackFrameHighlightBackground'),
    border: '1px solid',
    borderRadius: '3px',
    borderColor: new ThemeColor('editorWarning.foreground'),
  });
  private shown?: { readonly uri: string; readonly annotations: Annotations };
  private readonly subscriptions: Disposable;

  constructor(private readonly verdicts: VerdictStore) {
    this.subscriptions = Disposable.from(
      this.notes,
      this.arms,
      verdicts.onDidChange((document) => {
        if (uriOf(document) === this.shown?.uri && verdicts.of(document)?.stale) this.show(undefined);
      }),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.shown && this.decorate(textEditor)),
      window.onDidChangeVisibleTextEditors(() => this.show(this.shown)),
    );
  }

  show(source: SourceAnnotations['shown']): void {
    this.shown = source;
    for (const editor of window.visibleTextEditors) this.decorate(editor);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private decorate(editor: TextEditor): void {
    const { document } = editor;
    const applies = uriOf(document) === this.shown?.uri && !this.verdicts.of(document)?.stale;
    const { notes = [], taken = [] } = (applies ? this.shown?.annotations : undefined) ?? {};
    const { start, end } = spanNearSight(editor);
    const lines = new Map<number, Set<string>>();
    for (const { offset, text } of notes.filter((note) => start <= note.offset && note.offset <= end)) {
      const { line } = document.positionAt(offset);
      lines.set(line, (lines.get(line) ?? new Set<string>()).add(text));
    }
    const labels = [...lines].map(([line, texts]): DecorationOptions => {
      const [lineEnd, text] = [document.lineAt(line).range.end, [...texts].join(', ')];
      const contentText = text.length > LONGEST_NOTE ? `${text.slice(0, LONGEST_NOTE)}…` : text;
      return { range: new Range(lineEnd, lineEnd), renderOptions: { after: { contentText } } };
    });
    editor.setDecorations(this.notes, labels);
    // Several instances may take one arm.
    const arms = new Map(taken.map((span) => [span.start, rangeOf(document, span)]));
    editor.setDecorations(this.arms, [...arms.values()]);
  }
}
