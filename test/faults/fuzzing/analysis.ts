import { Analyzer } from '../../../server/src/analysis/analyzer.js';
import { withImports } from '../../../server/src/analysis/imports.js';
import { nodeThreads } from '../../../server/src/analysis/node-thread.js';
import { languageOf } from '../../../server/src/analysis/requests.js';
import { decodeNetwork } from '../../../server/src/formats/circuits/decoding.js';
import { networkFormatOf } from '../../../server/src/formats/circuits/network-format.js';
import { decodeText } from '../../../server/src/formats/text-decoding.js';
import { SAMPLES, type Sample } from './samples.js';

export const analyzer = new Analyzer(nodeThreads('./dist/analysis-worker.cjs', { heapMegabytes: 1024 }));

/** Reading must end. A mutant may well be a hard problem, so a check need not. */
export const READING = { seconds: 120 };
export const CHECKING = { seconds: 1 };
export const BUDGET = { memoryMegabytes: 64 };

export function textOf({ name, bytes }: Sample) {
  const format = networkFormatOf(name);
  return format ? decodeNetwork(format, bytes) : decodeText(bytes);
}

/** With its imports taken from the samples. Nothing if it is not text, which is said before any reader sees it. */
export function sourceOf(sample: Sample) {
  const text = textOf(sample);
  if (text === undefined) return undefined;
  const read = (path) => {
    const found = SAMPLES.find(({ name }) => name === path);
    return (found && textOf(found)) ?? { code: 'unreadable-file', message: 'There is no such file.' };
  };
  const language = languageOf(sample.name) ?? networkFormatOf(sample.name)!;
  return withImports({ path: sample.name, text, language }, { resolve: (_, specifier) => specifier, read });
}
