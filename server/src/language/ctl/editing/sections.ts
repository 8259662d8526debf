import type { Scan, Stretch } from '../../editing/scan.js';
import { HEADINGS } from '../syntax/context.js';
import { ROLES } from '../syntax/outline.js';
import { pathBefore, subjectBefore, type Path } from './paths.js';

/** From a heading up to the next. */
export interface Section extends Stretch {
  readonly keyword: string;
  /** Of a section of declarations, definitions or assignments. */
  readonly entries: readonly Entry[];
}

/** It reaches to the next entry, so it needs no `;`. */
export interface Entry extends Stretch {
  /** What it declares or assigns. */
  readonly subject: Path;
  /** Its `:` or `:=`. */
  readonly mark: number;
}

export function declaresVariables(keyword: string): keyword is keyof typeof ROLES {
  return keyword in ROLES;
}

export function defines(keyword: string): boolean {
  return keyword === 'DEFINE' || keyword === 'MDEFINE';
}

export function sectionsOf(scan: Scan): Section[] {
  const starts: number[] = [];
  for (let i = 0; i < scan.tokens.length; i++) {
    const kind = scan.kindAt(i);
    if (HEADINGS.has(kind) && !(kind === 'INIT' && scan.kindAt(starts.at(-1) ?? -1) === 'KRIPKE')) starts.push(i);
  }
  return starts.map((from, i) => {
    const [keyword, to] = [scan.kindAt(from), starts.at(i + 1) ?? scan.tokens.length];
    return { keyword, from, to, entries: entriesOf(scan, keyword, { from, to }) };
  });
}

/** Entries are found from their marks, so a mistake in one costs no other. */
function entriesOf(scan: Scan, keyword: string, section: Stretch): Entry[] {
  const isDeclaring = declaresVariables(keyword);
  if (!isDeclaring && !defines(keyword) && keyword !== 'ASSIGN') return [];
  const heads = (isDeclaring ? declaringColons(scan, section) : assignmentSigns(scan, section)).flatMap((mark) => {
    const subject = keyword === 'ASSIGN' ? subjectBefore(scan, mark) : pathBefore(scan, mark);
    if (!subject || subject.from <= section.from) return [];
    const isWrapped = scan.kindAt(mark - 1) === ')' && ['init', 'next'].includes(scan.kindAt(subject.from - 2));
    return [{ from: subject.from - (isWrapped ? 2 : 0), subject, mark }];
  });
  return heads.map((head, i) => ({ ...head, to: Math.max(heads.at(i + 1)?.from ?? section.to, head.mark + 1) }));
}

function assignmentSigns(scan: Scan, { from, to }: Stretch): number[] {
  const marks: number[] = [];
  for (let i = from; i < to; i++) if (scan.kindAt(i) === ':=') marks.push(i);
  return marks;
}

/** Those that belong to no `case`, no `? :` and no selection of bits. */
function declaringColons(scan: Scan, { from, to }: Stretch): number[] {
  const marks: number[] = [];
  let [cases, squares, choices] = [0, 0, 0];
  for (let i = from; i < to; i++) {
    const kind = scan.kindAt(i);
    cases = Math.max(cases + Number(kind === 'case') - Number(kind === 'esac'), 0);
    if (cases > 0) continue;
    squares += Number(kind === '[') - Number(kind === ']');
    if (kind === ';') squares = choices = 0;
    if (squares > 0) continue;
    if (kind === '?') choices++;
    if (kind === ':' && choices > 0) choices--;
    else if (kind === ':') marks.push(i);
  }
  return marks;
}
