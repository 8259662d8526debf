import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { refusalOf } from '../../analysis/files.js';
import { alreadyExists, writeText } from '../../analysis/node-files.js';
import { languageOf } from '../../analysis/requests.js';
import { networkFormatOf } from '../../formats/circuits/network-format.js';
import { EXIT, type ExitCode } from '../exit-code.js';
import { UsageError, type Call, type Flag } from '../flags.js';
import type { Terminal } from '../terminal.js';
import type { Checked } from './entries.js';
import { writeJUnit } from './junit.js';
import { writeSarif } from './sarif.js';

const WRITERS = { junit: writeJUnit, sarif: writeSarif };
const STANDARD_OUTPUT = '-';

export const CI_FLAGS: readonly Flag[] = [
  { name: 'junit', value: 'FILE', help: 'Also write a JUnit XML report on all inputs; `-` prints only that' },
  { name: 'sarif', value: 'FILE', help: 'Also write a SARIF 2.1.0 report on all inputs; `-` prints only that' },
];

/** The reports for continuous integration that a call asks for. Each covers all inputs. */
export class CiReports {
  private readonly wanted: readonly { flag: string; path: string; write: typeof writeJUnit }[];
  private readonly overwrite: boolean;
  private readonly inputs: Checked[] = [];

  /** Refuses now what could not be written after a long run. */
  constructor(call: Call) {
    this.overwrite = call.has('overwrite');
    this.wanted = Object.entries(WRITERS).flatMap(([flag, write]) => {
      const path = call.text(flag);
      return path === undefined ? [] : [{ flag, path, write }];
    });
    if (new Set(this.wanted.map(({ path }) => resolve(path))).size < this.wanted.length) {
      throw new UsageError('`--junit` and `--sarif` cannot write to the same place.');
    }
    for (const { flag, path } of this.wanted) {
      if (languageOf(path) ?? networkFormatOf(path)) {
        throw new UsageError(`\`--${flag}\` takes the name of a report to write, not \`${path}\`.`);
      }
      if (path === STANDARD_OUTPUT) {
        if (call.has('json')) throw new UsageError(`\`--json\` and \`--${flag} -\` cannot both print.`);
      } else if (!this.overwrite && existsSync(path)) throw new UsageError(alreadyExists(path).message);
    }
  }

  /** If so, nothing else may be printed. */
  get takeStandardOutput(): boolean {
    return this.wanted.some(({ path }) => path === STANDARD_OUTPUT);
  }

  add(input: Checked): void {
    if (this.wanted.length > 0) this.inputs.push(input);
  }

  /** Writes all that it can. */
  finish(terminal: Terminal): ExitCode {
    let code: ExitCode = EXIT.holds;
    for (const { path, write } of this.wanted) {
      const lines = write(this.inputs);
      try {
        if (path === STANDARD_OUTPUT) terminal.print(lines);
        else writeText(path, `${lines.join('\n')}\n`, this.overwrite);
      } catch (error) {
        terminal.complain(refusalOf(error).message);
        code = EXIT.cannotCheck;
      }
    }
    return code;
  }
}
