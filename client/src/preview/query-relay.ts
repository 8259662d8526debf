import * as v from 'valibot';
import { CancellationTokenSource, window, type CancellationToken } from 'vscode';
import type { Fix } from '../../../server/src/protocol/problem.js';
import type { Query, QueryName, QueryOutcome } from '../../../server/src/protocol/queries.js';
import { fixSchema } from '../../../server/src/protocol/schemas.js';
import { openDocumentAt, rangeOf, showDocument } from '../documents.js';
import { reasonOf, unanswered } from '../failures.js';

export type SendQuery = (query: Query, token: CancellationToken) => Promise<QueryOutcome | null>;

const replyWithFix = v.object({ fix: fixSchema });
const STATUS_MILLISECONDS = 5000;

/** Passes the views' queries to the server. An edit comes from its reply, so the page never writes text of its own. */
export class QueryRelay {
  private readonly running = new Map<QueryName, { type: 'ask' | 'apply'; request: CancellationTokenSource }>();

  constructor(private readonly send: SendQuery) {}

  /** A query cancels the last one of its name. */
  async relay({ type, query }: { type: 'ask' | 'apply'; query: Query }): Promise<QueryOutcome> {
    const request = new CancellationTokenSource();
    this.running.get(query.name)?.request.cancel();
    this.running.set(query.name, { type, request });
    const version = openDocumentAt(query.cursor.uri)?.version;
    const outcome = await this.ask(query, request.token);
    const reply: unknown = 'reply' in outcome && outcome.reply;
    if (type === 'ask' || !v.is(replyWithFix, reply)) return outcome;
    try {
      const isWritten = await applyFix(query.cursor.uri, version, reply.fix);
      return isWritten ? outcome : failed('The file has changed or is read-only, so nothing was written.');
    } catch (error) {
      return failed(`Nothing was written. ${reasonOf(error)}`);
    }
  }

  /** On the extension's own behalf, so it cancels no other. */
  async ask(query: Query, token: CancellationToken): Promise<QueryOutcome> {
    try {
      return (await this.send(query, token)) ?? failed('The file is no longer open.');
    } catch (error) {
      return failed(unanswered(error));
    }
  }

  /** An edit that the user has asked for is still made. */
  cancelAsked(): void {
    for (const { type, request } of this.running.values()) if (type === 'ask') request.cancel();
  }
}

function failed(text: string): QueryOutcome {
  return { notice: { kind: 'stale', text } };
}

/** Shows what it changed, and leaves the saving to the user. */
async function applyFix(uri: string, version: number | undefined, { title, edits }: Fix): Promise<boolean> {
  const editor = await showDocument(uri);
  const { document } = editor;
  if (document.version !== version) return false;
  const done = await editor.edit((builder) => {
    for (const { span, text } of edits) builder.replace(rangeOf(document, span), text);
  });
  if (!done || edits.length === 0) return done;
  const [{ span, text }] = edits.toSorted((a, b) => a.span.start - b.span.start);
  editor.revealRange(rangeOf(document, { start: span.start, end: span.start + text.length }));
  window.setStatusBarMessage(`Cofactor: ${title}`, STATUS_MILLISECONDS);
  return true;
}
