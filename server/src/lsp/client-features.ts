import { CodeLensRefreshRequest, InlayHintRefreshRequest, type InitializeParams } from 'vscode-languageserver';
import { fieldOf } from './settings.js';

const USUAL_MOST_FOLDS = 5000;

/** What the editor at the other end can do. */
export interface ClientFeatures {
  readonly verdictNotifications: boolean;
  readonly readsFiles: boolean;
  readonly markdown: boolean;
  readonly versionedEdits: boolean;
  readonly snippets: boolean;
  readonly preparesRename: boolean;
  readonly nestedOutline: boolean;
  readonly mostFolds: number;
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
    snippets: textDocument?.completion?.completionItem?.snippetSupport ?? false,
    preparesRename: textDocument?.rename?.prepareSupport ?? false,
    nestedOutline: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport ?? false,
    mostFolds: textDocument?.foldingRange?.rangeLimit ?? USUAL_MOST_FOLDS,
    refreshRequests: [
      ...(workspace?.codeLens?.refreshSupport ? [CodeLensRefreshRequest.method] : []),
      ...(workspace?.inlayHint?.refreshSupport && !verdictNotifications ? [InlayHintRefreshRequest.method] : []),
    ],
  };
}
