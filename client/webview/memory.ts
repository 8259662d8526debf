import * as v from 'valibot';
import type { Data } from '../../server/src/protocol/schemas.js';

/** A value that outlives the page, which is thrown away whenever the panel is hidden. */
export interface Memory<Value> {
  get(): Value | undefined;
  set(value: Value): void;
}

/** A value that is true only of one subject, such as a run. Subjects are the same if they are as JSON. */
export interface SubjectMemory<Value> {
  get(subject: unknown): Value | undefined;
  set(subject: unknown, value: Value): void;
}

/** Where VS Code keeps a webview's state. */
export interface StateStore {
  getState(): Readonly<Record<string, unknown>> | undefined;
  setState(state: Record<string, unknown>): unknown;
}

/** What another version of the extension stored is forgotten unless it fits the schema. */
export class Memories {
  constructor(private readonly store: StateStore) {}

  of<Schema extends v.GenericSchema>(key: string, schema: Schema): Memory<Data<Schema>> {
    return {
      get: () => {
        const stored = this.store.getState()?.[key];
        return v.is(schema, stored) ? (stored as Data<Schema>) : undefined;
      },
      set: (value) => void this.store.setState({ ...this.store.getState(), [key]: value }),
    };
  }

  /** Only the last subject is remembered. */
  ofSubject<Schema extends v.GenericSchema>(key: string, schema: Schema): SubjectMemory<Data<Schema>> {
    const memory = this.of(key, v.object({ subject: v.string(), value: v.unknown() }));
    return {
      get(subject) {
        const stored = memory.get();
        const fits = stored?.subject === JSON.stringify(subject) && v.is(schema, stored.value);
        return fits ? (stored.value as Data<Schema>) : undefined;
      },
      set: (subject, value) => memory.set({ subject: JSON.stringify(subject), value }),
    };
  }
}
