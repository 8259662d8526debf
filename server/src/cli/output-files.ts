import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import { FileError } from '../analysis/files.js';
import { alreadyExists, writeText } from '../analysis/node-files.js';
import type { Report } from '../analysis/reports.js';
import { languageOf } from '../analysis/requests.js';
import { writeOrder } from '../formats/order-file.js';
import { writeTraceText, writeTraceXml, type TraceHeading } from '../formats/trace-nusmv.js';
import { writeTraceVcd } from '../formats/trace-vcd.js';
import type { Trace } from '../protocol/result.js';
import { UsageError, type Call, type Flag } from './flags.js';
import type { Saved } from './printing/printer.js';
import { titleOf } from './printing/text-printer.js';

const TRACE_FORMATS = {
  text: { extension: 'txt', write: writeTraceText },
  xml: { extension: 'xml', write: writeTraceXml },
  vcd: { extension: 'vcd', write: writeTraceVcd },
};

type TraceFormat = keyof typeof TRACE_FORMATS;

export const OUTPUT_FLAGS: readonly Flag[] = [
  { name: 'traces', value: 'DIR', help: 'Write each trace to a file in this folder' },
  {
    name: 'trace-format',
    value: 'FORMAT',
    help: "NuSMV's `text` (the default) or `xml`, or `vcd` for a waveform viewer",
  },
  { name: 'write-order', value: 'FILE.ord', help: 'Write the variable order that the run ended with' },
  { name: 'overwrite', help: 'Let the files that are written replace ones that exist' },
];

/** Writes the files that a call asks for. */
export class OutputFiles {
  readonly orderPath?: string;
  private readonly traceFolder?: string;
  private readonly traceFormat: TraceFormat;
  private readonly overwrite: boolean;
  /** In lower case, which some file systems do not tell from upper. */
  private readonly stemsTaken = new Set<string>();

  constructor(call: Call) {
    this.orderPath = call.text('write-order');
    this.traceFolder = call.text('traces');
    this.traceFormat = call.choice('trace-format', Object.keys(TRACE_FORMATS) as TraceFormat[]) ?? 'text';
    this.overwrite = call.has('overwrite');
    if (call.has('trace-format') && !this.traceFolder) throw new UsageError('`--trace-format` needs `--traces DIR`.');
    if (!this.orderPath) return;
    if (languageOf(this.orderPath)) throw new UsageError('`--write-order` takes the name of a `.ord` file to write.');
    if (call.inputs.length > 1) throw new UsageError('`--write-order` goes with a single input.');
  }

  /** Throws now what `save` would throw about the order after a long run. */
  ensureVacant(): void {
    if (this.orderPath && !this.overwrite && existsSync(this.orderPath)) throw alreadyExists(this.orderPath);
  }

  /** Writes all that it can. */
  save(input: string, report: Report): Saved & { failures: FileError[] } {
    const failures: FileError[] = [];
    const write = (path: string, text: string): boolean => {
      try {
        writeText(path, text, this.overwrite);
        return true;
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        failures.push(error);
        return false;
      }
    };
    const traces = new Map<Trace, string>();
    if (this.traceFolder) {
      const stem = join(this.traceFolder, this.takeStem(input));
      const format = TRACE_FORMATS[this.traceFormat];
      for (const { trace, label, ...heading } of tracesOf(report)) {
        const path = `${stem}.${label}.${format.extension}`;
        if (write(path, format.write(trace, heading))) traces.set(trace, path);
      }
    }
    const wroteOrder = this.orderPath && report.order && write(this.orderPath, writeOrder(report.order));
    return { traces, order: wroteOrder ? this.orderPath : undefined, failures };
  }

  /** Inputs from different folders may have one name. */
  private takeStem(input: string): string {
    const { name } = parse(input);
    let stem = name;
    for (let copy = 2; this.stemsTaken.has(stem.toLowerCase()); copy++) stem = `${name}-${copy}`;
    this.stemsTaken.add(stem.toLowerCase());
    return stem;
  }
}

/** A result's trace is labelled with the result's number, and a problem's with its code. */
function* tracesOf({ results, problems, outcome }: Report): Iterable<TraceHeading & { trace: Trace; label: string }> {
  for (const [index, result] of results.entries()) {
    const { trace, verdict } = result;
    if (trace)
      yield { trace, label: `${index + 1}`, description: titleOf(result), isCounterexample: verdict === 'fails' };
  }
  if (outcome?.verb === 'equiv' && outcome.trace) {
    yield {
      trace: outcome.trace,
      label: 'equiv',
      description: `equivalent to ${outcome.other}`,
      isCounterexample: true,
    };
  }
  for (const { trace, code } of problems) {
    if (trace) yield { trace, label: code, description: code, isCounterexample: true };
  }
}
