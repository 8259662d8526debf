import type { OutlineEntry } from '../../../protocol/editing.js';
import type { Scan, Stretch } from '../../editing/scan.js';
import { ROLES } from '../syntax/outline.js';
import { VARIABLE_KINDS } from './model-names.js';
import { declaresVariables, type Entry, type Section } from './sections.js';
import type { Sketch, SketchedModule } from './sketch.js';

/** Modules, their sections, and the entries of those. */
export function outlineOf(sketch: Sketch): OutlineEntry[] {
  const { scan, sections, modules } = sketch;
  const first = modules.at(0)?.sections[0].from ?? Infinity;
  const leading = sections.filter(({ from }) => from < first).map((section) => sectionEntry(sketch, section));
  const entryOf = (module: SketchedModule): OutlineEntry[] => {
    const [heading, ...rest] = module.sections;
    if (heading.keyword !== 'MODULE') return module.sections.map((section) => sectionEntry(sketch, section));
    const span = scan.spanOf({ from: heading.from, to: (rest.at(-1) ?? heading).to });
    const detail = scan.excerpt({ from: heading.from + 2, to: heading.to });
    const children = rest.map((section) => sectionEntry(sketch, section));
    return [
      { label: module.name.text || 'MODULE', kind: 'module', detail, span, nameSpan: module.name.span, children },
    ];
  };
  return [...leading, ...modules.flatMap(entryOf)];
}

function sectionEntry(sketch: Sketch, section: Section): OutlineEntry {
  const { scan, duties } = sketch;
  const { keyword, from, to, entries } = section;
  const common = { label: keyword, span: scan.spanOf(section), nameSpan: scan.spanAt(from) };
  const named = (name: number, kind: OutlineEntry['kind'], detail: string): OutlineEntry => ({
    ...common,
    label: scan.imageAt(name),
    kind,
    detail,
    nameSpan: scan.spanAt(name),
  });
  if (keyword === 'KRIPKE') return { ...common, kind: 'module', children: statesOf(sketch, section) };
  if (entries.length > 0)
    return { ...common, kind: 'section', children: entries.map((entry) => childOf(sketch, keyword, entry)) };
  if (keyword === 'IMPORT' && duties.has(from + 3) && from + 3 < to)
    return named(from + 3, 'module', scan.imageAt(from + 1));
  if (keyword === 'TRACE' && duties.has(from + 1)) return named(from + 1, 'property', keyword);
  const body = scan.excerpt({ from: from + 1, to });
  if (!/SPEC|COMPUTE/.test(keyword)) return { ...common, kind: 'constraint', detail: body };
  if (duties.get(from + 2) !== 'title' || from + 2 >= to)
    return { ...common, label: body || keyword, kind: 'property', detail: keyword };
  return named(from + 2, 'property', scan.excerpt({ from: (scan.find(':=', section) ?? from) + 1, to }));
}

function childOf({ scan, duties }: Sketch, keyword: string, entry: Entry): OutlineEntry {
  const { from, mark, to, subject } = entry;
  const isInstance = [mark + 1, mark + 2].some((token) => duties.get(token) === 'names module');
  const declared = declaresVariables(keyword) ? VARIABLE_KINDS[ROLES[keyword]] : 'definition';
  return {
    label: scan.excerpt({ from, to: mark }),
    kind: keyword === 'ASSIGN' ? 'assignment' : isInstance && keyword === 'VAR' ? 'instance' : declared,
    detail: scan.excerpt({ from: mark + 1, to }),
    span: scan.spanOf(entry),
    nameSpan: subject.name.span,
  };
}

function statesOf({ scan, modules }: Sketch, section: Section): OutlineEntry[] {
  const states = modules.find(({ sections }) => sections[0] === section)?.kripke?.states ?? [];
  return states.map(({ name }, i) => {
    const next = states.at(i + 1)?.name.span.start;
    const line = lineFrom(
      scan,
      scan.indexFrom(name.span.start),
      next === undefined ? section.to : scan.indexFrom(next),
    );
    const detail = scan.excerpt({ from: line.from + 1, to: line.to });
    return { label: name.text, kind: 'state', detail, span: scan.spanOf(line), nameSpan: name.span };
  });
}

function lineFrom(scan: Scan, from: number, limit: number): Stretch {
  return { from, to: (scan.find(';', { from, to: limit }) ?? limit - 1) + 1 };
}
