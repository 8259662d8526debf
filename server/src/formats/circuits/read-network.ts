import type { Network } from '../../logic/clause-set.js';
import { LIMITS } from '../../protocol/limits.js';
import type { Problem } from '../../protocol/problem.js';
import { readAiger } from './aiger.js';
import { readBench } from './bench.js';
import { readBlif } from './blif.js';
import { readDddmp } from './dddmp.js';
import { readDimacs } from './dimacs.js';
import { isBinary, type NetworkFormat } from './network-format.js';
import { Malformed, spanOf, type Warn } from './scanning.js';

export interface Reading {
  readonly problems: readonly Problem[];
  /** Absent if any problem is an error. */
  readonly network?: Network;
}

const TOO_LARGE = `This file is larger than the limit of ${LIMITS.netlistBytes / 2 ** 20} MB.`;

const READERS: Record<NetworkFormat, (text: string, warn: Warn) => Network> = {
  dimacs: readDimacs,
  bench: readBench,
  blif: readBlif,
  aiger: readAiger,
  dddmp: readDddmp,
};

/** Where `isBinary` holds, `text` must have one character for each byte of the file. Reading stops at the first error. */
export function readNetwork(format: NetworkFormat, text: string): Reading {
  const problems: Problem[] = [];
  const warn: Warn = (code, message, span) => problems.push({ severity: 'warning', code, message, span: spanOf(span) });
  try {
    // A file on disk was measured before it was read, but not one that is open in an editor.
    if (text.length > LIMITS.netlistBytes) throw new Malformed('file-too-large', TOO_LARGE, { start: 0, end: 0 });
    // DOS editors end a text file with Control-Z.
    const content = text.endsWith('\x1a') && !isBinary(format, text) ? text.slice(0, -1) : text;
    return { network: READERS[format](content, warn), problems };
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const { message, span } = error.problem;
    const place = isBinary(format, text) ? ` (At byte offset ${span.start}.)` : '';
    return { problems: [...problems, { ...error.problem, message: message + place }] };
  }
}
