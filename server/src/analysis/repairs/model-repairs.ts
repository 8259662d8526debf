import type { Effort } from '../../checker/effort.js';
import { ModelChecker } from '../../checker/models/model-checker.js';
import { compileModel, type Elaboration } from '../../language/ctl/compile.js';
import { armProposals } from '../../language/ctl/repairs/case-arm.js';
import { nameProposals } from '../../language/ctl/repairs/names.js';
import { respellings } from '../../language/shared/repairs/proposal.js';
import type { Model } from '../../logic/model.js';
import type { Fix, Problem } from '../../protocol/problem.js';
import type { RepairRequest } from '../requests.js';
import { fairnessFixes } from './fairness-fixes.js';
import { stepsToCompile, type Search } from './search.js';
import { vettedFixes } from './vetting.js';

export function searchesFor(request: RepairRequest): Search[] {
  const { source, code, span } = request;
  const { problems, program, elaboration } = compileModel(source.text, source);
  if (code !== 'fails') return [(effort) => errorFixes(request, program ?? problems, elaboration, effort)];
  return program && elaboration ? [(effort) => fairnessFixes(source, program, elaboration, span, effort)] : [];
}

/** `compiled` is the model, or else what keeps the text from being one. */
function* errorFixes(
  request: RepairRequest,
  compiled: Model | readonly Problem[],
  elaboration: Elaboration | undefined,
  effort: Effort,
): Generator<Fix> {
  const { source, code } = request;
  const faultsOf = (model: Model): Problem[] => new ModelChecker(model, effort.options).faults();
  yield* vettedFixes(request, {
    problems: 'system' in compiled ? faultsOf(compiled) : compiled,
    propose(error) {
      if (!elaboration || code === 'unknown-module') return respellings(error, () => false);
      return (code === 'case-not-exhaustive' ? armProposals : nameProposals)(elaboration, error);
    },
    examine(text, withFaults) {
      effort.spend(stepsToCompile(source, text));
      const { problems, program } = compileModel(text, source);
      return program && withFaults ? faultsOf(program) : problems;
    },
  });
}
