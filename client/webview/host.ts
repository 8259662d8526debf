import * as v from 'valibot';
import type { Cursor, Notice } from '../../server/src/protocol/editor-preview.js';
import type { HostMessage } from '../../server/src/protocol/panel-messages.js';
import { QUERIES, type QueryName, type QueryOutcome, type QueryParams } from '../../server/src/protocol/queries.js';
import { Memories } from './memory.js';
import type { Send } from './view.js';

type Delivery = Extract<HostMessage, { type: 'outcome' }>;

const MALFORMED: Notice = { kind: 'info', text: 'Internal error: the reply of the language server is malformed.' };

/** The extension, as the views see it. */
export class Host {
  private readonly api = acquireVsCodeApi<Record<string, unknown>>();
  private readonly awaited = new Map<QueryName, { id: number; settle: (outcome: Delivery['outcome']) => void }>();
  /** Starts anywhere, so that a reply to the page's former self is not taken for a new one. */
  private lastId = Date.now();

  readonly memories = new Memories(this.api);
  readonly send: Send = (message) => this.api.postMessage(message);

  /** A later query of the same name overtakes this one, whose promise then never settles. */
  ask<Name extends QueryName>(name: Name, cursor: Cursor, params: QueryParams<Name>): Promise<QueryOutcome<Name>> {
    return this.request('ask', name, cursor, params);
  }

  /** Asks, and has the `fix` of the reply made in the source. */
  apply<Name extends QueryName>(name: Name, cursor: Cursor, params: QueryParams<Name>): Promise<QueryOutcome<Name>> {
    return this.request('apply', name, cursor, params);
  }

  deliver({ id, outcome }: Delivery): void {
    for (const awaited of this.awaited.values()) if (awaited.id === id) awaited.settle(outcome);
  }

  private request<Name extends QueryName>(
    type: 'ask' | 'apply',
    name: Name,
    cursor: Cursor,
    params: QueryParams<Name>,
  ): Promise<QueryOutcome<Name>> {
    const id = ++this.lastId;
    this.send({ type, id, query: { name, cursor, params } });
    return new Promise((resolve) => {
      const settle = (outcome: Delivery['outcome']): void => {
        const fits = 'notice' in outcome || v.is(QUERIES[name].reply, outcome.reply);
        resolve(fits ? (outcome as QueryOutcome<Name>) : { notice: MALFORMED });
      };
      this.awaited.set(name, { id, settle });
    });
  }
}
