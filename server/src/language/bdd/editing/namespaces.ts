import type { NameKind } from '../../../protocol/editing.js';
import { LIMITS } from '../../../protocol/limits.js';
import type { Place } from '../../../protocol/problem.js';
import { RecentFiles } from '../../editing/caches.js';
import type { ImportedFile, Library } from '../../shared/library.js';
import { ProblemList } from '../../shared/problem-list.js';
import { BUILT_INS } from '../scopes.js';
import { formulaReader } from '../syntax.js';
import { ImportedNetwork } from './imported-network.js';
import { Sketch, type Declaration } from './sketch.js';
import { scanOf } from './tokens.js';

const imported = new RecentFiles<string, Sketch | ImportedNetwork | undefined>(32);

/** The global names of a `.bdd` file, and the way to those of its imports. */
export class Namespace {
  private implicit?: ReadonlyMap<string, number>;
  private readonly imports = new Map<string, Namespace | ImportedNetwork | undefined>();

  constructor(
    readonly sketch: Sketch,
    readonly path: string,
    private readonly library: Library,
  ) {}

  /** The variables that need no declaration, each with the token at which it first appears. */
  get undeclared(): ReadonlyMap<string, number> {
    return (this.implicit ??= this.findUndeclared());
  }

  kindOf(name: string): NameKind | undefined {
    return this.sketch.globals.get(name)?.kind ?? (this.undeclared.has(name) ? 'variable' : undefined);
  }

  /** Of a global name: its declaration, or else its first appearance. */
  placeOf(name: string): Place | undefined {
    const token = this.sketch.globals.get(name)?.token ?? this.undeclared.get(name);
    return token === undefined ? undefined : { path: this.path, span: this.sketch.scan.spanAt(token) };
  }

  /** Of the file that this one imports by that name, if it can be read. */
  pathOf(specifier: string): string | undefined {
    return this.library.find(this.path, specifier)?.path;
  }

  /** Whether the name at `token` is used by itself, and neither follows a dot nor names a family of diagrams. */
  isPlainName(token: number): boolean {
    const { scan } = this.sketch;
    const before = scan.kindAt(token - 1);
    return scan.kindAt(token) === 'ID' && before !== '.' && (before !== 'as' || scan.kindAt(token - 2) === 'STRING');
  }

  isBuiltIn(token: number): boolean {
    const name = this.sketch.nameAt(token);
    if (this.sketch.scan.kindAt(token + 1) !== '(' || !BUILT_INS.some((builtIn) => builtIn === name)) return false;
    return ['variable', 'value'].includes(this.sketch.globals.get(name)?.kind ?? 'variable');
  }

  /** The import that the operand before the token `end` stands for, through dots, brackets and definitions. */
  importBefore(end: number, depth = 0): Namespace | ImportedNetwork | undefined {
    const { scan } = this.sketch;
    if (depth > LIMITS.nesting) return undefined;
    if (scan.kindAt(end - 1) === ')') {
      const opener = scan.partnerOf(end - 1);
      return this.importBefore(scan.kindAt(opener - 1) === 'ID' ? opener : end - 1, depth + 1);
    }
    const owner = scan.kindAt(end - 2) === '.' ? this.importBefore(end - 2, depth + 1) : this;
    const declaration = owner instanceof Namespace && owner.sketch.globals.get(this.memberAt(end - 1));
    return declaration ? owner.importOf(declaration, depth) : undefined;
  }

  /** A name after a dot may stand in quotes. */
  memberAt(token: number): string {
    return this.sketch.nameAt(token).replace(/^"(.*)"$/, '$1');
  }

  private importOf({ kind, specifier, extent }: Declaration, depth: number): Namespace | ImportedNetwork | undefined {
    if (kind === 'definition') return this.importBefore(extent.to, depth + 1);
    if (specifier === undefined) return undefined;
    if (!this.imports.has(specifier)) this.imports.set(specifier, this.open(specifier));
    return this.imports.get(specifier);
  }

  private open(specifier: string): Namespace | ImportedNetwork | undefined {
    const problems = new ProblemList();
    const file = this.library.find(this.path, specifier);
    if (!file) return undefined;
    const contents = imported.get(file.path, file.text, () => problems.attempt(() => read(file, problems)));
    return contents instanceof Sketch ? new Namespace(contents, file.path, this.library) : contents;
  }

  private findUndeclared(): Map<string, number> {
    const { sketch } = this;
    const first = new Map<string, number>();
    for (const statement of sketch.statements) {
      for (let token = statement.from; token < statement.to; token++) {
        if (!this.isPlainName(token) || (sketch.declaresVariables && !sketch.quantified.has(token))) continue;
        const name = sketch.nameAt(token);
        if (first.has(name) || sketch.globals.has(name) || ['(', '.'].includes(sketch.scan.kindAt(token + 1))) continue;
        if (!sketch.likelyLocal(statement, token)) first.set(name, token);
      }
    }
    return first;
  }
}

function read(file: ImportedFile, problems: ProblemList): Sketch | ImportedNetwork | undefined {
  const { text, specifier } = file;
  if (/\.bdd$/i.test(specifier)) return new Sketch(scanOf({ ...formulaReader.tokenize(text), text }));
  const network = file.network(problems);
  return network && new ImportedNetwork(file.path, network);
}
