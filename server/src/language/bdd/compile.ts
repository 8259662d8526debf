import type { WrittenConnectives } from '../../logic/connectives.js';
import type { FormulaFile, FormulaSubject } from '../../logic/formula-file.js';
import type { Surroundings } from '../../protocol/imports.js';
import type { Span } from '../../protocol/problem.js';
import { rejected, type Compilation } from '../shared/compilation.js';
import { Library } from '../shared/library.js';
import { ProblemList } from '../shared/problem-list.js';
import { lowerFile } from './lowering/file.js';
import { FormulaLowering } from './lowering/formulas.js';
import type { Translation, Unit } from './lowering/unit.js';
import { Scopes } from './scopes.js';
import { Subjects } from './subjects.js';
import { formulaReader } from './syntax.js';
import { validate } from './validation/validate.js';

export interface WrittenFile extends FormulaFile {
  connectivesAround(span: Span): WrittenConnectives;
  /** What it takes to go back from expressions to the text. */
  readonly origin: Required<Pick<Translation, 'root' | 'lowering'>>;
}

/** Reads a `.bdd` file. */
export function compileFormulas(
  text: string,
  surroundings: Surroundings = { path: '' },
): Compilation<WrittenFile, FormulaSubject> {
  const problems = new ProblemList();
  const unit = { library: new Library(surroundings), chain: [surroundings.path], problems, translate };
  const { root, lowering, lowered } = translate(text, unit);
  if (!root || !lowering || !lowered) return rejected(problems.sorted());
  const subjects = new Subjects(lowering, lowered.orderAt);
  return {
    problems: problems.sorted(),
    program: {
      ...lowered.program,
      connectivesAround: (span) => subjects.connectivesAround(span),
      origin: { root, lowering },
    },
    subjectAt: (offset) => subjects.at(offset),
  };
}

/** Each phase runs only if those before it found no error. */
function translate(text: string, unit: Unit): Translation {
  const { problems } = unit;
  const { root, source, problems: syntaxErrors } = formulaReader.read(text);
  for (const problem of syntaxErrors) problems.add(problem);
  if (!root) return {};

  const scopes = new Scopes(root);
  validate(root, scopes, problems);
  if (problems.errorCount > 0) return {};

  const lowering = new FormulaLowering(scopes, source, unit);
  return { root, lowering, lowered: lowerFile(root, lowering, problems) };
}
