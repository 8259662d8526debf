import { Figure } from '../../checker/figures/figure.js';
import type { ModelChecker } from '../../checker/models/model-checker.js';
import type { CheckerOptions } from '../../checker/options.js';
import type { ModelSubject } from '../../language/ctl/compile.js';
import { isAboutPaths } from '../../logic/temporal.js';
import type { FigureParams, FigureReply } from '../../protocol/figure.js';
import type { Source } from '../requests.js';
import { figureReply } from './last-figure.js';

/** The place in a model that a query is about. */
export interface ModelPlace {
  readonly source: Source;
  readonly checker: ModelChecker;
  readonly options: CheckerOptions;
  readonly subject?: ModelSubject;
}

/** The reachable states in which the subject holds, for the instances that are chosen. */
export function modelFigure(
  { source, checker, options, subject }: ModelPlace,
  params: FigureParams,
): FigureReply | string {
  const formulas = new Map(
    subject?.meanings.flatMap((it) =>
      'formula' in it && !isAboutPaths(it.formula) ? [[it.instance, it.formula]] : [],
    ),
  );
  const all = [...formulas.keys()];
  const shown = all.find((instance) => instance === params.instance) ?? all.at(0);
  if (!subject || shown === undefined) return 'Put the cursor on a formula that is true or false of a state.';
  const { text, span } = subject;
  const also = [...new Set(params.also)].filter((instance) => formulas.has(instance) && instance !== shown);
  const others = all.filter((instance) => instance !== shown && !also.includes(instance));
  const named = [shown, ...also].flatMap((instance) => {
    const formula = formulas.get(instance);
    return formula ? [{ name: all.length > 1 ? `${text} in ${instance}` : text, formula }] : [];
  });
  const make = (): Figure | string => checker.withPictured(named, (pictured) => Figure.of(pictured, options));
  const instances = all.length > 1 ? { all, shown } : undefined;
  const key = [span, shown, also, options.memoryMegabytes];
  return figureReply({ source, key, make }, { title: text, kind: 'model', others, also, instances }, params);
}
