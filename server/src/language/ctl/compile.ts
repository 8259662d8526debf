import { ExpressionBuilder } from '../../logic/builder.js';
import type { Model } from '../../logic/model.js';
import { tooDeep } from '../shared/brackets.js';
import { rejected, type Compilation } from '../shared/compilation.js';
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

type ModelCompilation = Compilation<Model, ModelSubject>;

/** From the text of a `.ctl` or `.smv` file to its model: syntax, then names, then types and meanings. */
export function compileModel(text: string): ModelCompilation {
  const { root, source, problems: syntaxErrors } = readModel(text);
  if (!root) return rejected(syntaxErrors);
  const problems = new ProblemList();
  try {
    const outline = outlineOf(root, source, problems);
    return (
      (outline && problems.attempt(() => compileOutline(outline, source, problems))) ?? rejected(problems.sorted())
    );
  } catch (error) {
    // A few things nest without brackets, such as `? :` and arguments that name other arguments.
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    return rejected([tooDeep({ start: 0, end: 0 })]);
  }
}

function compileOutline(
  { modules, traces }: Outline,
  source: Source,
  problems: ProblemList,
): ModelCompilation | undefined {
  const hierarchy = new Hierarchy(modules, problems);
  const builder = new ExpressionBuilder();
  const lowering = new TermLowering(new Typing(builder, source), hierarchy.names, new Variables(builder), problems);
  const program = lowerModel(lowering, hierarchy, traces);
  if (problems.errorCount > 0) return undefined;
  return {
    problems: problems.sorted(),
    program,
    subjectAt: (offset) => findSubject(lowering, hierarchy.instances, source, offset),
  };
}
