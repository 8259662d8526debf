import { LineIndex } from '../../formats/line-index.js';
import type { FileEdits, Refused } from '../../protocol/editing.js';
import type { Surroundings } from '../../protocol/imports.js';
import type { Problem } from '../../protocol/problem.js';
import { quoted } from '../../protocol/wording.js';
import { applyEdits } from '../shared/edits.js';
import type { Lexing } from '../shared/reader.js';
import { kindOf } from '../shared/tokens.js';
import { isLegible } from './damage.js';
import { indexText, occurrenceAt, type Dialect, type Occurrence, type TextIndex } from './text-index.js';

/** A file that may mention a name. */
export interface IndexedFile {
  readonly surroundings: Surroundings;
  readonly index: TextIndex;
}

/** The name at `offset`, if it may be renamed at all. */
export function renamable(index: TextIndex, offset: number): Occurrence | Refused {
  const target = occurrenceAt(index, offset);
  if (!target) return { refusal: 'There is no name here that can be renamed.' };
  const reason = target.fixed ?? (target.kind ? undefined : 'is not declared');
  const name = quoted(index.scan.text.slice(target.span.start, target.span.end));
  return reason ? { refusal: `${name} ${reason}, so it cannot be renamed.` } : target;
}

/**
 * Renames a name of the first file in all of them. The new texts are read again before anything is returned:
 * each name must go with the same others as before, and the compiler must find no new problem.
 */
export function rename(
  dialect: Dialect,
  files: readonly IndexedFile[],
  { symbol, span }: Occurrence,
  name: string,
): FileEdits[] | Refused {
  const oldName = files[0].index.scan.text.slice(span.start, span.end);
  if (name === oldName) return [];
  const flaw = flawIn(name, dialect);
  if (flaw) return { refusal: flaw };
  const changes = files.map(({ surroundings, index }) => ({
    path: surroundings.path,
    edits: index.occurrences().flatMap((other) => (other.symbol === symbol ? [{ span: other.span, text: name }] : [])),
  }));
  const texts = new Map(changes.map(({ path, edits }, i) => [path, applyEdits(files[i].index.scan.text, edits)]));
  const symbols = new Correspondence();
  for (const [i, { surroundings, index }] of files.entries()) {
    const { path, imports = [] } = surroundings;
    const text = texts.get(path) as string;
    const lineOf = (offset: number, of = index.scan.text): string =>
      `line ${new LineIndex(of).positionAt(offset).line}${i > 0 ? ` of ${quoted(path.replace(/.*\//, ''))}` : ''}`;
    const errors = dialect.syntaxErrors(index.scan.text);
    if (errors.length > 0) {
      const [uses, rivals] = [oldName, name].map((spelling) => countOf(spelling, dialect.tokenize(index.scan.text)));
      const wanted = changes[i].edits.length;
      // With the names all accounted for, it does not matter how the broken part will be mended.
      if (uses !== wanted || (wanted > 0 && (rivals > 0 || !isLegible(index.scan, errors))))
        return { refusal: `Mend the syntax error on ${lineOf(errors[0].span.start)} first, so that no use is missed.` };
    }
    const renamed = {
      path,
      imports: imports.map((entry) => ({ ...entry, content: texts.get(entry.path) ?? entry.content })),
    };
    const clash = symbols.firstClash(index.occurrences(), indexText(dialect, text, renamed).occurrences(), symbol);
    if (clash) return { refusal: `${quoted(name)} would be confused with the name on ${lineOf(clash.span.start)}.` };
    const problem = newProblem(dialect.problems(text, renamed), () => dialect.problems(index.scan.text, surroundings));
    if (problem)
      return { refusal: `That would cause a problem on ${lineOf(problem.span.start, text)}: ${problem.message}` };
  }
  return changes.filter(({ edits }) => edits.length > 0);
}

/** In quotes or not. */
function countOf(name: string, { tokens }: Lexing): number {
  const bare = (text: string): string => text.replaceAll('"', '').normalize();
  return tokens.filter(({ image }) => bare(image) === bare(name)).length;
}

function flawIn(name: string, { tokenize, nameRule }: Dialect): string | undefined {
  const token = tokenize(name).tokens.find(({ image }) => image === name);
  if (token && kindOf(token) === 'ID') return undefined;
  return token && /^[a-z]/i.test(name)
    ? `${quoted(name)} is a keyword.`
    : `${quoted(name)} is not a name. A name ${nameRule}.`;
}

/** Pairs the symbols before a renaming with those after it, which must go one to one. */
class Correspondence {
  private readonly forwards = new Map<string, string>();
  private readonly backwards = new Map<string, Occurrence>();

  /** Where it can, it points at the other party and not at the `renamed` symbol. */
  firstClash(before: readonly Occurrence[], after: readonly Occurrence[], renamed: string): Occurrence | undefined {
    for (const [i, old] of before.entries()) {
      const now = after.at(i)?.symbol;
      if (now === undefined) return old;
      const rival = this.backwards.get(now) ?? old;
      if (rival.symbol !== old.symbol) return old.symbol === renamed ? rival : old;
      if ((this.forwards.get(old.symbol) ?? now) !== now) return old;
      this.forwards.set(old.symbol, now);
      this.backwards.set(now, rival);
    }
    return undefined;
  }
}

/** Each earlier problem excuses one with its code, wherever that now stands. */
function newProblem(after: readonly Problem[], before: () => readonly Problem[]): Problem | undefined {
  const excused = after.length > 0 ? before().map(({ code }) => code) : [];
  for (const problem of after) {
    const excuse = excused.indexOf(problem.code);
    if (excuse < 0) return problem;
    excused.splice(excuse, 1);
  }
  return undefined;
}
