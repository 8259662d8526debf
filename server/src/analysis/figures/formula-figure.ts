import { Figure } from '../../checker/figures/figure.js';
import type { FormulaChecker } from '../../checker/formulas/formula-checker.js';
import { picturedIn } from '../../checker/formulas/pictures.js';
import type { CheckerOptions } from '../../checker/options.js';
import type { WrittenFile } from '../../language/bdd/compile.js';
import { namedFormulas } from '../../language/bdd/named-formulas.js';
import { writeOrder } from '../../language/bdd/order-line.js';
import { isStatement, type FormulaSubject, type FormulaTarget } from '../../logic/formula-file.js';
import type { FigureParams, FigureReply } from '../../protocol/figure.js';
import type { QueryParams, QueryReply } from '../../protocol/queries.js';
import type { Source } from '../requests.js';
import { figureReply, withFigure, type FigureRecipe } from './last-figure.js';

/** The place in a `.bdd` file that a query is about. */
export interface FormulaPlace {
  readonly source: Source;
  readonly file: WrittenFile;
  readonly checker: FormulaChecker;
  readonly options: CheckerOptions;
  readonly subjectAt: (offset: number) => FormulaSubject | undefined;
  readonly target?: FormulaTarget;
}

const NO_FORMULA = 'Put the cursor on a formula.';

export function formulaFigure(place: FormulaPlace, params: FigureParams): FigureReply | string {
  const chosen = choose(place, params.also ?? []);
  return chosen ? figureReply(chosen.recipe, { ...chosen.about, kind: 'formula' }, params) : NO_FORMULA;
}

export function formulaOrder(
  place: FormulaPlace,
  params: QueryParams<'writeOrder'>,
): QueryReply<'writeOrder'> | string {
  const { source, file, target } = place;
  const chosen = choose(place, params.also);
  if (!chosen || !target) return NO_FORMULA;
  return withFigure(chosen.recipe, ({ variables }) => {
    const parameter = variables.find(({ index }) => index >= file.variables.length);
    if (parameter) return `\`${parameter.name}\` is a parameter, which has no place in the order of the file.`;
    const names = new Set(variables.map(({ name }) => name));
    const wanted = [...new Set(params.order)].filter((name) => names.has(name));
    return writeOrder(source, file, target, wanted);
  });
}

function choose(
  { source, file, checker, options, subjectAt, target }: FormulaPlace,
  wanted: readonly string[],
): { recipe: FigureRecipe; about: Pick<FigureReply, 'title' | 'others' | 'also'> } | undefined {
  const drawn = new Set(target && picturedIn(target).map(({ text }) => text));
  if (!target || drawn.size === 0) return undefined;
  const starts = namedFormulas(file);
  const also = [...new Set(wanted)].filter((name) => starts.has(name) && !drawn.has(name));
  const others = [...starts.keys()].filter((name) => !drawn.has(name) && !also.includes(name));
  const make = (): Figure | string => {
    const added = also.flatMap((name) => subjectAt(starts.get(name) as number) ?? []);
    return checker.withPictured(target, added, (pictured) => Figure.of(pictured, options));
  };
  const key = [target.span, isStatement(target), also, options.memoryMegabytes];
  return { recipe: { source, key, make }, about: { title: target.text, others, also } };
}
