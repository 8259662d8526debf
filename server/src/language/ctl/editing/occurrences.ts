import type { Scan } from '../../editing/scan.js';
import { pathOccurrence, type Occurrence } from '../../editing/text-index.js';
import type { Instance } from '../names/entity.js';
import { textOf, type Name } from '../syntax/term.js';
import type { FindFile } from './instantiation.js';
import type { ModelNames } from './model-names.js';
import { pathAt, startsPath, subjectBefore } from './paths.js';
import type { Section } from './sections.js';
import type { Duty } from './sketch.js';
import { BUILT_IN, Symbols, type Meaning } from './symbols.js';

type Rescan = (text: string) => Scan;

export function occurrencesIn(names: ModelNames, findFile: FindFile, rescan: Rescan): Occurrence[] {
  const symbols = new Symbols(names);
  const finder = new OccurrenceFinder(names, symbols, findFile, rescan);
  for (const section of names.sketch.sections) finder.read(section);
  for (const occurrence of finder.found) occurrence.symbol = symbols.rootOf(occurrence.symbol);
  return finder.found;
}

class OccurrenceFinder {
  readonly found: (Omit<Occurrence, 'symbol'> & { symbol: string })[] = [];

  constructor(
    private readonly names: ModelNames,
    private readonly symbols: Symbols,
    private readonly findFile: FindFile,
    private readonly rescan: Rescan,
  ) {}

  read(section: Section): void {
    const { scan, duties } = this.names.sketch;
    const scopesAt = this.names.scopesOf(section);
    for (let i = section.from; i < section.to; i++) {
      if (scan.kindAt(i) === 'PSL') this.readPsl(i, scopesAt(i));
      if (!startsPath(scan, i)) continue;
      const duty = duties.get(i);
      const { name, to } = pathAt(scan, i);
      const inTrace = !duty && section.keyword === 'TRACE' ? this.meaningInTrace(i, name) : undefined;
      if (inTrace) this.found.push({ span: scan.spanAt(i), declares: false, ...inTrace });
      else if (duty && duty !== 'declares') this.found.push(this.onDuty(duty, name));
      else this.add(name, scopesAt(i), duty === 'declares');
      i = to - 1;
    }
  }

  /** It is not checked here, but NuSMV would miss a name that was left behind. */
  private readPsl(token: number, scopes: readonly Instance[]): void {
    const { scan: whole } = this.names.sketch;
    const scan = this.rescan(whole.imageAt(token));
    const { start } = whole.spanAt(token);
    for (let i = 0; i < scan.tokens.length; i++)
      if (startsPath(scan, i)) this.add(pathAt(scan, i).name, scopes, false, start);
  }

  private onDuty(duty: Exclude<Duty, 'declares'>, { parts: [{ text, span }] }: Name): Occurrence {
    switch (duty) {
      case 'title':
        return { span, declares: true, symbol: `title ${span.start}`, kind: 'property', definition: { span } };
      case 'lists value':
        return { span, declares: true, ...this.symbols.ofConstant(text) };
      case 'declares module':
      case 'names module':
        return { span, declares: duty === 'declares module', ...this.symbols.ofModule(text) };
      case 'names file':
        return pathOccurrence(span, this.findFile(text)?.path);
    }
  }

  /** A value is never a variable, but it may be a state or a process. Gives nothing for an ordinary name. */
  private meaningInTrace(token: number, name: Name): Meaning | undefined {
    const { sketch, main, hierarchy } = this.names;
    const { kripke } = main.module;
    if (sketch.scan.kindAt(token - 1) !== '=') return kripke && { symbol: 'state', kind: 'variable', fixed: BUILT_IN };
    const subject = subjectBefore(sketch.scan, token - 1);
    const variable = subject && this.names.targetsOf(subject.name, [main]).at(0);
    const isProcess = variable !== undefined && variable === hierarchy.scheduler && textOf(name) !== 'main';
    return kripke || isProcess ? undefined : this.symbols.ofConstant(textOf(name));
  }

  /** `shift` is the offset of the text that `name` was read from. */
  private add(name: Name, scopes: readonly Instance[], isDeclared: boolean, shift = 0): void {
    const last = name.parts.findLastIndex(({ index }) => index === undefined);
    this.symbols.ofParts(name, scopes).forEach((meaning, i) => {
      if (!meaning) return;
      const { symbol, kind, fixed, definition } = meaning;
      const { start, end } = name.parts[i].span;
      const span = { start: start + shift, end: end + shift };
      this.found.push({ span, declares: isDeclared && i === last, symbol, kind, fixed, definition });
    });
  }
}
