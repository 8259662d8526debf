import type { Figure } from '../../checker/figures/figure.js';
import type { FigureParams, FigureReply, FigureView } from '../../protocol/figure.js';
import { isSameSource } from '../imports.js';
import type { Source } from '../requests.js';

/** Says which figure is meant, and how to make it if it is not the last one. */
export interface FigureRecipe {
  readonly source: Source;
  /** Tells apart the figures of one source. */
  readonly key: readonly unknown[];
  readonly make: () => Figure | string;
}

/** The user works on one figure at a time, so each click or drag finds it here. */
let last: { readonly source: Source; readonly key: string; readonly figure: Figure } | undefined;

/** A text says why there is no figure. One whose use ends in an exception is forgotten. */
export function withFigure<Result>(recipe: FigureRecipe, use: (figure: Figure) => Result): Result | string {
  const [source, key] = [recipe.source, JSON.stringify(recipe.key)];
  const known = last?.key === key && isSameSource(last.source, source) ? last.figure : undefined;
  last = undefined;
  const figure = known ?? recipe.make();
  if (typeof figure === 'string') return figure;
  const result = use(figure);
  last = { source, key, figure };
  return result;
}

export function figureReply(
  recipe: FigureRecipe,
  about: Omit<FigureReply, keyof FigureView>,
  params: FigureParams,
): FigureReply | string {
  const view = withFigure(recipe, (figure) => figure.view(params));
  return typeof view === 'string' ? view : { ...about, ...view };
}
