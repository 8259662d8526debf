import type { Variable } from '../../logic/expression.js';
import { conditionsOf, type Model } from '../../logic/model.js';
import { nameOfBit } from '../encoding/encoding.js';
import { interleave, wordFamilies } from './interleaving.js';

/** With less than this share of its bits in common, a model is a new one. */
const LEAST_KNOWN = 0.75;

/**
 * The order that was `found` for an `earlier` version of `model`, as an order for `model`. What is new follows what is
 * declared before it. Words that have come to meet count as new, since their bits must now alternate.
 */
export function carriedOrder(found: readonly string[], earlier: Model, model: Model): string[] | undefined {
  const earlierUnits = new Set(unitsOf(earlier).map(keyOf));
  const placed = new Set(found);
  const top: string[] = [];
  /** For each known bit, itself and the new bits that follow it. */
  const runs = new Map<string, string[]>();
  let run = top;
  for (const unit of unitsOf(model)) {
    const isKnown = unit.length === 1 || earlierUnits.has(keyOf(unit));
    for (const name of interleave(unit).map(nameOfBit)) {
      if (isKnown && placed.has(name)) runs.set(name, (run = []));
      run.push(name);
    }
  }
  const order = top.concat(found.flatMap((name) => runs.get(name) ?? []));
  return runs.size >= LEAST_KNOWN * order.length ? order : undefined;
}

/** Each family of words, and each other variable alone, as declared. */
function unitsOf(model: Model): (readonly Variable[])[] {
  const familyOf = wordFamilies(conditionsOf(model));
  return [...new Set(model.system.variables.map((variable) => familyOf.get(variable) ?? [variable]))];
}

function keyOf(unit: readonly Variable[]): string {
  return JSON.stringify(unit.map(({ name }) => name).sort());
}
