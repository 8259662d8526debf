import { Disposable, StatusBarAlignment, window } from 'vscode';
import { COMMANDS } from '../../server/src/protocol/editor-messages.js';
import type { VerdictStore } from './verdict-store.js';

/** While the file in front is being checked, the status bar says how far that is, and a click stops it. */
export class CheckStatus implements Disposable {
  private readonly item = window.createStatusBarItem('cofactor.check', StatusBarAlignment.Left);
  private readonly subscriptions: Disposable;

  constructor(private readonly store: VerdictStore) {
    this.item.name = 'Cofactor check';
    this.item.tooltip = 'Stop the check';
    this.item.command = COMMANDS.stopCheck;
    this.subscriptions = Disposable.from(
      this.item,
      store.onDidChange(() => this.update()),
      window.onDidChangeActiveTextEditor(() => this.update()),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private update(): void {
    const document = window.activeTextEditor?.document;
    const activity = document && this.store.of(document)?.activity;
    this.item.text = `$(loading~spin) Cofactor: ${activity ?? ''}`;
    if (activity === undefined) this.item.hide();
    else this.item.show();
  }
}
