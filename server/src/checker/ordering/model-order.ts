import { groupBy } from '../../logic/collections.js';
import type { Variable } from '../../logic/expression.js';
import { conditionsOf, type Model } from '../../logic/model.js';
import { freeVariables } from '../../logic/traversal.js';
import type { Strategy } from '../../protocol/strategy.js';
import type { Bit } from '../encoding/encoding.js';
import { areFineGrained, stepConditions, type EventDescription } from '../images/event-splitting.js';
import { force, relax, totalHeight, totalSpan, type Hyperedge } from './arrangement.js';
import { interleave, wordFamilies } from './interleaving.js';

/** People declare together what belongs together, so `auto` leaves their order unless another is this much tighter. */
const CLEARLY_TIGHTER = 0.5;
const CLEARLY_LOWER = 0.8;

/** An order to start from. The input that picks a process comes first, and words that meet are interleaved. */
export function modelOrder(model: Model, method: Strategy['startOrder'], events?: readonly EventDescription[]): Bit[] {
  const { builder, system } = model;
  const { scheduler } = system;
  const familyOf = wordFamilies(conditionsOf(model));
  const units = [...new Set(system.variables.filter((v) => v !== scheduler).map((v) => familyOf.get(v) ?? [v]))];
  const unitOf = new Map(units.flatMap((unit, i) => unit.map((variable) => [variable, i] as const)));
  const edgesOf = (supports: readonly (readonly Variable[])[]): Hyperedge[] => {
    const edges = supports.map((support) =>
      [...new Set(support.flatMap((v) => unitOf.get(v) ?? []))].sort((a, b) => a - b),
    );
    return groupBy(edges, String).map(([edge]) => edge);
  };
  const declared = [...units.keys()];
  const slack = method === 'structural' ? 1 : CLEARLY_TIGHTER;
  const arranged = (): readonly number[] => {
    if (!events)
      return tightest(declared, edgesOf(stepConditions(builder, system).map((c) => freeVariables([c]))), slack);
    if (areFineGrained(events) || method === 'structural') {
      const supports = events.map(({ changed, conditions }) => [...changed, ...freeVariables(conditions)]);
      return forSaturation(declared, edgesOf(supports), slack);
    }
    // A process that is a whole subsystem is one diagram, which stays small only while its variables stay together.
    return forSaturation(declared, edgesOf(events.map(({ changed }) => changed)), 0);
  };
  const order = method === 'declared' ? declared : method === 'reversed' ? arranged().toReversed() : arranged();
  return [scheduler ? [scheduler] : [], ...order.map((unit) => units[unit])].flatMap(interleave);
}

/** `start`, unless some order has less than `slack` times its total span. */
function tightest(start: readonly number[], edges: readonly Hyperedge[], slack: number): readonly number[] {
  const [near, far] = [relax(start, edges), relax(force(start, edges), edges)];
  const best = totalSpan(far, edges) < totalSpan(near, edges) ? far : near;
  return totalSpan(best, edges) < slack * totalSpan(start, edges) ? best : start;
}

/**
 * Saturation works from the bottom up, and an event costs less the lower it starts. So what most events share, such as
 * a server or a lock, goes to the bottom: on top, it would make them all start there.
 */
function forSaturation(units: readonly number[], edges: readonly Hyperedge[], slack: number): readonly number[] {
  const neighbours = units.map(() => new Set<number>());
  for (const edge of edges) for (const unit of edge) for (const other of edge) neighbours[unit].add(other);
  const candidates = units.filter((unit) => neighbours[unit].size > Math.max(4, units.length / 2));
  const hubs = new Set(candidates.length <= units.length / 2 ? candidates : []);
  const withoutHubs = (list: readonly number[]): number[] => list.filter((unit) => !hubs.has(unit));
  const localEdges = edges.map(withoutHubs);
  const order = tightest(withoutHubs(units), localEdges, slack);
  const upright =
    totalHeight(order.toReversed(), localEdges) < CLEARLY_LOWER * totalHeight(order, localEdges)
      ? order.toReversed()
      : order;
  return [...upright, ...[...hubs].sort((a, b) => neighbours[a].size - neighbours[b].size)];
}
