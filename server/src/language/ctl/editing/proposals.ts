import type { Proposal } from '../../../protocol/editing.js';
import { words } from '../../editing/completion.js';
import type { Scan } from '../../editing/scan.js';
import type { Cursor } from '../../editing/text-index.js';
import { endsBounds, endsOperand } from '../syntax/context.js';
import { PLACES, type Place } from '../syntax/placement.js';
import type { ModelNames } from './model-names.js';
import { NameProposals } from './name-proposals.js';
import { pathBefore, subjectBefore, type Path } from './paths.js';
import { declaresVariables, defines, type Entry, type Section } from './sections.js';
import {
  ASSIGNMENTS,
  FILE_HEADINGS,
  HEADINGS,
  OPERANDS,
  OPERATORS,
  TEMPORAL_OPERATORS,
  TEMPORAL_PREFIXES,
  TYPES,
} from './vocabulary.js';

const PLACES_BY_KEYWORD: Readonly<Partial<Record<string, Place>>> = {
  INIT: PLACES.INIT,
  INVAR: PLACES.INVAR,
  TRANS: PLACES.TRANS,
  SPEC: PLACES.ctl,
  CTLSPEC: PLACES.ctl,
  LTLSPEC: PLACES.ltl,
  PSLSPEC: PLACES.ltl,
  INVARSPEC: PLACES.invariant,
  COMPUTE: PLACES.compute,
};

const keywords = (list: string): Proposal[] => words('keyword', list);

export function proposalsAt(names: ModelNames, cursor: Cursor): readonly Proposal[] {
  const section = names.sketch.sections.findLast(({ from }) => from <= cursor.previous);
  return section ? new Situation(names, section, cursor).proposals() : FILE_HEADINGS;
}

/** What the tokens before the cursor say about what may come next. */
class Situation {
  private readonly scan: Scan;
  private readonly offer: NameProposals;
  private readonly previous: number;
  /** The kind of that token. */
  private readonly after: string;
  private readonly entry?: Entry;
  /** The brackets around the cursor, innermost last. */
  private readonly open: readonly number[];

  constructor(
    private readonly names: ModelNames,
    private readonly section: Section,
    { previous, span }: Cursor,
  ) {
    this.scan = names.sketch.scan;
    this.offer = new NameProposals(names, names.scopesOf(section)(previous), span);
    this.previous = previous;
    this.after = this.scan.kindAt(previous);
    this.entry = section.entries.findLast(({ mark }) => mark <= previous);
    this.open = this.scan.openIn({ from: this.entry?.mark ?? section.from, to: previous + 1 });
  }

  proposals(): readonly Proposal[] {
    const { scan, offer, after, previous, section } = this;
    const { keyword } = section;
    const length = previous - section.from;
    if (after === '.') {
      const owner = pathBefore(scan, previous);
      return owner?.to === previous ? offer.membersOf(owner.name) : [];
    }
    if (declaresVariables(keyword)) return this.inDeclarations();
    if (defines(keyword))
      return this.isBetweenEntries ? HEADINGS : this.isInValue ? this.inExpression(PLACES.definition) : [];
    switch (keyword) {
      case 'MODULE':
        if (length === 0) return this.names.modules.has('main') ? [] : keywords('main');
        return this.open.length > 0 ? [] : HEADINGS;
      case 'IMPORT':
        if (length < 3) return length === 1 ? keywords('AS') : [];
        return this.names.sketch.modules.some(({ span }) => span.start < scan.spanAt(previous).start)
          ? HEADINGS
          : FILE_HEADINGS;
      case 'ISA':
        return length === 0 ? offer.modules() : HEADINGS;
      case 'CONSTANTS':
        return after === ';' ? HEADINGS : [];
      case 'KRIPKE':
        return this.inKripke();
      case 'TRACE':
        return length === 0 ? [] : this.inTrace();
      case 'ASSIGN':
        return this.inAssignments();
      default:
        return this.inFormula();
    }
  }

  private get isBetweenEntries(): boolean {
    return this.previous === this.section.from || (this.after === ';' && this.innermost !== 'case');
  }

  /** Whether the cursor is past the mark of an entry that has not ended. */
  private get isInValue(): boolean {
    const { scan, entry, previous } = this;
    let cases = 0;
    for (let i = entry?.mark ?? Infinity; i <= previous; i++) {
      cases += Number(scan.kindAt(i) === 'case') - Number(scan.kindAt(i) === 'esac');
      if (cases === 0 && scan.kindAt(i) === ';') return false;
    }
    return entry !== undefined;
  }

  private get isAfterOperand(): boolean {
    return endsOperand(this.after) && !endsBounds((offset) => this.scan.kindAt(this.previous + 1 + offset));
  }

  private get innermost(): string {
    return this.scan.kindAt(this.open.at(-1) ?? -1);
  }

  private inDeclarations(): readonly Proposal[] {
    const { scan, offer, after, entry, previous } = this;
    if (this.isBetweenEntries) return HEADINGS;
    if (!entry || !this.isInValue) return [];
    if (previous === entry.mark && this.section.keyword === 'VAR')
      return [...TYPES, ...offer.modules(), ...keywords('process')];
    if (previous === entry.mark || after === 'of') return TYPES;
    if (after === 'process') return offer.modules();
    if (after === 'signed' || after === 'unsigned') return keywords('word');
    if (this.open.length === 1 && this.innermost === '{') return offer.constants();
    if (this.open.length > 0 || !endsOperand(after))
      return after === 'boolean' ? [] : this.inExpression(PLACES.argument);
    return scan.kindAt(entry.mark + 1) === 'array' ? keywords('of') : [];
  }

  private inAssignments(): readonly Proposal[] {
    const targets = (): Proposal[] =>
      this.offer.visible().filter(({ kind }) => kind !== 'definition' && kind !== 'input');
    if (this.isBetweenEntries) return [...ASSIGNMENTS, ...targets(), ...HEADINGS];
    if (this.entry && this.isInValue)
      return this.inExpression(this.scan.kindAt(this.entry.from) === 'next' ? PLACES.next : PLACES.always);
    return this.scan.kindAt(this.previous - 1) === 'init' || this.scan.kindAt(this.previous - 1) === 'next'
      ? targets()
      : this.offer.visible();
  }

  private inKripke(): readonly Proposal[] {
    const all = (wanted: Proposal['kind']): Proposal[] => this.offer.visible().filter(({ kind }) => kind === wanted);
    if (this.isBetweenEntries)
      return HEADINGS.filter(({ label }) => !/VAR$|^(ASSIGN|ISA|MODULE|IMPORT)/.test(label) || label === 'INVAR');
    if (this.innermost === '{') return all('label');
    return ['INIT', ',', '->', '→'].includes(this.after) ? all('state') : [];
  }

  private inTrace(): readonly Proposal[] {
    const { scan, after, previous, section } = this;
    if (previous === section.from + 1) return keywords('STATE FORBIDDEN');
    if (after === 'FORBIDDEN' || after === 'LOOP') return keywords('STATE');
    if (after === ';') return [...keywords('STATE INPUT LOOP'), ...HEADINGS];
    if (after === '=') return this.values();
    if (!['STATE', 'INPUT', ','].includes(after)) return [];
    let start = previous;
    while (start > section.from && !['STATE', 'INPUT'].includes(scan.kindAt(start))) start--;
    return this.offer.variables({ inputs: scan.kindAt(start) === 'INPUT' });
  }

  /** A constraint or a property. */
  private inFormula(): readonly Proposal[] {
    const { after, section, previous } = this;
    const place = PLACES_BY_KEYWORD[section.keyword] ?? PLACES.fairness;
    const isProperty = /SPEC|COMPUTE/.test(section.keyword);
    if (after === 'NAME') return [];
    if (after === 'IN') return this.offer.visible().filter(({ kind }) => kind === 'instance');
    if (section.keyword === 'COMPUTE' && (after === 'COMPUTE' || after === ':=')) return keywords('MIN MAX');
    if (previous === section.from) return [...this.inExpression(place), ...(isProperty ? keywords('NAME') : [])];
    if (this.isBetweenEntries) return HEADINGS;
    const mayEnd = this.open.length === 0 && this.isAfterOperand;
    return [...this.inExpression(place), ...(mayEnd ? HEADINGS : []), ...(mayEnd && isProperty ? keywords('IN') : [])];
  }

  private inExpression({ logic, next, inputs }: Place): readonly Proposal[] {
    const { scan, offer, after, open } = this;
    if (this.isAfterOperand) {
      const mayUntil = logic === 'LTL' || ['A', 'E'].includes(scan.kindAt((open.at(-1) ?? 0) - 1));
      return [...OPERATORS, ...(logic && mayUntil ? TEMPORAL_OPERATORS[logic] : [])];
    }
    return [
      ...this.values(),
      ...offer.visible().filter(({ kind }) => kind !== 'input' || inputs),
      ...(after === ';' ? keywords('esac') : []),
      ...(logic ? TEMPORAL_PREFIXES[logic] : []),
      ...offer.constants(),
      ...(next ? keywords('next') : []),
      ...OPERANDS,
    ];
  }

  private values(): Proposal[] {
    const subject = this.subject();
    return subject ? this.offer.valuesOf(subject.name) : [];
  }

  /** The variable that the operand at the cursor is compared with or assigned to. */
  private subject(): Path | undefined {
    const { scan, open, previous } = this;
    const sign = this.innermost === '{' ? open[open.length - 1] - 1 : previous;
    if (['=', '!=', 'in'].includes(scan.kindAt(sign))) return subjectBefore(scan, sign);
    return [':=', ':', '?'].includes(scan.kindAt(sign)) && this.section.keyword === 'ASSIGN'
      ? this.entry?.subject
      : undefined;
  }
}
