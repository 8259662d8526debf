import { networkFormatOf } from '../../formats/circuits/network-format.js';
import { readNetwork } from '../../formats/circuits/read-network.js';
import { LineIndex } from '../../formats/line-index.js';
import type { Network } from '../../logic/clause-set.js';
import type { Import, Surroundings } from '../../protocol/imports.js';
import { isError, type Place, type Problem, type Span } from '../../protocol/problem.js';
import { counted } from '../../protocol/wording.js';
import { ProblemList, Refusal, errorAt } from './problem-list.js';

/** The problems that already say which file they are in, and pass unchanged through the files that import it. */
const RELAYED = { error: 'error-in-import', warning: 'warning-in-import' } as const;

/** The files that the host has supplied for one compilation. */
export class Library {
  private readonly imports: ReadonlyMap<string, Import>;

  constructor({ imports = [] }: Surroundings) {
    this.imports = new Map(imports.map((entry) => [`${entry.importer}\n${entry.specifier}`, entry]));
  }

  /** The file that `importer` names at `span`. Throws a `Refusal` if it has no text. */
  open(importer: string, specifier: string, span: Span): ImportedFile {
    const entry = this.imports.get(`${importer}\n${specifier}`);
    if (!entry) throw new Refusal(errorAt(span, 'unreadable-file', `Cannot read \`${specifier}\` from here.`));
    const { path, content } = entry;
    if (typeof content !== 'string') throw new Refusal(errorAt(span, content.code, content.message));
    return new ImportedFile(path, content, specifier, span);
  }

  /** For those who report no problems: nothing if it has no text. */
  find(importer: string, specifier: string): ImportedFile | undefined {
    return new ProblemList().attempt(() => this.open(importer, specifier, { start: 0, end: 0 }));
  }
}

export class ImportedFile {
  constructor(
    readonly path: string,
    readonly text: string,
    readonly specifier: string,
    /** Of the specifier, in the importing file. */
    readonly span: Span,
  ) {}

  placeOf(span: Span = { start: 0, end: 0 }): Place {
    return { path: this.path, span };
  }

  /** Nothing if its extension is not that of a netlist, a clause set or a stored diagram. */
  network(problems: ProblemList): Network | undefined {
    const format = networkFormatOf(this.specifier);
    if (!format) return undefined;
    const reading = readNetwork(format, this.text);
    this.relay(reading.problems, problems);
    return reading.network;
  }

  /** Throws the first error among this file's problems as a `Refusal`, or else adds the first warning to `importers`. */
  relay(own: readonly Problem[], importers: ProblemList): void {
    const errors = own.filter(isError);
    if (errors.length > 0) throw new Refusal(this.seenFrom(this.span, errors[0], errors.length - 1));
    if (own.length > 0) importers.add(this.seenFrom(this.span, own[0], own.length - 1));
  }

  /** A problem of this file, as the importing one reports it at `span`. */
  seenFrom(span: Span, { severity, code, message, cause, span: inner }: Problem, others = 0): Problem {
    if (cause) return { severity, code, message, span, cause };
    const { line, column } = new LineIndex(this.text).positionAt(inner.start);
    const more = others > 0 ? ` That file has ${counted(others, `more ${severity}`)}.` : '';
    return {
      severity,
      code: code === 'circular-import' || code === 'imports-too-deep' ? code : RELAYED[severity],
      message: `In \`${this.specifier}\`, line ${line}, column ${column}: ${message}${more}`,
      span,
      cause: this.placeOf(inner),
    };
  }

  refuse(code: string, message: string): never {
    throw new Refusal(errorAt(this.span, code, message));
  }
}
