import type { Connection } from 'vscode-languageserver';
import { OUTDATED, VERDICTS } from '../../protocol/editor-messages.js';
import type { ClientFeatures } from '../client-features.js';
import type { OpenFile } from '../files/open-file.js';
import { complaintsOf, diagnosticOf } from './diagnostics.js';
import { verdictsOf } from './verdicts.js';

/** Results that stream in are sent in batches this far apart. */
const BATCH_MILLISECONDS = 100;

interface Sent {
  diagnostics: number;
  /** They came from a check, and not from the text alone. */
  checked: boolean;
  /** Every question had its answer. */
  answered?: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

/** Tells the editor what is known about each file. It reads the file as it sends, so it never sends what is stale. */
export class Publisher {
  private readonly sent = new Map<OpenFile, Sent>();

  constructor(
    private readonly connection: Connection,
    private readonly client: ClientFeatures,
    /** The address of docs/diagnostics.md. */
    private readonly manual?: string,
  ) {}

  update(file: OpenFile): void {
    const sent = this.sent.get(file) ?? { diagnostics: 0, checked: false };
    this.sent.set(file, sent);
    // The last verdict does not wait for what a check goes on to look for.
    const isNews = file.settled || (isAnswered(file) && !sent.answered);
    // While the user types, the last problems of the text stay, so that they do not flicker. Those of a check go at once.
    if (isNews || (sent.checked && !file.currentCheck)) this.send(file, sent);
    else if (file.currentCheck) sent.timer ??= setTimeout(() => this.send(file, sent), BATCH_MILLISECONDS);
  }

  outdate({ document }: OpenFile): void {
    if (this.client.verdictNotifications) void this.connection.sendNotification(OUTDATED, { uri: document.uri });
  }

  withdraw(file: OpenFile): void {
    clearTimeout(this.sent.get(file)?.timer);
    this.sent.delete(file);
    void this.connection.sendDiagnostics({ uri: file.document.uri, diagnostics: [] });
  }

  private send(file: OpenFile, sent: Sent): void {
    clearTimeout(sent.timer);
    const { uri, version } = file.document;
    const diagnostics = complaintsOf(file).map((complaint) => ({
      ...diagnosticOf(file, complaint),
      ...(this.manual !== undefined && { codeDescription: { href: `${this.manual}#${complaint.code}` } }),
    }));
    // An empty list says that all is well, so it waits until that is known, unless there is something to take back.
    if (file.settled || diagnostics.length > 0 || sent.diagnostics > 0) {
      void this.connection.sendDiagnostics({ uri, version, diagnostics });
    }
    const checked = file.currentCheck !== undefined;
    if (checked && this.client.verdictNotifications) void this.connection.sendNotification(VERDICTS, verdictsOf(file));
    if (checked || sent.checked) this.refreshAnnotations();
    this.sent.set(file, { diagnostics: diagnostics.length, checked, answered: isAnswered(file) });
  }

  private refreshAnnotations(): void {
    const refused = (error: unknown): void => this.connection.console.log(`No refresh: ${String(error)}`);
    for (const request of this.client.refreshRequests) this.connection.sendRequest(request).catch(refused);
  }
}

function isAnswered({ questions, results }: OpenFile): boolean {
  return results.length > 0 && results.length === questions.length;
}
