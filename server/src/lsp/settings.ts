import { CHECK_ON, type Settings } from '../protocol/editor-messages.js';
import { DEFAULT_MEMORY_MEGABYTES, DEFAULT_SECONDS_ON_SAVE } from '../protocol/limits.js';
import { STRATEGY_CHOICES, type Strategy } from '../protocol/strategy.js';

const LEAST_MEGABYTES = 16;
const DEFAULT_JOBS = 2;

/** Reads what an editor sent. Whatever is missing or makes no sense gets its default. */
export function readSettings(section: unknown): Settings {
  const read = (name: keyof Settings, least: number, fallback: number): number => {
    const value = fieldOf(section, name);
    return typeof value === 'number' && value >= least ? value : fallback;
  };
  const choose = <Part extends keyof Strategy>(part: Part): Strategy[Part] => {
    const value = fieldOf(fieldOf(section, 'strategy'), part);
    return (STRATEGY_CHOICES[part].find((choice) => choice === value) ?? 'auto') as Strategy[Part];
  };
  return {
    checkOn: CHECK_ON.find((choice) => choice === fieldOf(section, 'checkOn')) ?? 'save',
    timeLimitSeconds: read('timeLimitSeconds', 0, DEFAULT_SECONDS_ON_SAVE),
    memoryLimitMegabytes: read('memoryLimitMegabytes', LEAST_MEGABYTES, DEFAULT_MEMORY_MEGABYTES),
    jobs: Math.floor(read('jobs', 1, DEFAULT_JOBS)),
    strategy: { partition: choose('partition'), reorder: choose('reorder'), startOrder: choose('startOrder') },
  };
}

/** In seconds. The setting has 0 for none. */
export function timeLimitOf({ timeLimitSeconds }: Settings): number | undefined {
  return timeLimitSeconds || undefined;
}

export function fieldOf(record: unknown, name: string): unknown {
  return typeof record === 'object' && record !== null ? (record as Record<string, unknown>)[name] : undefined;
}
