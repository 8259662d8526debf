import type { FormulaFile, FormulaSubject } from '../../logic/formula-file.js';
import { rejected, type Compilation } from '../shared/compilation.js';
import { ProblemList } from '../shared/problem-list.js';
import { lowerFile } from './lowering/file.js';
import { FormulaLowering } from './lowering/formulas.js';
import { Scopes } from './scopes.js';
import { Subjects } from './subjects.js';
import { formulaReader } from './syntax.js';
import { validate } from './validation/validate.js';

/** Reads a `.bdd` file. Each phase runs only if those before it found no error. */
export function compileFormulas(text: string): Compilation<FormulaFile, FormulaSubject> {
  const { root, source, problems: syntaxErrors } = formulaReader.read(text);
  if (!root) return rejected(syntaxErrors);

  const problems = new ProblemList();
  const scopes = new Scopes(root);
  validate(root, scopes, problems);
  if (problems.errorCount > 0) return rejected(problems.sorted());

  const lowering = new FormulaLowering(scopes, source);
  const lowered = lowerFile(root, lowering, problems);
  if (!lowered) return rejected(problems.sorted());

  const subjects = new Subjects(lowering, lowered.orderAt);
  return { problems: problems.sorted(), program: lowered.program, subjectAt: (offset) => subjects.at(offset) };
}
