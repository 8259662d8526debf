import { CodeLensRefreshRequest, InlayHintRefreshRequest, type InitializeParams } from 'vscode-languageserver';
import { fieldOf } from './settings.js';

/** What the editor at the other end can do. */
export interface ClientFeatures {
  readonly verdictNotifications: boolean;
  readonly readsFiles: boolean;
  readonly markdown: boolean;
  readonly versionedEdits: boolean;
  /** The requests that make it ask again for what depends on a check. */
  readonly refreshRequests: readonly string[];
}

export function featuresOf({ capabilities, initializationOptions }: InitializeParams): ClientFeatures {
  const { textDocument, workspace } = capabilities;
  const verdictNotifications = fieldOf(initializationOptions, 'verdictNotifications') === true;
  return {
    verdictNotifications,
    readsFiles: fieldOf(initializationOptions, 'readsFiles') === true,
    markdown: textDocument?.hover?.contentFormat?.includes('markdown') ?? false,
    versionedEdits: workspace?.workspaceEdit?.documentChanges ?? false,
    refreshRequests: [
      ...(workspace?.codeLens?.refreshSupport ? [CodeLensRefreshRequest.method] : []),
      ...(workspace?.inlayHint?.refreshSupport && !verdictNotifications ? [InlayHintRefreshRequest.method] : []),
    ],
  };
}
