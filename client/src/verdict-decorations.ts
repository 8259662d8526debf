import { Disposable, Range, ThemeColor, window, type DecorationOptions, type TextEditor } from 'vscode';
import type { Status } from '../../server/src/protocol/editor-status.js';
import { spanNearSight } from './documents.js';
import type { VerdictStore } from './verdict-store.js';

const DIMMED = 'cofactor.stale';
const COLOURS: Readonly<Record<Status, string>> = {
  holds: 'cofactor.holds',
  fails: 'cofactor.fails',
  vacuous: 'cofactor.inconclusive',
  undecided: 'cofactor.inconclusive',
  unsupported: 'cofactor.inconclusive',
  value: 'cofactor.value',
  pending: DIMMED,
};

/** Writes each verdict at the end of its line. */
export class VerdictDecorations implements Disposable {
  private readonly type = window.createTextEditorDecorationType({ after: { margin: '0 0 0 2ch' } });
  private readonly subscriptions: Disposable;

  constructor(private readonly store: VerdictStore) {
    this.subscriptions = Disposable.from(
      this.type,
      store.onDidChange((document) => {
        for (const editor of window.visibleTextEditors) if (editor.document === document) this.decorate(editor);
      }),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.decorate(textEditor)),
      window.onDidChangeVisibleTextEditors((editors) => editors.forEach((editor) => this.decorate(editor))),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private decorate(editor: TextEditor): void {
    const { document } = editor;
    const { verdicts = [], stale = false } = this.store.of(document) ?? {};
    const { start: top, end: bottom } = spanNearSight(editor);
    const nearby = verdicts.filter(({ offset }) => top <= offset && offset <= bottom);
    const decorations = nearby.map(({ offset, status, label }): DecorationOptions => {
      const { end } = document.lineAt(document.positionAt(offset)).range;
      const after = {
        contentText: stale ? `${label} (stale)` : label,
        color: new ThemeColor(stale ? DIMMED : COLOURS[status]),
        fontStyle: stale ? 'italic' : 'normal',
      };
      return { range: new Range(end, end), renderOptions: { after } };
    });
    editor.setDecorations(this.type, decorations);
  }
}
