import type { Effort } from '../../checker/effort.js';
import { FormulaChecker } from '../../checker/formulas/formula-checker.js';
import { compileFormulas } from '../../language/bdd/compile.js';
import { nameProposals } from '../../language/bdd/repairs/names.js';
import { isCheck } from '../../logic/formula-file.js';
import type { RepairRequest, Source } from '../requests.js';
import { assumptions } from './assumptions.js';
import { corrections } from './corrections.js';
import { stepsToCompile, type Search } from './search.js';
import { vettedFixes, type Mender } from './vetting.js';

export function searchesFor(request: RepairRequest): Search[] {
  const { source, span } = request;
  const { problems, program: file } = compileFormulas(source.text, source);
  if (!file) return [(effort) => vettedFixes(request, { problems, ...menderOf(source, effort) })];
  const check = file.statements.find((statement) => statement.span.start === span.start);
  if (!check || !isCheck(check) || check.kind === 'sat') return [];
  return [(effort) => corrections(source, file, check, effort), (effort) => assumptions(source, file, check, effort)];
}

function menderOf(source: Source, effort: Effort): Omit<Mender, 'problems'> {
  return {
    propose: (error) => nameProposals(source.text, error),
    examine(text, withFaults) {
      effort.spend(stepsToCompile(source, text));
      const { problems, program } = compileFormulas(text, source);
      return program && withFaults ? new FormulaChecker(program, effort.options).faults() : problems;
    },
  };
}
