import { NETWORK_EXTENSIONS } from '../../../formats/circuits/network-format.js';
import { variablesIn } from '../../../logic/formula-file.js';
import { LIMITS } from '../../../protocol/limits.js';
import { grouped } from '../../../protocol/wording.js';
import type { ImportedFile } from '../../shared/library.js';
import { ProblemList, Refusal } from '../../shared/problem-list.js';
import { spanOf } from '../../shared/source.js';
import type { ImportStatement } from '../generated/ast.js';
import type { FormulaLowering } from '../lowering/formulas.js';
import type { Module } from '../lowering/values.js';
import { unquoted } from '../terms.js';
import { FileModule } from './file-module.js';
import { importNetwork } from './network-module.js';

/** What an import costs of the file's budget beyond its text, so that files that each import the next twice end soon. */
const TERMS_PER_IMPORT = 5000;

/** The imports of one file. Each has variables of its own, even if another names the same file. */
export class Imports {
  /** One that was refused has no module. */
  private readonly modules = new Map<ImportStatement, Module | undefined>();

  constructor(private readonly lowering: FormulaLowering) {}

  moduleOf(statement: ImportStatement): Module {
    if (!this.modules.has(statement)) {
      this.modules.set(statement, undefined);
      this.modules.set(statement, this.load(statement));
    }
    const module = this.modules.get(statement);
    if (!module) throw new Refusal();
    return module;
  }

  private load(statement: ImportStatement): Module {
    const { lowering } = this;
    const { library, chain, problems } = lowering.unit;
    const file = library.open(chain[chain.length - 1], unquoted(statement.path), spanOf(statement.path));
    const network = file.network(problems);
    if (network) return importNetwork(network, statement.name, lowering);
    if (/\.bdd$/i.test(file.specifier)) return this.importFormulas(file, statement);
    const extensions = ['.bdd', ...NETWORK_EXTENSIONS].join(', ');
    return file.refuse('unknown-file-type', `\`import\` reads ${extensions} files, and this is none of them.`);
  }

  private importFormulas(file: ImportedFile, { name, path }: ImportStatement): Module {
    const { unit, budget, table } = this.lowering;
    const { chain } = unit;
    if (chain.includes(file.path)) {
      const how = chain.at(-1) === file.path ? 'is this very file' : 'imports this file in turn';
      file.refuse('circular-import', `\`${file.specifier}\` ${how}. Imports cannot form a circle.`);
    }
    if (chain.length > LIMITS.nesting) {
      file.refuse('imports-too-deep', `Imports are nested more than ${grouped(LIMITS.nesting)} deep, the limit.`);
    }
    budget.spend(TERMS_PER_IMPORT + file.text.length, path);
    const problems = new ProblemList();
    const importer = { lowering: this.lowering, alias: name.text };
    const { lowering, lowered } = unit.translate(file.text, {
      ...unit,
      chain: [...chain, file.path],
      problems,
      importer,
    });
    file.relay(problems.sorted(), unit.problems);
    if (!lowering || !lowered) throw new Refusal();
    const variables = variablesIn(lowered.lastOrder);
    table.append(variables);
    return new FileModule(name.text, file, lowering, variables);
  }
}
