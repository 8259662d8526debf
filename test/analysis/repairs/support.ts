import { repair } from '../../../server/src/analysis/repairs/repair.js';
import { compileFormulaSource } from '../../../server/src/analysis/programs/formula-program.js';
import { compileModelSource } from '../../../server/src/analysis/programs/model-program.js';
import { compileFormulas } from '../../../server/src/language/bdd/compile.js';
import { applyFix } from '../../language/bdd/support.js';
import { sourceAmong } from '../../language/disk.js';

/** The fixes for a complaint about the first of `files`, each with the text that it leaves. */
export async function repairsOf(files: Record<string, string>, { code, span }) {
  const source = sourceAmong(files);
  const fixes = await repair({ source, code, span, memoryMegabytes: 64 });
  return fixes.map((fix) => ({ ...fix, text: applyFix(source.text, fix) }));
}

/** Of the last statement of a `.bdd` file, those whose title has this start. */
export async function repairsOfCheck(text: string, start: string) {
  const { span } = compileFormulas(text).program!.statements.at(-1)!;
  const fixes = await repairsOf({ 'main.bdd': text }, { code: 'fails', span });
  return fixes.filter(({ title }) => title.startsWith(start));
}

export const isOnlyInsertions = ({ edits }) => edits.every(({ span }) => span.start === span.end);

/** Those that a check of the text would report. */
export function errorsOf(path: string, text: string) {
  const compile = path.endsWith('.bdd') ? compileFormulaSource : compileModelSource;
  const { problems, program } = compile(sourceAmong({ [path]: text }));
  return (program?.open({ memoryMegabytes: 64 }).faults() ?? problems).filter(({ severity }) => severity === 'error');
}

export const repairsOfError = (path: string, text: string) => repairsOf({ [path]: text }, errorsOf(path, text)[0]);
