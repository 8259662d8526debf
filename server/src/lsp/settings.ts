import type { Settings } from '../protocol/editor-messages.js';
import { DEFAULT_MEMORY_MEGABYTES, DEFAULT_SECONDS_ON_SAVE } from '../protocol/limits.js';

const LEAST_MEGABYTES = 16;

/** Reads what an editor sent. Whatever is missing or makes no sense gets its default. */
export function readSettings(section: unknown): Settings {
  const read = (name: keyof Settings, least: number, fallback: number): number => {
    const value = fieldOf(section, name);
    return typeof value === 'number' && value >= least ? value : fallback;
  };
  return {
    timeLimitSeconds: read('timeLimitSeconds', 0, DEFAULT_SECONDS_ON_SAVE),
    memoryLimitMegabytes: read('memoryLimitMegabytes', LEAST_MEGABYTES, DEFAULT_MEMORY_MEGABYTES),
  };
}

export function fieldOf(record: unknown, name: string): unknown {
  return typeof record === 'object' && record !== null ? (record as Record<string, unknown>)[name] : undefined;
}
