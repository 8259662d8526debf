import type { NameKind } from '../../../protocol/editing.js';
import type { Scan, Stretch } from '../../editing/scan.js';

const QUANTIFIERS = new Set(['exists', 'forall', '∃', '∀']);

/** Without its `;`. */
export interface Statement extends Stretch {
  readonly keyword: string;
  /** The tokens of its parameters and counters, each with where it is likely to be in scope. */
  readonly locals: readonly Local[];
}

export interface Local extends Stretch {
  readonly token: number;
  readonly name: string;
  readonly kind: 'parameter' | 'counter';
}

export interface Declaration {
  readonly kind: NameKind;
  /** Of its name. */
  readonly token: number;
  /** From its name on. */
  readonly extent: Stretch;
  /** The names in its domain. */
  readonly values?: readonly string[];
  /** Of an import. */
  readonly specifier?: string;
}

/** The statements and declarations of a file, read from its tokens so that no syntax error hides them. */
export class Sketch {
  readonly statements: Statement[] = [];
  /** In order, but with the values last. */
  readonly declarations: Declaration[] = [];
  readonly globals = new Map<string, Declaration>();
  readonly declaresVariables: boolean;
  /** The tokens of the names that quantifiers list. */
  readonly quantified = new Set<number>();
  /** The parameters and counters of all statements, by their tokens. */
  readonly locals = new Map<number, Local>();
  private readonly listed: number[] = [];

  constructor(readonly scan: Scan) {
    for (let from = 0; from < scan.tokens.length;) {
      const to = scan.find(';', { from, to: scan.tokens.length }) ?? scan.tokens.length;
      if (from < to) this.read({ from, to });
      from = to + 1;
    }
    for (const token of this.listed) {
      if (!['definition', 'constant'].includes(this.globals.get(this.nameAt(token))?.kind ?? ''))
        this.declare('value', token, token + 1);
    }
    this.declaresVariables = this.declarations.some(({ kind }) => kind === 'variable');
  }

  /** An accented letter is the same however it was typed. */
  nameAt(token: number): string {
    return this.scan.imageAt(token).normalize();
  }

  /** The parameter or counter that the name at `token` seems to stand for. Only the parser can be sure. */
  likelyLocal({ locals }: Statement, token: number): Local | undefined {
    const name = this.nameAt(token);
    return (
      this.locals.get(token) ??
      locals.findLast((local) => local.from <= token && token < local.to && local.name === name)
    );
  }

  private read(stretch: Stretch): void {
    const { scan } = this;
    const { from, to } = stretch;
    const keyword = scan.kindAt(from);
    const defines = keyword === 'let' || keyword === 'const';
    if (keyword === 'var') for (const item of scan.itemsOf({ from: from + 1, to })) this.declareVariable(item);
    if (defines) this.declare(keyword === 'let' ? 'definition' : 'constant', from + 1, to);
    if (keyword === 'import' && scan.kindAt(from + 1) === 'STRING' && scan.kindAt(from + 2) === 'as') {
      this.declare('module', from + 3, to, { specifier: scan.imageAt(from + 1).slice(1, -1) });
    }
    const head = { from: from + 2, to: defines ? (scan.find('=', stretch) ?? to) : from };
    const parameters = this.namesIn(head).map((token) =>
      this.declareLocal('parameter', token, { from: head.from, to }),
    );
    this.statements.push({ keyword, from, to, locals: [...parameters, ...this.readBinders(stretch)] });
  }

  /** Returns the counters. One is taken to reach to the ends of the brackets around it, but not back before `all` or `any`. */
  private readBinders({ from, to }: Stretch): Local[] {
    const { scan } = this;
    const counters: Local[] = [];
    const open = [{ from, to, isListing: false, binder: from }];
    for (let i = from; i < to; i++) {
      const [kind, level] = [scan.kindAt(i), open[open.length - 1]];
      if (scan.opens(i)) open.push({ from: i, to: -1, isListing: false, binder: i });
      else if (scan.closes(i) && open.length > 1) open.pop();
      else if (kind === 'all' || kind === 'any' || kind === 'for') level.binder = kind === 'for' ? level.from : i;
      else if (QUANTIFIERS.has(kind) || kind === ':') level.isListing = kind !== ':';
      else if (kind === 'ID' && scan.kindAt(i + 1) === 'in') {
        if (level.to < 0) level.to = Math.min(scan.partnerOf(level.from), to);
        counters.push(this.declareLocal('counter', i, { from: level.binder, to: level.to }));
      } else if (kind === 'ID' && level.isListing) this.quantified.add(i);
    }
    return counters;
  }

  private declareLocal(kind: Local['kind'], token: number, { from, to }: Stretch): Local {
    const local = { token, name: this.nameAt(token), kind, from, to };
    this.locals.set(token, local);
    return local;
  }

  private declareVariable({ from, to }: Stretch): void {
    const { scan } = this;
    const brace = scan.find('{', { from, to }) ?? to;
    const members = brace < to ? scan.itemsOf({ from: brace + 1, to: Math.min(scan.partnerOf(brace), to) }) : [];
    const names = members.flatMap((member) => (member.to === member.from + 1 ? this.namesIn(member) : []));
    for (const token of names) this.listed.push(token);
    const isBoolean = scan.find(':', { from, to }) === undefined;
    this.declare('variable', from, to, {
      values: isBoolean ? ['true', 'false'] : names.map((token) => scan.imageAt(token)),
    });
  }

  private declare(kind: NameKind, token: number, to: number, more?: Partial<Declaration>): void {
    if (token >= to || this.scan.kindAt(token) !== 'ID') return;
    const declaration = { kind, token, extent: { from: token, to }, ...more };
    this.declarations.push(declaration);
    if (!this.globals.has(this.nameAt(token))) this.globals.set(this.nameAt(token), declaration);
  }

  private namesIn({ from, to }: Stretch): number[] {
    return Array.from({ length: to - from }, (_, i) => from + i).filter((token) => this.scan.kindAt(token) === 'ID');
  }
}
