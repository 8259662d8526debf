import { Uri, ViewColumn, window, type Webview, type WebviewPanel } from 'vscode';
import { isPanelMessage, type HostMessage, type PanelMessage } from '../../../server/src/protocol/panel-messages.js';

export const PANEL_TYPE = 'cofactor.preview';

export interface PanelEvents {
  onMessage(message: PanelMessage): void;
  /** It is out of sight, or is about to close. */
  onHide(): void;
  onClose(): void;
}

/** The webview beside the editor. */
export class PreviewPanel {
  private loaded = false;

  /** `panel` is given where VS Code has restored one from its last run. */
  constructor(
    extensionUri: Uri,
    events: PanelEvents,
    private readonly panel = createPanel(),
  ) {
    const assets = Uri.joinPath(extensionUri, 'dist', 'webview');
    panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [assets] };
    panel.webview.onDidReceiveMessage((message: unknown) => {
      if (!isPanelMessage(message)) {
        console.error('Cofactor ignored a malformed message from its preview.');
        return;
      }
      if (message.type === 'ready') this.loaded = true;
      events.onMessage(message);
    });
    // A hidden page is thrown away, and loads again when it is next seen.
    panel.onDidChangeViewState(() => {
      this.loaded &&= panel.visible;
      if (!panel.visible) events.onHide();
    });
    panel.onDidDispose(() => {
      events.onHide();
      events.onClose();
    });
    panel.webview.html = pageOf(panel.webview, assets);
  }

  /** Whether it is in sight, and would get a message. */
  get isListening(): boolean {
    return this.loaded;
  }

  reveal(): void {
    this.panel.reveal(undefined, true);
  }

  send(message: HostMessage): void {
    void this.panel.webview.postMessage(message);
  }

  dispose(): void {
    this.panel.dispose();
  }
}

function createPanel(): WebviewPanel {
  return window.createWebviewPanel(PANEL_TYPE, 'Cofactor Preview', {
    viewColumn: ViewColumn.Beside,
    preserveFocus: true,
  });
}

/** The page can load its own script and style sheet, and nothing else. */
function pageOf(webview: Webview, assets: Uri): string {
  const addressOf = (file: string): string => webview.asWebviewUri(Uri.joinPath(assets, file)).toString();
  const nonce = crypto.randomUUID();
  const policy = `default-src 'none'; base-uri 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}`;
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <title>Cofactor Preview</title>
    <link rel="stylesheet" href="${addressOf('style.css')}">
  </head>
  <body><script nonce="${nonce}" src="${addressOf('main.js')}"></script></body>
</html>`;
}
