import { workspace, type Disposable } from 'vscode';
import { DidChangeConfigurationNotification, type BaseLanguageClient } from 'vscode-languageclient';
import type { Settings } from '../../server/src/protocol/editor-messages.js';

const SECTION = 'cofactor';

export function settings(): Partial<Settings> {
  const section = workspace.getConfiguration(SECTION);
  return {
    checkOn: section.get('checkOn'),
    timeLimitSeconds: section.get('timeLimitSeconds'),
    memoryLimitMegabytes: section.get('memoryLimitMegabytes'),
    jobs: section.get('jobs'),
    strategy: section.get('strategy'),
  };
}

/** Tells the server of each change. */
export function forwardSettings(client: BaseLanguageClient): Disposable {
  return workspace.onDidChangeConfiguration((change) => {
    if (!change.affectsConfiguration(SECTION)) return;
    void client.sendNotification(DidChangeConfigurationNotification.type, { settings: { [SECTION]: settings() } });
  });
}
