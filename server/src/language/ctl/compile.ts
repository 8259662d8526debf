import { ExpressionBuilder } from '../../logic/builder.js';
import { isStackOverflow } from '../../logic/stack.js';
import type { Model } from '../../logic/model.js';
import type { Surroundings } from '../../protocol/imports.js';
import type { Span } from '../../protocol/problem.js';
import { outOfStack } from '../shared/brackets.js';
import { rejected, type Compilation } from '../shared/compilation.js';
import { Library, type ImportedFile } from '../shared/library.js';
import { ProblemList } from '../shared/problem-list.js';
import type { Source } from '../shared/source.js';
import { lowerModel } from './lowering/model.js';
import { TermLowering } from './lowering/term-lowering.js';
import { Typing } from './lowering/typing.js';
import { Variables } from './lowering/variables.js';
import { Hierarchy } from './names/hierarchy.js';
import { findSubject, type ModelSubject } from './subjects.js';
import { outlineOf } from './syntax/outline.js';
import { readModel } from './syntax/read.js';
import type { Outline } from './syntax/statement.js';

export type { ModelSubject, SubjectMeaning } from './subjects.js';

export interface WrittenModel extends Model {
  /** On one line, and without comments. */
  readonly textOf: (span: Span) => string;
  /** What it takes to go back from expressions to the text. */
  readonly origin: Pick<Hierarchy, 'instances'> & { readonly lowering: TermLowering };
}

/** What is known of a text once its instances are expanded, whatever errors it has. */
export interface Elaboration {
  readonly source: Source;
  readonly outline: Outline;
  readonly hierarchy: Hierarchy;
  readonly lowering: TermLowering;
}

type ModelCompilation = Compilation<WrittenModel, ModelSubject> & { readonly elaboration?: Elaboration };

/** From the text of a `.ctl` or `.smv` file to its model: syntax, then names, then types and meanings. */
export function compileModel(text: string, surroundings: Surroundings = { path: '' }): ModelCompilation {
  const { root, source, problems: syntaxErrors } = readModel(text);
  if (!root) return rejected(syntaxErrors);
  const problems = new ProblemList();
  const library = new Library(surroundings);
  // The path is taken as it was typed: the reader has changed typographic dashes.
  const open = (span: Span): ImportedFile =>
    library.open(surroundings.path, text.slice(span.start + 1, span.end - 1), span);
  try {
    const outline = outlineOf(root, source, problems, open);
    if (!outline) return rejected(problems.sorted());
    const hierarchy = problems.attempt(() => new Hierarchy(outline.modules, problems));
    const elaboration = hierarchy && { source, outline, hierarchy, lowering: loweringOf(hierarchy, source, problems) };
    const compilation = elaboration && problems.attempt(() => lower(elaboration));
    return { ...(compilation ?? rejected(problems.sorted())), elaboration };
  } catch (error) {
    // A few things nest without brackets, such as arguments that name other arguments.
    if (!isStackOverflow(error)) throw error;
    return rejected([outOfStack({ start: 0, end: 0 })]);
  }
}

function loweringOf({ names }: Hierarchy, source: Source, problems: ProblemList): TermLowering {
  const builder = new ExpressionBuilder();
  return new TermLowering(new Typing(builder, source), names, new Variables(builder), problems);
}

function lower({ source, outline, hierarchy, lowering }: Elaboration): ModelCompilation | undefined {
  const { problems } = lowering;
  const program = lowerModel(lowering, hierarchy, outline.traces);
  if (problems.errorCount > 0) return undefined;
  return {
    problems: problems.sorted(),
    program: {
      ...program,
      textOf: (span) => source.oneLine(span),
      origin: { lowering, instances: hierarchy.instances },
    },
    subjectAt: (offset) => findSubject(lowering, hierarchy.instances, source, offset),
  };
}
