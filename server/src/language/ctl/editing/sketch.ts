import type { Scan, Stretch } from '../../editing/scan.js';
import { ROLES } from '../syntax/outline.js';
import type { Identifier, Kripke, Module, Statement } from '../syntax/statement.js';
import { NO_TERMS, type Name, type Term } from '../syntax/term.js';
import { pathAt, startsPath } from './paths.js';
import { declaresVariables, defines, sectionsOf, type Entry, type Section } from './sections.js';

/** Stands for any expression but a name: only names matter here. */
export const SOME_VALUE: Term = {
  kind: 'literal',
  value: true,
  span: { start: 0, end: 0 },
  operands: NO_TERMS,
  temporal: false,
};

/** What a name does, where it is not simply used. A `title` names a property or a trace. */
export type Duty = 'declares' | 'declares module' | 'names module' | 'lists value' | 'title' | 'names file';

/** Its statements are its declarations alone, and each type is the enumeration of its values that are words. */
export interface SketchedModule extends Module {
  readonly sections: Section[];
}

/** The declarations of a model, read from its tokens so that no syntax error hides them. */
export class Sketch {
  readonly sections: readonly Section[];
  readonly modules: SketchedModule[] = [];
  readonly imports: { readonly file: Identifier; readonly name: Identifier }[] = [];
  /** By the index of a name's first token. */
  readonly duties = new Map<number, Duty>();
  /** The type or the text that a name is declared with, by the offset of the name. */
  readonly details = new Map<number, Stretch>();

  constructor(readonly scan: Scan) {
    this.sections = sectionsOf(scan);
    for (const section of this.sections) {
      const { keyword } = section;
      const startsModule = keyword === 'MODULE' || keyword === 'KRIPKE';
      if (startsModule || (this.modules.length === 0 && keyword !== 'IMPORT'))
        this.modules.push(this.moduleOf(section));
      const module = this.modules.at(-1);
      module?.sections.push(section);
      for (const statement of this.statementsOf(section)) module?.statements.push(statement);
    }
  }

  /** A section that comes before any heading is taken to be in `main`. */
  private moduleOf(section: Section): SketchedModule {
    const { keyword, from, to } = section;
    const span = this.scan.spanAt(from);
    const main = { name: { text: 'main', span }, span, parameters: [], statements: [], sections: [] };
    if (keyword === 'KRIPKE') return { ...main, kripke: this.kripkeOf(section) };
    if (keyword !== 'MODULE') return main;
    const name = this.claim(from + 1, 'declares module') ?? { text: '', span };
    return {
      ...main,
      name,
      parameters: this.scan.kindAt(from + 2) === '(' ? this.claimAll({ from: from + 3, to }, 'declares') : [],
    };
  }

  private kripkeOf({ from, to }: Section): Kripke | undefined {
    const { scan } = this;
    const states: { name: Identifier; labels: Identifier[]; successors: [] }[] = [];
    let isLabel = false;
    for (let i = from; i < to; i++) {
      const kind = scan.kindAt(i);
      if (kind !== 'ID' && kind !== ',') isLabel = kind === '{';
      if (!isLabel && ['INIT', ',', '->', '→'].includes(scan.kindAt(i - 1))) continue;
      const name = this.claim(i, 'declares');
      if (name && isLabel) states.at(-1)?.labels.push(name);
      else if (name) states.push({ name, labels: [], successors: [] });
    }
    return states.length > 0 ? { initial: [], states, span: scan.spanOf({ from, to }) } : undefined;
  }

  private statementsOf(section: Section): Statement[] {
    const { keyword, from, entries } = section;
    if (declaresVariables(keyword)) return entries.map((entry) => this.declaration(entry, keyword));
    if (defines(keyword))
      return entries.map((entry) => ({ kind: 'definition', name: this.declared(entry), value: SOME_VALUE }));
    if (keyword === 'CONSTANTS') return [{ kind: 'constants', names: this.claimAll(section, 'lists value') }];
    if (keyword === 'TRACE') this.claim(from + 1, 'title');
    if (this.scan.kindAt(from + 1) === 'NAME') this.claim(from + 2, 'title');
    if (keyword === 'IMPORT') {
      const file = this.claim(from + 1, 'names file');
      const name = this.scan.kindAt(from + 2) === 'AS' && this.claim(from + 3, 'declares module');
      if (file && name) this.imports.push({ file, name });
    }
    const module = keyword === 'ISA' && this.claim(from + 1, 'names module');
    return module ? [{ kind: 'isa', module }] : [];
  }

  private declaration(entry: Entry, keyword: keyof typeof ROLES): Statement {
    const { scan } = this;
    const { mark, to } = entry;
    const name = this.declared(entry);
    const process = scan.kindAt(mark + 1) === 'process';
    const head = mark + 1 + Number(process);
    const isCall = scan.kindAt(head + 1) === '(';
    const standsAlone = head + 1 === to || [';', 'ID'].includes(scan.kindAt(head + 1));
    const module = head < to && (isCall || standsAlone) && this.claim(head, 'names module');
    if (module) {
      const actuals = isCall ? scan.itemsOf({ from: head + 2, to: Math.min(scan.partnerOf(head + 1), to) }) : [];
      return { kind: 'instance', name, module, process, actuals: actuals.map((actual) => this.argument(actual)) };
    }
    const brace = scan.find('{', { from: head, to }) ?? to;
    const isListed = brace === head || scan.kindAt(brace - 1) === 'of';
    const symbols = isListed
      ? this.claimAll({ from: brace, to: scan.find('}', { from: brace, to }) ?? to }, 'lists value')
      : [];
    const values = scan.find('boolean', entry) === undefined ? symbols.map(({ text }) => text) : ['TRUE', 'FALSE'];
    return { kind: 'variable', role: ROLES[keyword], name, type: { kind: 'enumeration', values, symbols } };
  }

  private argument({ from, to }: Stretch): Term {
    const { scan } = this;
    let start = from;
    while (scan.kindAt(start) === '(') start++;
    const path = startsPath(scan, start) ? pathAt(scan, start, to) : undefined;
    let end = path?.to ?? from;
    while (end < to && scan.kindAt(end) === ')') end++;
    return path && end === to ? path.name : SOME_VALUE;
  }

  private declared({ subject, mark, to }: Entry): Name {
    this.duties.set(subject.from, 'declares');
    this.details.set(subject.name.span.start, { from: mark + 1, to });
    return subject.name;
  }

  /** The name at `index`, if there is one. */
  private claim(index: number, duty: Duty): Identifier | undefined {
    if (this.scan.kindAt(index) !== 'ID') return undefined;
    this.duties.set(index, duty);
    return { text: this.scan.imageAt(index), span: this.scan.spanAt(index) };
  }

  private claimAll({ from, to }: Stretch, duty: Duty): Identifier[] {
    return Array.from({ length: to - from }, (_, i) => this.claim(from + i, duty) ?? []).flat();
  }
}
